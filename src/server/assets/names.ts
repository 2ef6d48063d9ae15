import { extensionOf } from '../../files/categories.js';
import { AssetError } from './errors.js';

/** In bytes: what file systems allow for a name, and what leaves S3 room for a prefix and a variant. */
export const longestPart = 255;
const longestPath = 700;

/** Some web servers run `shell.php.jpg` as a program. */
const innerProgram = /\.(php\d?|phtml|phar)(?=\.)/gi;

/** The extension starts at the first dot, so `a.tar.gz` keeps its whole ending in variants and numbered names. */
export function partsOf(filename: string): { folder: string; stem: string; ending: string } {
  const start = filename.lastIndexOf('/') + 1;
  const dot = filename.indexOf('.', start);
  const end = dot < 0 ? filename.length : dot;
  return { folder: filename.slice(0, start), stem: filename.slice(start, end), ending: filename.slice(end) };
}

function faultIn(filename: string): string | undefined {
  const parts = filename.split('/');
  if (/[\p{Control}\p{Surrogate}\\]/u.test(filename)) return 'it has a backslash or a control character';
  if (parts.includes('')) return 'it is empty, or has a slash at an end or two in a row';
  if (parts.some((part) => part.startsWith('.'))) return 'a part of it starts with a dot';
  if (parts.some((part) => Buffer.byteLength(part) > longestPart))
    return `a part of it is over ${longestPart} bytes`;
  return Buffer.byteLength(filename) > longestPath ? `it is over ${longestPath} bytes` : undefined;
}

/** The one spelling under which a name is stored. Throws for a name that could leave the root or hide in it. */
export function cleanFilename(given: string): string {
  if (typeof given !== 'string')
    throw new AssetError('bad-name', `A file name must be text, not ${typeof given}.`);
  // Two underscores set off a variant. A Mac spells accents differently from other systems.
  const filename = given.normalize('NFC').replace(/_{2,}/g, '_');
  const fault = faultIn(filename);
  if (fault)
    throw new AssetError('bad-name', `${JSON.stringify(given.slice(0, 100))} is no file name: ${fault}.`);
  return filename;
}

export function checkExtension(filename: string, allowed: ReadonlySet<string>): void {
  const extension = filename.match(innerProgram)?.[0].slice(1) ?? extensionOf(filename);
  if (allowed.has(extension)) return;
  const kind = extension ? `of the type .${extension.slice(0, 20)}` : 'without an extension';
  throw new AssetError('not-allowed', `Files ${kind} are not allowed.`);
}

/** `fish.jpg`, then `fish-v2.jpg`, `fish-v3.jpg` and so on. A name that has a number counts on from it. */
export function* numberedNames(filename: string): Generator<string, never> {
  yield filename;
  const { folder, stem, ending } = partsOf(filename);
  const [, base = stem, number = '1'] = /^(.+)-v([1-9]\d{0,8})$/.exec(stem) ?? [];
  for (let next = Number(number) + 1; ; next++) yield `${folder}${base}-v${next}${ending}`;
}

const longestSafeName = 150;

/** Turns the name that a visitor gave a file or folder into one that the store takes, with room left for variants. */
export function safeName(given: string): string {
  const name = given
    .slice(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1)
    .slice(-1000)
    .normalize('NFC')
    // The marks that reverse the direction of text can disguise an extension.
    .replace(/[\p{Control}\p{Surrogate}\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/[<>:"|?*]/g, '-')
    .replace(/_{2,}/g, '_')
    .replace(/[\s.]+$/, '');
  const ending = /\.\w{1,16}$/.exec(name)?.[0] ?? '';
  const letters = [...name.slice(0, name.length - ending.length).replace(/^[\s.]+/, '')];
  while (Buffer.byteLength(letters.join('') + ending) > longestSafeName) letters.pop();
  return ((letters.join('').trimEnd() || 'file') + ending).replace(innerProgram, '-$1');
}
