// From stored HTML to what the engine edits. from-editor.ts is the exact inverse.
import DOMPurify from 'dompurify';
import {
  decodeText,
  element,
  isBlock,
  isElement,
  serialize,
  significant,
  tagSet,
  textNode,
  type HtmlElement,
  type HtmlNode,
} from '../../../src/html/tree.js';
import { builtInShortcodes, parseShortcodes, type Shortcode } from '../../../src/shortcodes/parse.js';
import { t } from '../../../src/translations/translate.js';
import { settings } from '../settings.js';
import { runsIn } from './loose-paragraphs.js';
import type { Original, Originals } from './originals.js';

/** The engine knows bold and italic by one tag each, and takes inline tags that it does not know for blocks. */
const aliases: Record<string, string> = {
  strong: 'b',
  em: 'i',
  strike: 's',
  mark: 'span',
  tt: 'span',
  big: 'span',
  font: 'span',
  center: 'div',
};

export const shownTagOf = (tag: string): string => (Object.hasOwn(aliases, tag) ? aliases[tag]! : tag);

const editableTags = tagSet(
  'a abbr acronym address article aside b bdi bdo blockquote br caption cite code col colgroup dd del dfn div dl dt figcaption figure font footer ' +
    'h1 h2 h3 h4 h5 h6 header hr i img ins kbd li ol p pre q rp rt ruby s samp section small span sub sup table tbody td tfoot th thead time tr u ul var',
);
const shownAttributes = tagSet(
  'align alt bgcolor border class color colspan dir face height lang reversed rowspan size span src start type valign value width',
);

/** Of a block that only gives the engine somewhere to keep text, and of one of those that blank lines part. */
export const [bareClass, looseClass] = ['cms-bare', 'cms-loose'];

export const idClass = 'cms-id';

export function attributesToShow(original: Original, originals: Originals): [string, string][] {
  const shown = new Map(original.attributes.filter(([name]) => shownAttributes.has(name)));
  const own = shown.get('class')?.replace(/\bcms-\S*/g, '');
  const marks = [
    original.tag !== shownTagOf(original.tag) && `cms-${original.tag}`,
    original.attributes.some(([name]) => name === 'href') && 'cms-link',
    original.attributes.some(([name]) => name === 'id') && idClass,
  ];
  return [...shown.set('class', [own, ...marks, originals.classFor(original)].filter(Boolean).join(' '))];
}

/** The last gate before anything reaches the page. */
export const purified = (html: string): DocumentFragment =>
  DOMPurify.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    FORBID_ATTR: ['style'],
    FORBID_TAGS: ['style'],
    FORCE_BODY: true,
    USE_PROFILES: { html: true },
  })!;

export class ToEditor {
  constructor(private readonly originals: Originals) {}

  /** With `isWhole`, text outside any block gets one, as the engine needs. */
  html(nodes: HtmlNode[], isWhole = true): string {
    return serialize(this.children(nodes, isWhole));
  }

  /** Something that is edited as a whole or not at all. An image is the one such thing that every engine can move and delete. */
  chip(label: string, stored: HtmlNode[], more: Partial<Original> = {}): HtmlElement {
    const key = this.originals.classFor({ tag: 'img', attributes: [], stored, ...more });
    return element('img', [
      ['class', `cms-chip ${key}`],
      ['alt', label],
    ]);
  }

  shortcode(shortcode: Shortcode): HtmlElement {
    const { name, attributes, content, source } = shortcode;
    const stored: HtmlNode[] = [{ kind: 'text', html: source }];
    if (name === 'image' && attributes.src)
      return element(
        'img',
        attributesToShow(
          { tag: 'img', attributes: Object.entries(attributes), stored, shortcode },
          this.originals,
        ),
      );
    let label =
      name === 'embed'
        ? `${t('editorEmbed')}: ${content || attributes.url}`
        : name === 'image'
          ? `${t('editorImage')}: ${attributes.alt || attributes.id}`
          : decodeText(source);
    try {
      label = settings.shortcodes[name]?.(shortcode) || label;
    } catch (error) {
      reportError(error);
    }
    return this.chip(label, stored, { shortcode });
  }

  private children(given: HtmlNode[], needsBlocks: boolean): HtmlNode[] {
    const nodes = significant(given);
    if (!needsBlocks && !nodes.some(isBlock)) return nodes.flatMap((node) => this.node(node));
    return runsIn(nodes, needsBlocks).flatMap(({ nodes: run, isLoose }) => {
      const shown = run.flatMap((node) => this.node(node));
      if (shown.length === 1 && isBlock(shown[0]!)) return shown;
      return element('div', [['class', isLoose ? `${bareClass} ${looseClass}` : bareClass]], shown);
    });
  }

  private node(node: HtmlNode): HtmlNode | HtmlNode[] {
    if (node.kind === 'comment') return this.chip(t('editorComment'), [node]);
    if (!isElement(node)) {
      const names = [...builtInShortcodes, ...Object.keys(settings.shortcodes)];
      return parseShortcodes(node.html, names).flatMap((part) =>
        typeof part === 'string' ? this.text(decodeText(part)) : this.shortcode(part),
      );
    }
    const [tag, { attributes, children }] = [shownTagOf(node.tag), node];
    const isEmptyInline = !children.length && !isBlock(node) && !/^(img|br|hr)$/.test(tag);
    if (!editableTags.has(tag) || isEmptyInline) {
      const anchor = attributes.get('id') ?? attributes.get('name');
      return this.chip(
        tag === 'a' && anchor
          ? `#${anchor}`
          : isEmptyInline && editableTags.has(tag)
            ? ''
            : `${node.tag} ${attributes.get('src') ?? ''}`.trim(),
        [node],
      );
    }
    const original = { tag: node.tag, attributes: [...attributes], wasEmpty: !children.length };
    const shown = this.children(children, false);
    // Without one, an empty block has no line for the caret.
    const filler =
      !shown.length && /^(p|div|h\d|li|t[dh]|d[dt]|pre|blockquote)$/.test(tag) ? [element('br')] : [];
    return element(tag, attributesToShow(original, this.originals), [...shown, ...filler]);
  }

  /** The engine puts in zero-width spaces of its own, and later takes them all out. */
  private text(text: string): HtmlNode[] {
    return text
      .split(/(\u200b)/)
      .map((part, index) => (index % 2 ? this.chip('', [textNode(part)]) : textNode(part)));
  }
}
