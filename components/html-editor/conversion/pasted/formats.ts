// Works out how pasted text looked, as a browser would: from tags, style sheets and attributes, and by inheritance.
import { elementsIn, textIn, type HtmlElement, type HtmlNode } from '../../../../src/html/tree.js';

export type Declarations = Map<string, string>;

/** From the outermost to the innermost. */
export const formatTags = ['strong', 'em', 'u', 's', 'sup', 'sub'] as const;

export type Formats = Partial<Record<(typeof formatTags)[number], boolean>>;

interface Rule {
  tag: string;
  className?: string;
  declarations: Declarations;
}

const formatsOfTags: [RegExp, Formats][] = [
  [/^(b|strong)$/, { strong: true }],
  [/^(i|em)$/, { em: true }],
  [/^(u|ins)$/, { u: true }],
  [/^(s|strike|del)$/, { s: true }],
  [/^sup$/, { sup: true, sub: false }],
  [/^sub$/, { sub: true, sup: false }],
];

function declarationsIn(text: string): Declarations {
  const pairs = text
    .toLowerCase()
    .split(';')
    .map((declaration) => declaration.split(':'));
  return new Map(
    pairs.map(([name = '', value = '']) => [name.trim(), value.replace('!important', '').trim()]),
  );
}

/** Those with one tag, one class or both, which is all that office programs write. The weaker come first. */
function rulesIn(nodes: HtmlNode[]): Rule[] {
  const sheets = elementsIn(nodes).filter(({ tag }) => tag === 'style');
  const text = textIn(sheets).replace(/\/\*[^]*?\*\/|<!--|-->/g, '');
  const rules = text.split('}').flatMap((block) => {
    const [selectors = '', body = ''] = block.split('{');
    return selectors.split(',').flatMap((selector) => {
      const [whole, tag = '', className] = /^(\w*)(?:\.([\w-]+))?$/.exec(selector.trim().toLowerCase()) ?? [];
      return whole ? { tag, className, declarations: declarationsIn(body) } : [];
    });
  });
  const weightOf = ({ tag, className }: Rule): number => (className ? 2 : 0) + (tag ? 1 : 0);
  return rules.sort((one, other) => weightOf(one) - weightOf(other));
}

export class Styles {
  private readonly rules: Rule[];

  constructor(nodes: HtmlNode[]) {
    this.rules = rulesIn(nodes);
  }

  of({ tag, attributes }: HtmlElement): Declarations {
    const classes = attributes.get('class')?.toLowerCase().split(/\s+/) ?? [];
    const matching = this.rules.filter(
      (rule) => (!rule.tag || rule.tag === tag) && (!rule.className || classes.includes(rule.className)),
    );
    const all = [
      ...matching.map(({ declarations }) => declarations),
      declarationsIn(attributes.get('style') ?? ''),
    ];
    return new Map(all.flatMap((declarations) => [...declarations]));
  }
}

export function formatsOf(tag: string, style: Declarations, inherited: Formats): Formats {
  const formats = { ...inherited, ...formatsOfTags.find(([pattern]) => pattern.test(tag))?.[1] };
  const own = (name: string): string | undefined =>
    style.get(name) === 'inherit' ? undefined : style.get(name);
  const [weight, slant] = [own('font-weight') ?? own('font'), own('font-style') ?? own('font')];
  if (weight) formats.strong = /\b(bold(er)?|[6-9]00)\b(?!p|%)/.test(weight);
  if (slant) formats.em = /italic|oblique/.test(slant);
  // A line is drawn through all that is inside, and cannot be taken off there.
  const lines = own('text-decoration-line') ?? own('text-decoration');
  if (lines) {
    formats.u = inherited.u || lines.includes('underline');
    formats.s = inherited.s || lines.includes('line-through');
  }
  const raised = own('vertical-align');
  if (raised === 'super' || raised === 'sub')
    Object.assign(formats, { sup: raised === 'super', sub: raised === 'sub' });
  return formats;
}
