import { element, serialize, type HtmlNode } from '../html/tree.js';

/** The HTML of one element. Attributes that are undefined are left out. */
export function tag(name: string, attributes: Record<string, unknown>, ...children: HtmlNode[]): string {
  const given = Object.entries(attributes).flatMap(([key, value]): [string, string][] =>
    value === undefined ? [] : [[key, String(value)]],
  );
  return serialize([element(name, given, children)]);
}
