import { wrapMatches, type Attributes } from './wrap.js';

function warnIfUnknown(tag: string): void {
  if (!customElements.get(tag))
    console.warn(`cms-elements: enhance() was given "${tag}", which is no element.`);
}

/**
 * Wraps each present and future match of `selector` in a `tag` element, once. For templates that cannot be edited.
 * Returns the way to stop; what is wrapped by then stays so.
 */
export function enhance(selector: string, tag: string, attributes: Attributes = {}): () => void {
  if (typeof selector !== 'string' || !/^[a-z]\w*-[\w-]+$/.test(tag))
    throw new TypeError(
      'enhance() needs a selector and the tag of a custom element, such as "cms-grid-field".',
    );
  const wrappers = new WeakSet<Node>();
  const wrapNew = (): void =>
    wrapMatches(document, selector, tag, attributes).forEach((each) => wrappers.add(each));
  const observer = new MutationObserver((records) => {
    // The page has taken its element away, and knows nothing of the wrapper.
    for (const { target } of records)
      if (wrappers.has(target) && !(target as Element).firstElementChild) (target as Element).remove();
    wrapNew();
  });

  wrapNew();
  observer.observe(document, { childList: true, subtree: true, attributes: true });
  if (document.readyState === 'complete') setTimeout(() => warnIfUnknown(tag));
  else window.addEventListener('load', () => warnIfUnknown(tag));
  return () => observer.disconnect();
}
