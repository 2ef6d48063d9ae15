import { isRich, isText, picturesOf } from '../form/fields.js';
import type { Claim, Field } from '../types.js';
import { folderOf, isTelling, pictureKey, textKey } from './keys.js';
import { keysOf, linesIn, linesOfHtml, linesOfText, type Line, type Stretch } from './lines.js';
import { runsOf } from './runs.js';

export interface Finding {
  stretch: Stretch;
  claim: Claim;
  /** Whether its neighbours bear it out, which counts for more than being alike. */
  isInRun?: boolean;
}

export function addTo<Key, Item>(index: Map<Key, Item[]>, key: Key, item: Item): void {
  if (index.has(key)) index.get(key)!.push(item);
  else index.set(key, [item]);
}

/** The lines within an element, in which to look for fields. */
export class PageText {
  readonly lines: Line[];
  private readonly places = new Map<string, number[]>();
  private readonly stretches = new Map<string, Stretch[]>();

  constructor(root: Element) {
    this.lines = linesIn(root);
    this.lines.forEach((line, place) => {
      addTo(this.places, line.key, place);
      for (const stretch of [line, ...line.inner]) addTo(this.stretches, stretch.key, stretch);
    });
  }

  /** Where the field shows, if the page was made from this value. */
  find(field: Field, value: string): Finding[] {
    if (!isText(field.element)) return this.findPictures(field);
    if (isRich(field.element)) return this.findLines(field, value, false);
    const readings = [
      () => this.findWhole(field, value, value),
      () => (value.includes('\n') ? this.findLines(field, value, true) : []),
      () => (/<\w|&#?\w+;/.test(value) ? this.findMarkup(field, value) : []),
    ];
    for (const read of readings) {
      const found = read();
      if (found.length) return found;
    }
    return [];
  }

  private findWhole(field: Field, value: string, text: string): Finding[] {
    const key = textKey(text);
    if (!isTelling(key)) return [];
    return [...new Set([key, key.toUpperCase(), textKey(`"${text}"`)])]
      .flatMap((each) => this.stretches.get(each) ?? [])
      .map((stretch) => ({ stretch, claim: { field, value, isPlain: true } }));
  }

  /** A field with no editor may hold HTML all the same. */
  private findMarkup(field: Field, value: string): Finding[] {
    return /<\w/.test(value)
      ? this.findLines(field, value, false)
      : this.findWhole(field, value, keysOf(linesOfHtml(value)).join(''));
  }

  private findLines(field: Field, value: string, isPlain: boolean): Finding[] {
    const keys = keysOf(isPlain ? linesOfText(value) : linesOfHtml(value));
    if (!isTelling(keys.join(''))) return [];
    return runsOf(keys, (key) => this.places.get(key) ?? []).flatMap((run) => {
      const isExact =
        run.length === keys.length && run.every(([index, place]) => this.lines[place]!.key === keys[index]);
      return run.map(([index, place]) => ({
        stretch: this.lines[place]!,
        claim: { field, value, line: { keys, index }, isPlain: isPlain && isExact },
        isInRun: run.length > 1,
      }));
    });
  }

  private findPictures(field: Field): Finding[] {
    const pictures = picturesOf(field.element).flatMap((urls) => {
      const alike = urls.flatMap((url) => this.stretches.get(pictureKey(url) ?? '') ?? []);
      const inItsFolder = alike.filter(({ url }) => urls.map(folderOf).includes(folderOf(url!)));
      return inItsFolder.length ? inItsFolder : alike;
    });
    return [...new Set(pictures)].map((stretch) => ({
      stretch,
      claim: { field, value: '', isPlain: false },
    }));
  }
}
