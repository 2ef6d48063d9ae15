// Opens whatever tabs and toggles of the admin hide a field.
import { first } from '../../../../src/dom/query.js';
import { safely } from '../../../../src/dom/safely.js';
import { unfoldAround } from '../../../../src/navigation/link-target.js';

/** How many frames a host's animation may take to show what it has opened. */
const patience = 40;

const isShown = (element: Element): boolean =>
  safely(element).getClientRects().length > 0 || getComputedStyle(element).display === 'contents';

function outermostHidden(element: Element): Element | undefined {
  let hidden;
  for (let each: Element | null = element; each; each = safely(each).parentElement)
    if (getComputedStyle(each).display === 'none') hidden = each;
  return hidden;
}

/** By ARIA, by the links of jQuery UI and Bootstrap, or as in WordPress's boxes and Django's fieldsets. */
function openerOf(hidden: Element): HTMLElement | null {
  const id = CSS.escape(safely(hidden).id);
  const pointing = `a[href$="#${id}"], [data-target="#${id}"], [data-bs-target="#${id}"]`;
  const before = safely(hidden).previousElementSibling;
  const closed = '[aria-expanded=false]:not([aria-haspopup], [role=combobox])';
  return (
    (id ? (first(document, pointing) ?? first(document, `[aria-controls~="${id}"]`)) : null) ??
    safely(hidden).closest('fieldset.collapsed')?.querySelector('.collapse-toggle') ??
    (before?.matches(closed) ? (before as HTMLElement) : before && first(before, closed))
  );
}

/** Resolves with whether the element can be seen. It awaits nothing unless the host takes its time. */
export async function reveal(element: HTMLElement): Promise<boolean> {
  unfoldAround(element);
  const tried = new Set<Element>();
  for (let frames = 0; !isShown(element) && frames < patience;) {
    const hidden = outermostHidden(element);
    if (hidden && !tried.has(hidden)) {
      tried.add(hidden);
      openerOf(hidden)?.click();
    } else {
      frames++;
      await new Promise(requestAnimationFrame);
    }
  }
  return isShown(element);
}
