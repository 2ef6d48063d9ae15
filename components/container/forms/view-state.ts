import { activeElementNear, all, labelOf } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { workerAround } from '../../../src/element/hand-over.js';
import { saveButtonOf } from '../../../src/guarded-forms/save-key.js';
import { selectors } from '../markup.js';

const scrollers = `${selectors.scrollable}, textarea`;

const keyOf = (element: Element): string | undefined =>
  ['id', 'name'].find((name) => element.getAttribute(name));

/** Controls are alike by id, else by name, else by kind and label. Of several, the place counts. */
function heirFinder(
  form: HTMLFormElement,
  focused: Element,
): (successor: Element) => HTMLElement | undefined {
  const key = keyOf(focused);
  const markOf = (element: Element): string | null =>
    key ? element.getAttribute(key) : `${element.getAttribute('type')} ${labelOf(element)}`;
  const mark = markOf(focused);
  const likesIn = (root: Element): HTMLElement[] =>
    all(root, key ? `[${key}]` : focused.localName).filter((each) => markOf(each) === mark);
  const place = likesIn(form).indexOf(focused as HTMLElement);
  return (successor) => likesIn(successor)[place];
}

/** Where the next key does no harm. On a button, a typed space would press it. */
function focusForm(form: HTMLFormElement): void {
  safely(form).setAttribute('tabindex', '-1');
  safely(form).focus({ preventScroll: true });
  safely(form).addEventListener('blur', () => safely(form).removeAttribute('tabindex'), { once: true });
}

/** Notes focus, caret and scroll positions. The function it returns gives them to the form that replaces this one. */
export function noteViewState(form: HTMLFormElement): (successor: HTMLFormElement) => void {
  const offsets = all(form, scrollers).map(({ scrollTop }) => scrollTop);
  const restoreFocus = noteFocus(form);
  return (successor) => {
    restoreFocus?.(successor);
    all(successor, scrollers).forEach((scroller, index) => (scroller.scrollTop = offsets[index] ?? 0));
  };
}

function noteFocus(form: HTMLFormElement): ((successor: HTMLFormElement) => void) | undefined {
  const active = activeElementNear(form) as HTMLInputElement | null;
  if (!active || !safely(form).contains(active)) return undefined;
  // An element's own controls may be yet to come in the new form, so the element stands for them.
  const findHeir = heirFinder(form, keyOf(active) ? active : (workerAround(active) ?? active));
  const { selectionStart, selectionEnd } = active;
  const wasOnAction = Boolean(active.closest(selectors.actions));
  return (successor) => {
    const heir = (safely(successor).contains(active) ? active : findHeir(successor)) as
      HTMLInputElement | undefined;
    heir?.focus({ preventScroll: true });
    if (selectionStart != null && heir?.selectionStart != null)
      heir.setSelectionRange(selectionStart, selectionEnd);
    if (safely(successor).contains(activeElementNear(successor))) return;
    // The pressed button may be gone, as Unpublish is afterwards.
    const save = wasOnAction ? saveButtonOf(successor) : undefined;
    if (save) save.focus();
    else focusForm(successor);
  };
}
