import { AssetError } from './errors.js';
import { cleanFilename, longestPart, partsOf } from './names.js';
import type { AssetTuple } from './types.js';

export const shortHash = (hash: string): string => hash.slice(0, 10);

const variantPattern = /^[a-z\d][\w-]*$/i;

export function checkVariant(variant: string): string {
  if (!variant || variantPattern.test(variant)) return variant;
  throw new AssetError(
    'bad-name',
    `A variant starts with a letter or digit, and has only those, _ and -: "${variant}".`,
  );
}

export function checkHash(hash: string): string {
  if (/^[\da-f]{10,40}$/i.test(hash)) return hash.toLowerCase();
  throw new AssetError(
    'bad-argument',
    `A hash is a SHA-1 in hexadecimal, or its first ten digits, not "${hash}".`,
  );
}

export const tupleOf = (filename: string, hash: string, variant?: string | null): AssetTuple => ({
  Filename: cleanFilename(filename),
  Hash: checkHash(hash),
  Variant: checkVariant(variant ?? ''),
});

/** Maps a file to its key and back: `dir/<first 10 of hash>/name__variant.ext`. */
export class Layout {
  constructor(readonly isHashed: boolean) {}

  keyOf({ Filename, Hash, Variant }: AssetTuple): string {
    const { folder, stem, ending } = partsOf(Filename);
    const name = stem + (Variant && `__${Variant}`) + ending;
    if (Buffer.byteLength(name) > longestPart)
      throw new AssetError(
        'bad-name',
        `The name of "${Filename}" and its variant are over ${longestPart} bytes.`,
      );
    return folder + (this.isHashed ? `${shortHash(Hash)}/` : '') + name;
  }

  /** What the keys of all variants of a file start with. */
  variantPrefixOf(file: AssetTuple): string {
    const { folder, stem } = partsOf(this.keyOf({ ...file, Variant: '' }));
    return `${folder}${stem}__`;
  }

  /** Undefined for anything that `keyOf` cannot have made. The hash is short, or empty without hash folders. */
  parse(key: string): AssetTuple | undefined {
    const { folder, stem, ending } = partsOf(key);
    const Hash = this.isHashed ? /(?:^|\/)([\da-f]{10})\/$/.exec(folder)?.[1] : '';
    if (Hash === undefined) return undefined;
    // A name may end in an underscore, but no variant starts with one.
    const [, name = stem, Variant = ''] = /^(.*?)__(?!_)(.+)$/s.exec(stem) ?? [];
    try {
      const Filename = cleanFilename(folder.slice(0, Hash ? -11 : undefined) + name + ending);
      const file = { Filename, Hash, Variant: checkVariant(Variant) };
      return this.keyOf(file) === key ? file : undefined;
    } catch {
      return undefined;
    }
  }
}
