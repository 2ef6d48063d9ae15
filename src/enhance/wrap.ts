import { activeElementNear, all } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { controlSelector, type Control } from '../forms/entries.js';

/** True is an attribute with no value, false none at all, and a list or an object is written as JSON. */
export type Attributes = Record<string, string | number | boolean | object | null | undefined>;

let lastFormId = 0;

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    if (value === true) element.setAttribute(name, '');
    else element.setAttribute(name, typeof value === 'object' ? JSON.stringify(value) : String(value));
  }
}

/** In misnested markup, such as `<table><form><tr>`, only the parser ties a control to its form. A move would cut that. */
function tieToForms(element: Element): void {
  const selector = `${controlSelector}, button`;
  const own = safely(element).matches(selector) ? [element] : [];
  for (const control of [...own, ...all(element, selector)] as Control[]) {
    const { form } = control;
    if (!form || safely(form).contains(control) || control.hasAttribute('form')) continue;
    if (!safely(form).getAttribute('id')) safely(form).setAttribute('id', `cms-form-${++lastFormId}`);
    control.setAttribute('form', safely(form).getAttribute('id')!);
  }
}

/** Puts a new element in the place of `first`, around it and any `others`. They keep their form and the focus. */
export function wrap(
  tag: string,
  [first, ...others]: [Element, ...Element[]],
  attributes: Attributes = {},
): HTMLElement {
  // In the element's own document, so that one in a reply's markup starts only once it is on the page.
  const wrapper = safely(first).ownerDocument.createElement(tag);
  const focused = activeElementNear(first);
  setAttributes(wrapper, attributes);
  [first, ...others].forEach(tieToForms);
  safely(first).before(wrapper);
  wrapper.append(first, ...others);
  if (focused && wrapper.contains(focused)) focused.focus({ preventScroll: true });
  return wrapper;
}

/** Wraps the matches below `root` that are not wrapped yet, and returns the wrappers. */
export function wrapMatches(
  root: ParentNode,
  selector: string,
  tag: string,
  attributes?: Attributes,
): HTMLElement[] {
  // What is in an editable text would be stored with it.
  const isDue = (match: HTMLElement): boolean =>
    !safely(match).matches(`${tag}, ${tag} > *`) &&
    !safely(safely(match).parentElement ?? match).isContentEditable;
  return all(root, selector)
    .filter(isDue)
    .map((match) => wrap(tag, [match], attributes));
}
