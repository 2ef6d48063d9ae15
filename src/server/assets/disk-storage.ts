import { randomUUID } from 'node:crypto';
import { copyFile, link, mkdir, open, readdir, rename, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, posix, relative, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { AssetError } from './errors.js';
import type { AssetMetadata, ByteRange, Place, Storage, Visibility } from './types.js';

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

function ignoreMissing(error: unknown): undefined {
  if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error))) throw error;
}

async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

/** A hard link is the one way to make a whole file appear under a name only if that name is free. */
async function linkTo(source: string, target: string, replace: boolean): Promise<void> {
  // No key starts with a dot, so nothing can reach this one.
  const spare = join(dirname(target), `.${randomUUID()}`);
  try {
    await link(source, spare).catch(async (error: unknown) => {
      if (codeOf(error) !== 'EXDEV') throw error;
      await copyFile(source, spare);
      await flush(spare);
    });
    await (replace ? rename : link)(spare, target);
  } finally {
    await rm(spare, { force: true });
  }
}

export class DiskStorage implements Storage {
  readonly stagingFolder: string;
  private readonly roots: Record<Visibility, string>;

  constructor(root: string, protectedRoot = join(root, '.protected')) {
    this.roots = { public: resolve(root), protected: resolve(protectedRoot) };
    // A way out of the root starts with two dots, or on Windows with another drive.
    const fromRoot = relative(this.roots.public, this.roots.protected);
    if (!fromRoot.startsWith('.') && !isAbsolute(fromRoot))
      throw new AssetError(
        'bad-argument',
        'protectedRoot must lie outside root, or in a folder of it that starts with a dot.',
      );
    this.stagingFolder = join(this.roots.protected, '.staging');
  }

  async put(source: string, to: Place, replace: boolean): Promise<boolean> {
    const target = this.pathOf(to);
    for (let attempt = 1; ; attempt++) {
      try {
        await mkdir(dirname(target), { recursive: true });
        await linkTo(source, target, replace);
        return true;
      } catch (error) {
        const { code, syscall } = error as NodeJS.ErrnoException;
        if (code === 'EEXIST' && syscall === 'link') return false;
        if (['EEXIST', 'ENOTDIR', 'EISDIR'].includes(code!))
          throw new AssetError('exists', `"${to.key}" would need a file and a folder of the same name.`);
        // Someone who removed the folder's last file has just removed the folder too.
        if (code !== 'ENOENT' || attempt === 5) throw error;
      }
    }
  }

  copy(from: Place, to: Place, replace: boolean): Promise<boolean> {
    return this.put(this.pathOf(from), to, replace);
  }

  /** One rename where it can be, so that two processes that move a file in opposite directions cannot lose it. */
  async move(from: Place, to: Place): Promise<void> {
    const [source, target] = [this.pathOf(from), this.pathOf(to)];
    while (await this.stat(from)) {
      try {
        await mkdir(dirname(target), { recursive: true });
        await rename(source, target);
      } catch (error) {
        if (codeOf(error) === 'ENOENT') continue;
        if (codeOf(error) !== 'EXDEV') throw error;
        await this.copy(from, to, true);
        await rm(source, { force: true });
      }
      return this.removeEmptyFolders(from);
    }
  }

  async stat(place: Place): Promise<AssetMetadata | undefined> {
    const entry = await stat(this.pathOf(place)).catch(ignoreMissing);
    if (!entry?.isFile()) return undefined;
    const version = [entry.size, entry.mtimeMs, entry.ino].map((each) => each.toString(36)).join('-');
    return { size: entry.size, modified: entry.mtime, version };
  }

  async read(place: Place, range?: ByteRange): Promise<Readable | undefined> {
    return (await open(this.pathOf(place)).catch(ignoreMissing))?.createReadStream(range);
  }

  async list({ area, key }: Place): Promise<string[]> {
    const folder = posix.dirname(key);
    const entries = await readdir(this.pathOf({ area, key: folder }), { withFileTypes: true }).catch(
      ignoreMissing,
    );
    return (entries ?? [])
      .filter((entry) => entry.isFile())
      .map(({ name }) => posix.join(folder, name))
      .filter((each) => each.startsWith(key));
  }

  async remove(place: Place): Promise<void> {
    await rm(this.pathOf(place), { force: true });
    await this.removeEmptyFolders(place);
  }

  private async removeEmptyFolders({ area, key }: Place): Promise<void> {
    try {
      for (let folder = posix.dirname(key); folder !== '.'; folder = posix.dirname(folder))
        await rmdir(this.pathOf({ area, key: folder }));
    } catch {
      // That folder still holds something.
    }
  }

  private pathOf({ area, key }: Place): string {
    return join(this.roots[area], key);
  }
}
