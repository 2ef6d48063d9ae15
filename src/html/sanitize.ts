import type { HtmlConfig } from './config.js';
import { codeTags, isHarmfulAttribute, isHarmfulComment } from './harm.js';
import { parseHtmlText } from './parse.js';
import { joinTexts, respell } from './respell.js';
import { RuleSet, type ElementRule } from './rule-set.js';
import {
  element,
  escapeText,
  isBlock,
  isElement,
  textIn,
  textNode,
  voidTags,
  type HtmlElement,
  type HtmlNode,
} from './tree.js';

/** What the rules take away: `<font>` for an element, `<p style>` for an attribute. */
export type Dropped = Set<string>;

/** Undefined if one that is required is missing. */
function attributesFor(
  { attributes: given }: HtmlElement,
  rule: ElementRule,
  dropped: Dropped,
): Map<string, string> | undefined {
  const attributes = new Map<string, string>();
  for (const [name, value] of given) {
    const own = rule.attributes.get(name);
    const isValid =
      typeof own !== 'object' || own?.valueType !== 'valid' || [own.value].flat().includes(value);
    if (own && isValid && !isHarmfulAttribute(rule.tag, name, value)) attributes.set(name, value);
    else dropped.add(`<${rule.tag} ${name}>`);
  }
  for (const [name, own] of rule.attributes.named) {
    if (!own || own === true) continue;
    const [isSet, value] = [
      own.valueType === 'forced' || (own.valueType === 'default' && !attributes.has(name)),
      String(own.value ?? ''),
    ];
    if (isSet && !isHarmfulAttribute(rule.tag, name, value)) attributes.set(name, value);
    if (own.isRequired && !attributes.has(name)) return undefined;
  }
  return attributes;
}

function cleanElement(node: HtmlElement, rules: RuleSet, dropped: Dropped): HtmlNode[] {
  const rule = node.isForeign ? undefined : rules.ruleFor(node.tag);
  const attributes = rule && attributesFor(node, rule, dropped);
  if (!attributes) dropped.add(`<${node.tag}>`);
  // What is in a frame is not parsed as markup, and never shown.
  const children =
    codeTags.has(node.tag) || node.tag === 'iframe' ? [] : cleanNodes(node.children, rules, dropped);
  if (!attributes || (rule.removeIfNoAttributes && !attributes.size)) {
    // The words of two cells or paragraphs must not run together.
    const needsSpace =
      node.tag === 'br' || (isBlock({ ...node, children: [] }) && children.length && !children.some(isBlock));
    return needsSpace ? [...children, textNode(' ')] : children;
  }
  if (voidTags.has(rule.tag)) return [element(rule.tag, attributes), ...children];
  const isEmpty = !children.some((child) => isElement(child)) && !/[^ \t\r\n]/.test(textIn(children));
  if (isEmpty && rule.removeIfEmpty) return children;
  return [element(rule.tag, attributes, isEmpty && rule.padEmpty ? [textNode('\u00a0')] : children)];
}

export function cleanNodes(nodes: HtmlNode[], rules: RuleSet, dropped: Dropped = new Set()): HtmlNode[] {
  const clean = (node: HtmlNode): HtmlNode[] => {
    if (isElement(node)) return cleanElement(node, rules, dropped);
    return node.kind === 'comment' && isHarmfulComment(node.text) ? [] : [node];
  };
  return joinTexts(nodes.flatMap(clean));
}

const mostPasses = 8;

/** Applies a config's rules. What they allow stays as it was written, byte for byte. */
export function sanitize(given: string, config?: HtmlConfig): { html: string; dropped: string[] } {
  const rules = new RuleSet(config);
  const dropped: Dropped = new Set();
  let html = given;
  // Taking a tag away can make a parser build another tree, so this goes on until nothing changes.
  for (let pass = 0; ; pass++) {
    const parsed = parseHtmlText(html);
    const nodes = cleanNodes(parsed.nodes, rules, dropped);
    const cleaned = pass < mostPasses ? respell(parsed, nodes) : escapeText(textIn(nodes));
    if (cleaned === html) return { html, dropped: [...dropped] };
    html = cleaned;
  }
}
