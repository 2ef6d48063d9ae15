// What the server says of the types of pages, in `data-hints`.
import { safely } from '../../../src/dom/safely.js';
import { readJson } from '../../../src/element/warn.js';

export type Hints = Record<string, { disallowedChildren?: string[] } | undefined> & {
  All?: Record<string, { title: string }>;
};

export const hintsIn = (element: Element): Hints =>
  (readJson(element, 'data-hints', safely(element).getAttribute('data-hints')) ?? {}) as Hints;

export const disallowedUnder = (hints: Hints, type: string): string[] =>
  hints[type]?.disallowedChildren ?? [];
