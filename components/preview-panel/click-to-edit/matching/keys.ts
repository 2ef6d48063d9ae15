// What texts and pictures are compared by.
import { percentDecoded } from '../../../../src/dom/urls.js';

/** Text without what templates and typesetting filters change: spaces, kinds of quote and dash, and emoji. */
export function textKey(text: string): string {
  const unspaced = text.replace(/\s+/g, '');
  // Most lines have nothing else to take out, and a page has thousands.
  if (!/[^\w.,:;!?&()]/.test(unspaced)) return unspaced;
  return unspaced
    .normalize('NFKC')
    .replace(/[\s\u00ad\u200b-\u200f\u2060\p{Extended_Pictographic}]|\ufe0f/gu, '')
    .replace(/['"`‘’‚“”„«»‹›′ʼ]+/g, '"')
    .replace(/[-\u2010-\u2015\u2212]+/g, '-')
    .replaceAll('×', 'x');
}

/** A short number or a lone sign turns up in any page by chance. */
export const isTelling = (key: string): boolean => key.length > 3 || /\p{L}/u.test(key);

const pathOf = (url: string): string => percentDecoded(url.replace(/[?#].*/s, ''));

/** A file's name without its type, and without the endings that Silverstripe and WordPress give to resized copies. */
export function pictureKey(url: string): string | undefined {
  const stem = /([^/]+?)\.(jpe?g|png|gif|webp|avif|svg)\b[^/]*$/i.exec(pathOf(url))?.[1];
  // No text's key has a space.
  return stem && `picture ${stem.replace(/__[A-Z].*$|(-scaled|-\d+x\d+)+$/, '')}`;
}

export const folderOf = (url: string): string => pathOf(url).replace(/^(\w+:)?\/\/[^/]*|[^/]*$/g, '');
