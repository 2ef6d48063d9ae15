import type { Readable } from 'node:stream';
import { Recent } from '../recent.js';
import { nameTaken } from './errors.js';
import type { Layout } from './layout.js';
import { hashOf } from './staging.js';
import {
  visibilities,
  type AssetMetadata,
  type AssetTuple,
  type ByteRange,
  type Place,
  type Storage,
  type Visibility,
} from './types.js';

export type Found = Place & AssetMetadata;

export const originalOf = (file: AssetTuple): AssetTuple => ({ ...file, Variant: '' });

const otherThan = (area: Visibility): Visibility => (area === 'public' ? 'protected' : 'public');

/**
 * Finds and moves a file with its variants, across the public and the protected area. A process that dies on the
 * way leaves only whole files, and the same call again finishes the job.
 */
export class Shelves {
  private readonly hashes = new Recent<string>(10_000);

  constructor(
    readonly storage: Storage,
    readonly layout: Layout,
  ) {}

  /** Whatever lies at the file's key. Without hash folders, that may be other content. */
  findAt(file: AssetTuple): Promise<Found | undefined> {
    return this.inEitherArea(file, async (place) => {
      const metadata = await this.storage.stat(place);
      return metadata && { ...place, ...metadata };
    });
  }

  async find(file: AssetTuple): Promise<Found | undefined> {
    const found = await this.findAt(file);
    if (!found || this.layout.isHashed) return found;
    return (await this.hashAt(file))?.startsWith(file.Hash) ? found : undefined;
  }

  /** The hash of the original that lies at the file's key. */
  async hashAt(file: AssetTuple): Promise<string | undefined> {
    const found = await this.findAt(originalOf(file));
    const id = `${found?.key} ${found?.version}`;
    const bytes = found && !this.hashes.has(id) && (await this.read(originalOf(file)));
    if (bytes) this.hashes.set(id, await hashOf(bytes));
    return this.hashes.get(id);
  }

  read(file: AssetTuple, range?: ByteRange): Promise<Readable | undefined> {
    return this.inEitherArea(file, (place) => this.storage.read(place, range));
  }

  /** The original goes first: a variant that is being written looks at it afterwards, and follows. */
  async moveTo(file: AssetTuple, area: Visibility): Promise<void> {
    await this.bring({ area: otherThan(area), key: this.layout.keyOf(file) }, area);
    for (const [, place] of await this.variantsOf(file))
      if (place.area !== area) await this.bring(place, area);
  }

  /** Moves one key to an area, if it is still where it was. */
  bring(from: Place, area: Visibility): Promise<void> {
    return this.storage.move(from, { ...from, area });
  }

  /** The same content may be there already, as it is after an interrupted rename. It then keeps its visibility. */
  async copy(file: AssetTuple, from: Place, Filename: string): Promise<void> {
    const target = { ...file, Filename };
    if (!(await this.findAt(target)))
      await this.storage.copy(from, { area: from.area, key: this.layout.keyOf(target) }, false);
    const copied = await this.find(target);
    if (!copied) throw nameTaken(Filename);
    for (const [Variant, place] of await this.variantsOf(file))
      await this.storage.copy(
        place,
        { area: copied.area, key: this.layout.keyOf({ ...target, Variant }) },
        true,
      );
  }

  async rename(file: AssetTuple, from: Found, Filename: string): Promise<void> {
    if (Filename === file.Filename) return;
    // Where the file system ignores case, both names may be the one file, which copying and removing would lose.
    const isRespelt = Filename.toLowerCase() === file.Filename.toLowerCase();
    if (isRespelt && (await this.findAt({ ...file, Filename }))?.version === from.version) {
      const passing = `${Filename}.renaming`;
      await this.rename(file, from, passing);
      return this.rename(
        { ...file, Filename: passing },
        (await this.findAt({ ...file, Filename: passing }))!,
        Filename,
      );
    }
    await this.copy(file, from, Filename);
    await this.remove(file);
  }

  async remove(file: AssetTuple): Promise<void> {
    await this.removeVariants(file);
    for (const area of visibilities) await this.removeFrom(area, file);
  }

  async removeFromOther(area: Visibility, file: AssetTuple): Promise<void> {
    await this.removeFrom(otherThan(area), file);
  }

  async removeVariants(file: AssetTuple): Promise<void> {
    for (const [, place] of await this.variantsOf(file)) await this.storage.remove(place);
  }

  private async removeFrom(area: Visibility, file: AssetTuple): Promise<void> {
    const place = { area, key: this.layout.keyOf(file) };
    if (await this.storage.stat(place)) await this.storage.remove(place);
  }

  private async variantsOf(file: AssetTuple): Promise<[variant: string, Place][]> {
    const found: [string, Place][] = [];
    for (const area of visibilities) {
      for (const key of await this.storage.list({ area, key: this.layout.variantPrefixOf(file) })) {
        const parsed = this.layout.parse(key);
        if (parsed?.Variant && parsed.Filename === file.Filename) found.push([parsed.Variant, { area, key }]);
      }
    }
    return found;
  }

  /** The public area is asked twice, in case the file is published between the first two looks. */
  private async inEitherArea<T>(
    file: AssetTuple,
    look: (place: Place) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const key = this.layout.keyOf(file);
    return (
      (await look({ area: 'public', key })) ??
      (await look({ area: 'protected', key })) ??
      look({ area: 'public', key })
    );
  }
}
