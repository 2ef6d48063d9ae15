import { fold, searchTerms } from './fold.js';

/**
 * Text as a search in the browser compares it: folded, and with quotes and dashes as they are typed. That is no part
 * of `fold`, whose results servers have stored.
 */
export function searchTextOf(text: string): string {
  return fold(text)
    .replace(/[\u00ad\u200b\u200e\u200f\u2060]/g, '')
    .replace(/[‘’‚‹›ʼ]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, '-');
}

export const wordsToFind = (search: string): string[] => searchTerms(searchTextOf(search));
