import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { conflictRules, type ConflictRule } from '../../files/conflicts.js';
import { Turns } from '../turns.js';
import { AssetError, notFound } from './errors.js';
import { presentVisitor, type Grants } from './grants.js';
import { importLegacyFolder, type ImportReport } from './import-legacy.js';
import { shortHash, tupleOf } from './layout.js';
import { checkExtension, cleanFilename } from './names.js';
import type { Found, Shelves } from './shelves.js';
import type { Bytes } from './staging.js';
import {
  visibilities,
  type AssetMetadata,
  type AssetTuple,
  type Visibility,
  type WriteConfig,
} from './types.js';
import { mimeTypeOfFile } from './variant-types.js';
import { Writer } from './writer.js';

type Destination = [filename: string, hash?: string | null, variant?: string | null, config?: WriteConfig];
type Original = [filename: string, hash: string];
type Version = [filename: string, hash: string, variant?: string | null];

const grantKeyOf = ({ Filename, Hash }: AssetTuple): string => `${shortHash(Hash)}/${Filename}`;

/** Files by name, hash and variant. docs/asset-store.md describes each method. */
export class AssetStore {
  private readonly turns = new Turns();
  private readonly writer: Writer;

  /** Use `createAssetStore`. */
  constructor(
    /** @internal */
    readonly shelves: Shelves,
    readonly baseUrl: string,
    private readonly extensions: ReadonlySet<string>,
    private readonly grants: Grants,
  ) {
    this.writer = new Writer(shelves, this.turns);
  }

  async getCapabilities(): Promise<{ visibility: Visibility[]; conflict: ConflictRule[] }> {
    return { visibility: [...visibilities], conflict: [...conflictRules] };
  }

  /** The name as it would be stored. Throws if it cannot be, or if its extension is not allowed. */
  checkFilename(given: string): string {
    const filename = cleanFilename(given);
    checkExtension(filename, this.extensions);
    return filename;
  }

  async setFromString(data: string | Uint8Array, ...destination: Destination): Promise<AssetTuple> {
    if (typeof data !== 'string' && !(data instanceof Uint8Array))
      throw new AssetError('bad-argument', 'The data must be a string or bytes.');
    return this.write(() => [data], ...destination);
  }

  setFromLocalFile(path: string, ...destination: Destination): Promise<AssetTuple> {
    return this.write(() => createReadStream(path), ...destination);
  }

  /** Takes a Node stream or a web one. */
  setFromStream(
    stream: AsyncIterable<Uint8Array | string>,
    ...destination: Destination
  ): Promise<AssetTuple> {
    return this.write(() => stream, ...destination);
  }

  async getAsStream(...version: Version): Promise<Readable> {
    const file = tupleOf(...version);
    const stream = (await this.shelves.find(file)) && (await this.shelves.read(file));
    if (!stream) throw notFound(this.shelves.layout.keyOf(file));
    return stream;
  }

  async getAsBuffer(...version: Version): Promise<Buffer> {
    return buffer(await this.getAsStream(...version));
  }

  async getAsString(...version: Version): Promise<string> {
    return (await this.getAsBuffer(...version)).toString();
  }

  /** The same before and after publishing. With `grant`, the present visitor may then see a protected file. */
  async getAsURL(filename: string, hash: string, variant?: string | null, grant = true): Promise<string> {
    const key = this.shelves.layout.keyOf(tupleOf(filename, hash, variant));
    if (grant && (await this.getVisibility(filename, hash)) === 'protected') await this.grant(filename, hash);
    // These would end a URL in CSS or in a quoted attribute.
    const escape = (mark: string): string => `%${mark.charCodeAt(0).toString(16)}`;
    return `${this.baseUrl}/${key.split('/').map(encodeURIComponent).join('/').replace(/['()]/g, escape)}`;
  }

  async getMetadata(...version: Version): Promise<AssetMetadata | null> {
    const found = await this.shelves.find(tupleOf(...version));
    return found ? { size: found.size, modified: found.modified, version: found.version } : null;
  }

  async getMimeType(...version: Version): Promise<string | null> {
    return (await this.exists(...version)) ? mimeTypeOfFile(tupleOf(...version)) : null;
  }

  async exists(...version: Version): Promise<boolean> {
    return Boolean(await this.shelves.find(tupleOf(...version)));
  }

  async getVisibility(filename: string, hash: string): Promise<Visibility | null> {
    return (await this.shelves.find(tupleOf(filename, hash)))?.area ?? null;
  }

  /** Resolves with whether there was such a file. */
  async delete(filename: string, hash: string): Promise<boolean> {
    const file = tupleOf(filename, hash);
    return this.turns.take(file.Filename, async () => {
      const found = await this.shelves.find(file);
      if (found) await this.shelves.remove(file);
      return Boolean(found);
    });
  }

  async deleteVariants(filename: string, hash: string): Promise<void> {
    await this.shelves.removeVariants(tupleOf(filename, hash));
  }

  /** @internal A script or stylesheet of the site's own, which the allow-list would refuse from an editor. */
  setCombined(content: string, name: string): Promise<AssetTuple> {
    const file = { Filename: cleanFilename(`_combined/${name}`), Hash: '', Variant: '' };
    return this.writer.write(() => [content], file, { conflict: 'overwrite', visibility: 'public' });
  }

  /** Resolves with the new name as it is stored. */
  async copy(filename: string, hash: string, newName: string): Promise<string> {
    const name = this.checkFilename(newName);
    await this.change([filename, hash], (file, found) => this.shelves.copy(file, found, name));
    return name;
  }

  /** Resolves with the new name as it is stored. */
  async rename(filename: string, hash: string, newName: string): Promise<string> {
    const name = this.checkFilename(newName);
    await this.change([filename, hash], (file, found) => this.shelves.rename(file, found, name));
    return name;
  }

  publish(filename: string, hash: string): Promise<void> {
    return this.change([filename, hash], (file) => this.shelves.moveTo(file, 'public'));
  }

  protect(filename: string, hash: string): Promise<void> {
    return this.change([filename, hash], (file) => this.shelves.moveTo(file, 'protected'));
  }

  async grant(filename: string, hash: string): Promise<void> {
    const visitor = presentVisitor();
    await this.grants.add(visitor.id, grantKeyOf(tupleOf(filename, hash)));
    visitor.hasGained = true;
  }

  async revoke(filename: string, hash: string): Promise<void> {
    await this.grants.delete(presentVisitor().id, grantKeyOf(tupleOf(filename, hash)));
  }

  async canView(filename: string, hash: string): Promise<boolean> {
    const visibility = await this.getVisibility(filename, hash);
    if (visibility !== 'protected') return visibility === 'public';
    return this.grants.has(presentVisitor().id, grantKeyOf(tupleOf(filename, hash)));
  }

  importLegacyFolder(folder: string, config: Pick<WriteConfig, 'visibility'> = {}): Promise<ImportReport> {
    return importLegacyFolder(this, folder, config.visibility);
  }

  private async write(
    open: () => Bytes,
    ...[filename, hash, variant, config]: Destination
  ): Promise<AssetTuple> {
    const file = { Filename: this.checkFilename(filename), Hash: hash ?? '', Variant: variant ?? '' };
    return this.writer.write(open, file, config ?? {});
  }

  private async change(
    original: Original,
    job: (file: AssetTuple, found: Found) => Promise<void>,
  ): Promise<void> {
    const file = tupleOf(...original);
    await this.turns.take(file.Filename, async () => {
      const found = await this.shelves.find(file);
      if (!found) throw notFound(file.Filename);
      await job(file, found);
    });
  }
}
