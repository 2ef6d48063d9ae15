import { activeElementNear, all } from '../../../src/dom/query.js';
import { saveButtonOf } from '../save-key.js';

const scrollers = '.cms-content-fields, .panel--scrollable, textarea';

function selectorFor(element: Element): string | undefined {
  const attribute = ['id', 'name'].find((name) => element.getAttribute(name));
  if (attribute) return `[${attribute}="${CSS.escape(element.getAttribute(attribute)!)}"]`;
  return element.parentElement?.closest('cms-upload-field')
    ? selectorFor(element.closest('cms-upload-field')!)
    : undefined;
}

/** Notes focus, caret and scroll positions. The function it returns gives them to the form that replaces this one. */
export function noteViewState(form: HTMLFormElement): (successor: HTMLFormElement) => void {
  const offsets = all(form, scrollers).map(({ scrollTop }) => scrollTop);
  const active = activeElementNear(form);
  const focused = active && form.contains(active) ? (active as HTMLInputElement) : undefined;
  const selector = focused && (selectorFor(focused) ?? focused.localName);
  const { selectionStart, selectionEnd } = focused ?? {};
  return (successor) => {
    const heir = selector ? successor.querySelector<HTMLInputElement>(selector) : null;
    heir?.focus({ preventScroll: true });
    if (selectionStart != null) heir?.setSelectionRange?.(selectionStart, selectionEnd!);
    // The pressed button may be gone, as Unpublish is afterwards.
    if (focused && !successor.contains(activeElementNear(successor))) saveButtonOf(successor)?.focus();
    all(successor, scrollers).forEach((scroller, index) => (scroller.scrollTop = offsets[index] ?? 0));
  };
}
