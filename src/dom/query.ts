import { safely } from './safely.js';

export function all<T extends Element = HTMLElement>(root: ParentNode, selector: string): T[] {
  return [...safely(root).querySelectorAll<T>(selector)];
}

export function first<T extends Element = HTMLElement>(root: ParentNode, selector: string): T | null {
  return safely(root).querySelector<T>(selector);
}

/** The nearest match at or above an event's target. */
export function closestTo<T extends Element = HTMLElement>(event: Event, selector: string): T | null {
  return event.target instanceof Element ? safely(event.target).closest<T>(selector) : null;
}

function spacedText(node: Node): string {
  if (!(node instanceof Element)) return node.nodeType === Node.TEXT_NODE ? node.textContent! : '';
  const text = [...safely(node).childNodes].map(spacedText).join('');
  return /^(br|p|div|li)$/.test(safely(node).localName) ? ` ${text} ` : text;
}

/** The words in an element, on one line. */
export function textOf(node: Node | null | undefined): string {
  return node ? spacedText(node).replace(/\s+/g, ' ').trim() : '';
}

/** What a link or button is called, be it by text or by attribute. */
export function labelOf(control: Element): string {
  return (
    textOf(control) ||
    control.ariaLabel ||
    control.getAttribute('title') ||
    control.getAttribute('value') ||
    ''
  );
}

export function metaContent(name: string, root: ParentNode = document): string | undefined {
  return root.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content || undefined;
}

/** A click with which the editor asks the browser for a new tab, a new window or a download. */
export function isModifiedClick(event: MouseEvent): boolean {
  return event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
}

/** The focused element in the tree, be it a document or a shadow root, that `node` is in. */
export function activeElementNear(node: Node): HTMLElement | null {
  return ((safely(node).getRootNode() as Document).activeElement as HTMLElement | undefined) ?? null;
}
