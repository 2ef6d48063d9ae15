import { createReadStream, type Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { AssetError } from './errors.js';
import { Layout, shortHash } from './layout.js';
import { numberedNames } from './names.js';
import type { Shelves } from './shelves.js';
import { hashOf } from './staging.js';
import type { AssetTuple, Visibility, WriteConfig } from './types.js';

/** Each `path` is relative to the folder that was read. */
export interface ImportReport {
  imported: (AssetTuple & { path: string })[];
  /** Those that the store had already. They keep their visibility. */
  existing: (AssetTuple & { path: string })[];
  skipped: { path: string; reason: string }[];
}

const [flat, hashed] = [new Layout(false), new Layout(true)];

/** A resized image is named after its original, an operation, and arguments that start with an encoded `[`. */
function isResized(name: string, neighbours: Set<string>): boolean {
  const file = flat.parse(name);
  return Boolean(file && /^[A-Z][A-Za-z]+W[yz]/.test(file.Variant) && neighbours.has(file.Filename));
}

function reasonToSkip(entry: Dirent, neighbours: Set<string>): string | undefined {
  if (entry.name.startsWith('.')) return 'It is hidden.';
  if (entry.name.includes('\ufffd')) return 'Its name is not UTF-8. Rename it first.';
  if (entry.isDirectory()) return entry.name === '_resampled' ? 'It holds resized images.' : undefined;
  if (!entry.isFile()) return 'It is a link or a device.';
  return isResized(entry.name, neighbours) ? 'It is a resized image.' : undefined;
}

/** The store, as an import sees it. */
interface ImportTarget {
  readonly shelves: Shelves;
  checkFilename(given: string): string;
  exists(filename: string, hash: string): Promise<boolean>;
  setFromLocalFile(
    path: string,
    filename: string,
    hash: string,
    variant: null,
    config: WriteConfig,
  ): Promise<AssetTuple>;
}

export async function importLegacyFolder(
  store: ImportTarget,
  root: string,
  given?: Visibility,
): Promise<ImportReport> {
  const report: ImportReport = { imported: [], existing: [], skipped: [] };

  async function importFile(path: string, visibility?: Visibility): Promise<void> {
    const names = numberedNames(store.checkFilename(path));
    const Hash = await hashOf(createReadStream(join(root, path)));
    // The folder may be the store's own.
    const stored = hashed.parse(path);
    if (
      stored &&
      (stored.Hash === shortHash(Hash) ||
        (stored.Variant && (await store.exists(stored.Filename, stored.Hash))))
    )
      return void report.skipped.push({ path, reason: 'It is in a hash folder already.' });
    // Not by the rule `rename`, which would add another number with every run.
    for (const Filename of names) {
      if (await store.exists(Filename, Hash))
        return void report.existing.push({ path, Filename, Hash, Variant: '' });
      if (await store.shelves.findAt({ Filename, Hash, Variant: '' })) continue;
      const file = await store.setFromLocalFile(join(root, path), Filename, Hash, null, {
        conflict: 'exception',
        visibility,
      });
      return void report.imported.push({ path, ...file });
    }
  }

  async function importFolder(folder: string, above?: Visibility): Promise<void> {
    const entries = await readdir(join(root, folder), { withFileTypes: true });
    const names = new Set(entries.map(({ name }) => name));
    // That is how an old site locks a folder. At the top, such a file only turns scripts off.
    const isLocked = folder && (names.has('.htaccess') || names.has('web.config'));
    const visibility = above ?? (isLocked ? 'protected' : undefined);
    // A name that needs no change has the first claim to itself.
    const rank = ({ name }: Dirent): string =>
      `${Number(name !== name.normalize('NFC') || name.includes('__'))}${name}`;
    for (const entry of entries.sort((one, other) => (rank(one) < rank(other) ? -1 : 1))) {
      const path = posix.join(folder, entry.name);
      const reason = reasonToSkip(entry, names);
      try {
        if (reason) report.skipped.push({ path, reason });
        else await (entry.isDirectory() ? importFolder : importFile)(path, visibility);
      } catch (error) {
        const { code, path: culprit } = error as NodeJS.ErrnoException;
        const isBadName = error instanceof AssetError && error.code !== 'bad-argument';
        // A full disk or an absent bucket is no fault of one file's.
        if (!isBadName && culprit !== join(root, path)) throw error;
        report.skipped.push({ path, reason: isBadName ? error.message : `It cannot be read (${code}).` });
      }
    }
  }

  await importFolder('', given);
  return report;
}
