// What the editor does with the pointer in the frame.
import { isModifiedClick } from '../../../src/dom/query.js';
import { partAt } from './places.js';
import type { Part } from './types.js';

export interface Pointed {
  part: Part;
  /** Whether a plain click there is the site's. */
  isInControl: boolean;
}

interface Listener {
  /** Pass true where there is time to match a page anew. */
  parts(renews: boolean): Part[];
  hover(pointed?: Pointed): void;
  pick(part: Part, asksAgain: boolean): void;
  /** Things in the page have moved. */
  moved(): void;
}

const controls =
  'a[href], area, button, input, select, textarea, label, summary, video, audio, [contenteditable], [onclick], ' +
  '[role=button], [role=link], [role=tab], [role=menuitem], [aria-expanded]';

export function followPointer(page: Document, listener: Listener, signal: AbortSignal): void {
  const view = page.defaultView!;
  function pointedBy(event: MouseEvent): Pointed | undefined {
    const part = partAt(listener.parts(event.type !== 'mousemove'), event);
    return part && { part, isInControl: Boolean((event.target as Element).closest(controls)) };
  }
  function click(event: MouseEvent): void {
    const pointed = pointedBy(event);
    // A double click selects too, but would only take the focus back from the field.
    const isSelecting = event.detail < 2 && !page.getSelection()?.isCollapsed;
    if (pointed && !pointed.isInControl && !event.defaultPrevented && !isModifiedClick(event) && !isSelecting)
      listener.pick(pointed.part, false);
  }
  function altClick(event: MouseEvent): void {
    const pointed = event.altKey && pointedBy(event);
    if (!pointed) return;
    event.preventDefault();
    event.stopPropagation();
    listener.pick(pointed.part, true);
  }
  const [early, late] = [{ capture: true, signal }, { signal }];
  for (const type of ['mouseover', 'mousemove'] as const)
    view.addEventListener(type, (event) => listener.hover(pointedBy(event)), early);
  view.addEventListener('mouseout', ({ relatedTarget }) => relatedTarget || listener.hover(), early);
  view.addEventListener('click', altClick, early);
  // After the site's own handlers, which may claim it.
  view.addEventListener('click', click, late);
  for (const type of ['scroll', 'resize', 'transitionend'])
    view.addEventListener(type, listener.moved, early);
  const resizes = new view.ResizeObserver(listener.moved);
  resizes.observe(page.body);
  signal.addEventListener('abort', () => resizes.disconnect());
}
