import { joinTexts } from '../../../src/html/respell.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { element, isBlock, textNode, type HtmlNode } from '../../../src/html/tree.js';
import type { Originals } from './originals.js';
import { looseClass, shownTagOf } from './to-editor.js';

const preferredTags: Record<string, string> = { b: 'strong', i: 'em' };

export const isLoose = (node: Node | null | undefined): boolean =>
  node instanceof Element && node.classList.contains(looseClass);

export class FromEditor {
  /** Elements that are written without their id, since another has it. */
  copies = new Set<Element>();

  constructor(
    private readonly originals: Originals,
    private readonly rules: RuleSet,
  ) {}

  /** Without the empty lines at the end, which the engine keeps there for the caret. */
  blocksOf(root: Element): Node[] {
    const blocks = [...root.childNodes];
    while (blocks.length && this.isNewEmptyLine(blocks.at(-1)!)) blocks.pop();
    return blocks;
  }

  nodes(given: Node[]): HtmlNode[] {
    return joinTexts(
      given.flatMap((node, index) => {
        if (node instanceof Text) return textNode(node.data.replaceAll('\u200b', ''));
        if (!(node instanceof Element)) return [];
        const followsLoose = isLoose(node) && isLoose(given[index - 1]);
        return followsLoose ? [textNode('\n\n'), this.element(node)].flat() : this.element(node);
      }),
    );
  }

  /** A block that only gives the engine somewhere to keep loose text. */
  isBare(node: Node | null): boolean {
    return node instanceof Element && node.localName === 'div' && !this.originals.of(node);
  }

  /** Not so if it is there for the label of a block, such as `details`. */
  isBareText(node: Node | null): boolean {
    const standsForBlock = (child: Element): unknown => this.originals.of(child)?.stored?.some(isBlock);
    return this.isBare(node) && ![...(node as Element).children].some(standsForBlock);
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
      const hasTextBeside = this.isBareText(node.previousSibling) || this.isBareText(node.nextSibling);
      if (isLoose(node) || !this.isBareText(node) || !hasTextBeside) return children;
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
    const attributes = (original?.attributes ?? live).filter(
      ([name]) => name !== 'id' || !this.copies.has(node),
    );
    return element(tag, attributes, isBlankLine ? [textNode('\u00a0')] : children);
  }
}

const isInline = (node: Element): boolean => !isBlock(element(node.localName));
