// Where the editor was in a panel, for coming back to it by Back or Forward.
import { all } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';

/** By its place among those of its kind, since the panel is made anew. */
function finderOf(host: Element, element: Element): () => HTMLElement | undefined {
  const { localName, classList } = safely(element);
  const href = safely(element).getAttribute('href');
  const selector =
    href === null
      ? `${localName}${classList[0] ? `.${CSS.escape(classList[0])}` : ''}`
      : `[href="${CSS.escape(href)}"]`;
  const place = all<Element>(host, selector).indexOf(element);
  return () => all(host, selector)[place];
}

/** The function that this returns scrolls every box as far again, and puts the focus back. */
export function noteReadingPlace(host: Element): () => void {
  const { scrollX, scrollY } = window;
  const boxes = all(host, '*')
    .filter((each) => safely(each).scrollTop > 0)
    .map((box) => ({ find: finderOf(host, box), top: safely(box).scrollTop }));
  const focused = document.activeElement;
  const findLink =
    focused instanceof HTMLAnchorElement && host.contains(focused) ? finderOf(host, focused) : undefined;
  return () => {
    for (const { find, top } of boxes) {
      const box = find();
      if (box) safely(box).scrollTop = top;
    }
    window.scroll(scrollX, scrollY);
    findLink?.()?.focus();
  };
}
