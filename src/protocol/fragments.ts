import { parseHtml } from '../dom/create.js';
import { all, first } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import type { CmsResponse } from '../requests/types.js';
import { parseJson } from './json.js';

const regionAttribute = 'data-pjax-fragment';

/** The region that a panel is, unless another is asked for. */
export const contentFragment = 'Content';
const formFragment = 'CurrentForm';
/** What a save asks for. */
export const saveFragments = [formFragment, 'Breadcrumbs', 'ValidationResult'];
/** What a server's grid asks for: itself, and the hits of a search for records to link. */
export const gridFragments = { grid: 'CurrentField', hits: 'Partial' };

/** New markup by the name of the region that it replaces. */
export type Fragments = Map<string, DocumentFragment>;

export function regionNamed(root: ParentNode, name: string): HTMLElement | null {
  return first(root, `[${regionAttribute}~="${CSS.escape(name)}"]`);
}

/** Leaves a region alone that has names already. */
export function nameRegion(region: Element, name: string): void {
  if (!safely(region).hasAttribute(regionAttribute)) safely(region).setAttribute(regionAttribute, name);
}

/** A page with no regions is none of the admin's: it may be for signing in, or a maintenance notice. */
export function hasRegions({ text }: CmsResponse): boolean {
  return text.includes(regionAttribute);
}

export function isWholePage({ text }: CmsResponse): boolean {
  return /^\s*(<!--[^>]*>\s*)*<(!doctype|html)\b/i.test(text);
}

function pickFromPage(page: DocumentFragment, wanted: string[]): Fragments {
  const fragments: Fragments = new Map();
  const regions = wanted.map((name) => [name, regionNamed(page, name)] as const);
  for (const [name, region] of regions) {
    if (!region || regions.some(([, other]) => other !== region && other && safely(other).contains(region)))
      continue;
    if (!page.contains(region)) continue;
    fragments.set(name, page.ownerDocument.createDocumentFragment());
    fragments.get(name)!.append(region);
  }
  return fragments;
}

/** Bare HTML is the content panel, unless it says that it is another region, or is a form that does not say. */
function nameOfBare(markup: DocumentFragment): string | undefined {
  const root = all(markup, ':not(script, style, link)')[0];
  if (!root) return undefined;
  const names = safely(root).getAttribute(regionAttribute)?.match(/\S+/g);
  if (names) return names.includes(contentFragment) ? contentFragment : names[0];
  return root instanceof HTMLFormElement ? formFragment : contentFragment;
}

/** Reads a JSON map of fragments, bare HTML, or a whole page from a back end that knows nothing of fragments. */
export function fragmentsOf(response: CmsResponse, wanted: string[]): Fragments {
  if (response.headers.get('Content-Type')?.includes('json')) {
    const entries = Object.entries(parseJson(response) ?? {}).filter(
      ([, markup]) => typeof markup === 'string',
    );
    return new Map(entries.map(([name, markup]) => [name, parseHtml(markup as string)]));
  }
  const markup = parseHtml(response.text);
  if (isWholePage(response)) return pickFromPage(markup, wanted);
  const name = nameOfBare(markup);
  return new Map(name ? [[name, markup]] : []);
}

/** All the markup of a reply, of whichever shape. */
export function markupOf(response: CmsResponse): DocumentFragment {
  if (isWholePage(response)) return parseHtml(response.text);
  const markup = parseHtml('');
  markup.append(...fragmentsOf(response, []).values());
  return markup;
}
