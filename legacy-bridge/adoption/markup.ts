import { all } from '../../src/dom/query.js';

/** Puts an element of another tag in its place, with its attributes and children. */
export function retag(element: Element, tag: string, extra: Record<string, string> = {}): HTMLElement {
  const created = element.ownerDocument.createElement(tag);
  for (const { name, value } of element.attributes) created.setAttribute(name, value);
  for (const [name, value] of Object.entries(extra)) created.setAttribute(name, value);
  created.append(...element.childNodes);
  element.replaceWith(created);
  return created;
}

/** Runs each change on the elements below `root` that match its selector. */
export function apply(root: ParentNode, changes: Record<string, (element: HTMLElement) => unknown>): void {
  for (const [selector, change] of Object.entries(changes))
    all(root, selector).forEach((element) => change(element));
}

/** Sets a value as typing would, so that it counts as a change. */
export function setField(input: HTMLInputElement, value: string): void {
  if (input.value === value) return;
  input.value = value;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
