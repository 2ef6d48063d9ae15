import { all, textOf } from '../../src/dom/query.js';
import { webUrl } from '../../src/dom/urls.js';
import { warn } from '../../src/element/warn.js';
import { previewableSelector, stateLinks } from './markup.js';
import type { PaneModel } from './frames/stage.js';

/** One version of the previewed page, such as its draft. */
export interface PreviewState {
  name: string;
  label: string;
  url: string;
}

/** What there is to preview. */
export interface PreviewSource {
  states: PreviewState[];
  /** The state that the server marks as active. */
  initial?: string;
  /** The page to show if there are no states. */
  url?: string;
  /** The content that asks for a preview. */
  previewable: HTMLElement | null;
}

function checkedUrl(panel: Element, href: string | null | undefined): URL | null {
  const url = href ? webUrl(href) : null;
  if (href && !url) warn(panel, `cannot preview "${href}": it is not an http(s) URL.`);
  return url;
}

function stateOf(panel: Element, link: HTMLElement): PreviewState | [] {
  const url = checkedUrl(panel, link.getAttribute('href'));
  if (!url) return [];
  if (!url.searchParams.has('CMSPreview')) url.search += `${url.search ? '&' : ''}CMSPreview=1`;
  const name = link.dataset.name!;
  return { name, label: textOf(link) || name, url: url.href };
}

/** The panel's own links come first, then its `src`, then the navigator of the previewable content in `scope`. */
export function readSource(panel: Element, src: string | undefined, scope: ParentNode): PreviewSource {
  const previewable = scope.querySelector<HTMLElement>(previewableSelector);
  const own = all(panel, stateLinks);
  const isOwn = own.length > 0 || Boolean(src);
  const links = isOwn || !previewable ? own : all(previewable, `.cms-navigator ${stateLinks}`);
  return {
    states: links.flatMap((link) => stateOf(panel, link)),
    initial: links.find((link) => link.matches('.active'))?.dataset.name,
    url: checkedUrl(panel, src)?.href,
    previewable,
  };
}

export function formOf({ previewable }: PreviewSource): HTMLFormElement | null {
  return previewable && (previewable.closest('form') ?? previewable.querySelector('form'));
}

/** States that show something other than the record as it is being edited. */
const pastStates = ['LiveLink', 'ArchiveLink'];

/** The pages to show: none, the chosen state's, or that and another to compare it with. */
export function panesFor(
  source: PreviewSource,
  state: string,
  compare: boolean,
  unsaved?: string,
): PaneModel[] {
  const chosen = source.states.find(({ name }) => name === state);
  if (!chosen) return source.url ? [{ url: source.url, markup: unsaved, isDraft: true }] : [];
  const others = compare ? source.states.filter((other) => other !== chosen) : [];
  const beside = others.find(({ name }) => name === 'LiveLink') ?? others[0];
  const draft = source.states.find(({ name }) => !pastStates.includes(name));
  return [chosen, ...(beside ? [beside] : [])].map((each) => ({
    ...each,
    markup: each === draft ? unsaved : undefined,
    isDraft: each === draft,
  }));
}
