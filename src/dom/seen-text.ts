import { textOf } from './query.js';

/** Also true of what is there for screen readers alone, shrunk to a dot or pushed off the screen. */
function isUnseen({ display, visibility, position, width, left }: CSSStyleDeclaration): boolean {
  if (display === 'none' || visibility !== 'visible') return true;
  return (
    position !== 'static' && (parseFloat(left) < -999 || (position === 'absolute' && parseFloat(width) <= 1))
  );
}

function valueOf(element: Element): string | undefined {
  if (element instanceof HTMLImageElement) return element.alt;
  if (element instanceof HTMLSelectElement) return [...element.selectedOptions].map(textOf).join(', ');
  // Its select is out of sight, and what shows is in its shadow root.
  if (element.matches('cms-picker:has(select)')) return valueOf(element.querySelector('select')!);
  if (element.matches('details:not([open])')) return textOf(element.querySelector('summary'));
  if (element instanceof HTMLTextAreaElement) return element.value;
  if (!(element instanceof HTMLInputElement)) return undefined;
  if (/^(checkbox|radio)$/.test(element.type)) return element.checked ? '1' : '0';
  return /^(button|submit|reset|image|password|file)$/.test(element.type) ? '' : element.value;
}

function spacedText(node: Node, skipped: string): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
  if (!(node instanceof Element) || node.matches(skipped)) return '';
  const style = getComputedStyle(node);
  if (isUnseen(style)) return '';
  const text = valueOf(node) ?? [...node.childNodes].map((child) => spacedText(child, skipped)).join('');
  return style.display === 'inline' && node.localName !== 'br' ? text : ` ${text} `;
}

/** What a reader sees in an element, on one line: a control by its value, and a picture by its `alt`. */
export function seenTextOf(element: Element, skipped: string): string {
  const text = [...element.childNodes].map((child) => spacedText(child, skipped)).join('');
  return text.replace(/\s+/g, ' ').trim();
}

/** The same for an element that may be a control itself. Undefined if it is not seen. */
export function seenValueOf(element: Element, skipped: string): string | undefined {
  if (isUnseen(getComputedStyle(element))) return undefined;
  return valueOf(element) ?? seenTextOf(element, skipped);
}
