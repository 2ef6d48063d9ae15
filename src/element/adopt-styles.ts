import type { CSSResult } from 'lit';

/** Adds styles that have loaded late, each once. */
export function adoptStyles(root: DocumentOrShadowRoot, styles: CSSResult[]): void {
  root.adoptedStyleSheets = [
    ...new Set([...root.adoptedStyleSheets, ...styles.map((each) => each.styleSheet!)]),
  ];
}
