import { isHarmfulAttribute } from '../html/harm.js';
import { element, serialize, textNode } from '../html/tree.js';
import type { ShortcodeHandler } from '../shortcodes/expand.js';
import type { Shortcode } from '../shortcodes/parse.js';
import type { Embeds } from './embeds/embeds.js';
import { tag } from './tag.js';

type LookUp<Extra extends unknown[] = []> = (
  id: string,
  ...extra: Extra
) => string | undefined | Promise<string | undefined>;

/** Each gives undefined for a record that the visitor cannot see. */
export interface SiteLookUps {
  pageUrl: LookUp;
  fileUrl: LookUp;
  /** Given the size at which it is shown, if the editor has set one. */
  imageUrl: LookUp<[size: { width?: number; height?: number }]>;
  /** Without this, an embed is a link. */
  embeds?: Embeds;
}

const pixels = (text?: string): number | undefined =>
  /^[1-9]\d{0,4}$/.test(text ?? '') ? Number(text) : undefined;

const linkTo =
  (lookUp: LookUp): ShortcodeHandler =>
  async ({ attributes: { id = '' } }, place) => {
    const url = (await lookUp(id)) ?? '';
    return place === 'attribute' ? url : serialize([textNode(url)]);
  };

/** The handlers for the shortcodes that the editor writes. Nothing else of a shortcode's reaches the page. */
export function siteShortcodes({
  pageUrl,
  fileUrl,
  imageUrl,
  embeds,
}: SiteLookUps): Record<string, ShortcodeHandler> {
  async function image({ attributes: given }: Shortcode): Promise<string> {
    const size = { width: pixels(given.width), height: pixels(given.height) };
    const src = given.id ? await imageUrl(given.id, size) : given.src;
    if (!src || isHarmfulAttribute('img', 'src', src)) return '';
    const loading = given.loading === 'eager' ? 'eager' : 'lazy';
    return tag('img', {
      src,
      alt: given.alt ?? '',
      ...size,
      class: given.class,
      title: given.title || undefined,
      loading,
    });
  }

  async function embed({ attributes: given, content }: Shortcode): Promise<string> {
    const url = (content || given.url || '').trim();
    const html = await embeds
      ?.render(url, { width: pixels(given.width), height: pixels(given.height) })
      .catch(() => undefined);
    const shown =
      html ??
      serialize([/^https?:\/\//i.test(url) ? element('a', [['href', url]], [textNode(url)]) : textNode(url)]);
    if (!given.class && !given.caption) return shown;
    // Spans, since the shortcode may stand in a paragraph.
    const caption = given.caption ? [element('span', [['class', 'caption']], [textNode(given.caption)])] : [];
    return tag('span', { class: given.class ?? '' }, { kind: 'text', html: shown }, ...caption);
  }

  return {
    sitetree_link: linkTo(pageUrl),
    file_link: linkTo(fileUrl),
    image: (shortcode, place) => (place === 'text' ? image(shortcode) : undefined),
    embed: (shortcode, place) => (place === 'text' ? embed(shortcode) : undefined),
  };
}
