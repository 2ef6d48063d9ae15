import { joinTexts } from '../../../src/html/respell.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { element, elementsIn, isBlock, textNode, type HtmlNode } from '../../../src/html/tree.js';
import type { Originals } from './originals.js';
import { shownTagOf } from './to-editor.js';

const preferredTags: Record<string, string> = { b: 'strong', i: 'em' };

export class FromEditor {
  constructor(
    private readonly originals: Originals,
    private readonly rules: RuleSet,
  ) {}

  /** `before` is the content as it was loaded. */
  document(root: Element, before: HtmlNode[]): HtmlNode[] {
    const blocks = [...root.childNodes];
    while (blocks.length && this.isNewEmptyLine(blocks.at(-1)!)) blocks.pop();
    const nodes = this.nodes(blocks);
    dropCopiedIds(nodes, before);
    return nodes;
  }

  nodes(given: Node[]): HtmlNode[] {
    return joinTexts(
      given.flatMap((node) =>
        node instanceof Element
          ? this.element(node)
          : node instanceof Text
            ? textNode(node.data.replaceAll('\u200b', ''))
            : [],
      ),
    );
  }

  /** A block that only gives the engine somewhere to keep loose text. */
  isBare(node: Node | null): boolean {
    return node instanceof Element && node.localName === 'div' && !this.originals.of(node);
  }

  private isNewEmptyLine(node: Node): boolean {
    if (!(node instanceof Element) || !/^(p|div)$/.test(node.localName) || this.originals.of(node)?.wasEmpty)
      return false;
    return !this.contentOf(node).length;
  }

  /** Without the break that holds an empty or last line open. */
  private contentOf(node: Element): HtmlNode[] {
    const children = [...node.childNodes].filter(
      (child) => !(child instanceof Text) || /[^\u200b]/.test(child.data),
    );
    const last = children.at(-1);
    const endsLine = !isInline(node) || !node.nextSibling;
    const isFiller = endsLine && last instanceof HTMLBRElement && !this.originals.of(last);
    return this.nodes(isFiller ? children.slice(0, -1) : children);
  }

  private element(node: Element): HtmlNode | HtmlNode[] {
    const original = this.originals.of(node);
    if (original?.stored) return original.stored;
    const children = this.contentOf(node);
    const isKept = original && shownTagOf(original.tag) === node.localName;
    let tag = isKept ? original.tag : node.localName;
    if (this.isBare(node)) {
      if (!this.isBare(node.previousSibling) && !this.isBare(node.nextSibling)) return children;
      tag = 'p';
    }
    if (!original && this.rules.allows(preferredTags[tag] ?? '')) tag = preferredTags[tag]!;
    // Browsers wrap text in these when they join blocks, and the engine leaves empty formats at the caret.
    if (
      (!original && /^(span|font)$/.test(tag)) ||
      (isInline(node) && !children.length && !node.matches('img, br, hr'))
    )
      return children;
    const live = [...node.attributes]
      .filter(({ name }) => name !== 'class' && name !== 'style')
      .map(({ name, value }): [string, string] => [name, value]);
    const isBlankLine = tag === 'p' && !children.length && !original?.wasEmpty;
    return element(tag, original?.attributes ?? live, isBlankLine ? [textNode('\u00a0')] : children);
  }
}

const isInline = (node: Element): boolean => !isBlock(element(node.localName));

/** Splitting a paragraph gives both halves its id. */
function dropCopiedIds(nodes: HtmlNode[], before: HtmlNode[]): void {
  const allowed = new Map<string | undefined, number>();
  for (const { attributes } of elementsIn(before))
    allowed.set(attributes.get('id'), (allowed.get(attributes.get('id')) ?? 0) + 1);
  for (const { attributes, span } of elementsIn(nodes)) {
    const id = attributes.get('id');
    const left = allowed.get(id) ?? 1;
    // One with a span is the loaded content itself, behind a chip.
    if (id && left < 1 && !span) attributes.delete('id');
    allowed.set(id, left - 1);
  }
}
