import type { CSSResult } from 'lit';

/** Adds styles that have loaded after the element's own. */
export function adoptStyles({ shadowRoot }: Element, styles: CSSResult[]): void {
  shadowRoot!.adoptedStyleSheets = [
    ...shadowRoot!.adoptedStyleSheets,
    ...styles.map((each) => each.styleSheet!),
  ];
}
