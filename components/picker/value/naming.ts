// A label cannot reach into a shadow root, so its words are copied.
import { textOf } from '../../../src/dom/query.js';

function referredTo(select: HTMLSelectElement, attribute: string): Element[] {
  const root = select.getRootNode() as Document | ShadowRoot;
  const ids = select.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

function wordsAround(select: HTMLSelectElement, node: Node): string {
  if (!node.contains(select)) return textOf(node);
  return node === select ? '' : [...node.childNodes].map((child) => wordsAround(select, child)).join(' ');
}

const wordsOf = (select: HTMLSelectElement, elements: Iterable<Element>): string =>
  [...elements]
    .map((each) => wordsAround(select, each))
    .join(' ')
    .trim();

export const nameOf = (select: HTMLSelectElement): string =>
  wordsOf(select, referredTo(select, 'aria-labelledby')) ||
  select.ariaLabel ||
  wordsOf(select, select.labels ?? []) ||
  select.title;

export const descriptionOf = (select: HTMLSelectElement): string =>
  wordsOf(select, referredTo(select, 'aria-describedby'));
