import type { HtmlNode } from '../../../src/html/tree.js';
import type { Shortcode } from '../../../src/shortcodes/parse.js';

/** What an element in the editor stands for. */
export interface Original {
  tag: string;
  attributes: [string, string][];
  /** So that a paragraph which was empty is not taken for a new, empty line. */
  wasEmpty?: boolean;
  /** For a picture that stands for something else: that, as it is stored. */
  stored?: HtmlNode[];
  shortcode?: Shortcode;
}

function styleOf({ tag, attributes }: Original): string {
  const { style = '', color, face } = Object.fromEntries(attributes);
  return tag === 'font' ? `color: ${color ?? ''}; font-family: ${face ?? ''}; ${style}` : style;
}

const keyPattern = /\bcms-k(\d+)\b/;

/**
 * The editor shows only harmless attributes, and keeps the rest here. A class is the key, because that is what
 * survives undo, and what keeps the engine from merging elements that differ.
 */
export class Originals {
  /** Shows the elements' `style`, which a strict policy forbids as an attribute. */
  readonly sheet = new CSSStyleSheet();
  private readonly list = new Map<number, Original>();
  private readonly keys = new Map<string, number>();
  private static lastKey = 0;

  classFor(original: Original): string {
    const text = JSON.stringify(original, (key, value) =>
      key === 'span' || key === 'inner' ? undefined : value instanceof Map ? [...value] : value,
    );
    if (!this.keys.has(text)) {
      const key = ++Originals.lastKey;
      this.keys.set(text, key);
      this.list.set(key, original);
      const style = styleOf(original);
      if (style)
        (
          this.sheet.cssRules[
            this.sheet.insertRule(`.cms-editor-content .cms-k${key}.cms-k${key} {}`)
          ] as CSSStyleRule
        ).style.cssText = style;
    }
    return `cms-k${this.keys.get(text)}`;
  }

  of(element: Element): Original | undefined {
    return this.list.get(Number(keyPattern.exec(element.getAttribute('class') ?? '')?.[1]));
  }
}
