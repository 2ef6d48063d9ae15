import { isHarmfulAttribute } from '../html/harm.js';
import { parseHtmlText } from '../html/parse.js';
import { element, isElement, serialize, type HtmlNode } from '../html/tree.js';
import { parseShortcodes, type Shortcode } from './parse.js';

/**
 * In text it gives HTML, and has to escape what it takes from the shortcode. In an attribute it gives plain text.
 * With undefined, the shortcode stays as it is written.
 */
export type ShortcodeHandler = (
  shortcode: Shortcode,
  place: 'text' | 'attribute',
) => string | undefined | Promise<string | undefined>;

/** Replaces the shortcodes that have a handler, for the site. What a handler gives is not expanded again. */
export async function expandShortcodes(
  html: string,
  handlers: Record<string, ShortcodeHandler>,
): Promise<string> {
  const names = Object.keys(handlers);

  async function expandText(text: string, place: 'text' | 'attribute'): Promise<string> {
    if (!text.includes('[')) return text;
    let result = '';
    for (const part of parseShortcodes(text, names))
      result += typeof part === 'string' ? part : ((await handlers[part.name]!(part, place)) ?? part.source);
    return result;
  }

  async function expand(node: HtmlNode): Promise<HtmlNode> {
    if (node.kind === 'text') return { kind: 'text', html: await expandText(node.html, 'text') };
    if (!isElement(node)) return node;
    const expanded = element(node.tag);
    for (const [name, given] of node.attributes) {
      const value = await expandText(given, 'attribute');
      // A shortcode that gives nothing could join the halves of a forbidden scheme.
      if (value === given || !isHarmfulAttribute(node.tag, name, value)) expanded.attributes.set(name, value);
    }
    for (const child of node.children) expanded.children.push(await expand(child));
    return expanded;
  }

  if (!names.some((name) => html.includes(`[${name}`))) return html;
  return serialize([
    ...((await expand(element('div', [], parseHtmlText(html).nodes))) as ReturnType<typeof element>).children,
  ]);
}
