// The one way in which what an editor is in the middle of outlives the form that a save replaces.
import { all } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { singleton } from '../singleton.js';

/** What an element does about the form that takes the place of its own. */
export interface HandOver {
  /** Right after the swap, before the new form's values are read. A live element may move over here. */
  move?(successor: HTMLFormElement): void;
  /** Once tabs have hidden their other panels, and before the editor's next key. For focus, caret and scroll. */
  resume?(successor: HTMLFormElement): void;
}

type NoteWork = (form: HTMLFormElement) => HandOver;

const noters = singleton('hand-overs', () => new WeakMap<Element, NoteWork>());

/** `note` is called just before the swap, while the element is still in its form. */
export function outliveSwaps(element: Element, note: NoteWork): void {
  noters.set(element, note);
}

export function noteWorkIn(form: HTMLFormElement): HandOver[] {
  return all(form, '*').flatMap((element) => noters.get(element)?.(form) ?? []);
}

/** The nearest element around this one that looks after its own work. */
export function workerAround(element: Element | null): Element | undefined {
  while (element && !noters.has(element)) element = safely(element).parentElement;
  return element ?? undefined;
}
