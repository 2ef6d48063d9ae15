import { all } from '../../../../src/dom/query.js';
import { isRich, isText } from '../form/fields.js';
import type { Field, Part, Scene } from '../types.js';
import { isAside } from './asides.js';
import { keysOf, markAttribute, type Stretch } from './lines.js';
import { addTo, PageText, type Finding } from './page-text.js';

/** The values that the page may have been made from, the likeliest first. */
type ValuesOf = (field: Field) => string[];

function findFirst(text: PageText, field: Field, values: string[]): Finding[] {
  for (const value of values) {
    const found = text.find(field, value);
    if (found.length) return found;
  }
  return [];
}

/** A text belongs to one part alone: the largest. */
function partsOf(findings: Finding[]): Part[] {
  const groups = new Map<Stretch, Finding[]>();
  for (const finding of findings) addTo(groups, finding.stretch, finding);
  const taken = new Set<Text>();
  return [...groups]
    .sort(([one], [other]) => other.nodes.length - one.nodes.length)
    .flatMap(([{ element, nodes }, rivals]) => {
      if (nodes.some((node) => taken.has(node))) return [];
      nodes.forEach((node) => taken.add(node));
      const inRuns = rivals.filter(({ isInRun }) => isInRun);
      return { element, nodes, claims: (inRuns.length ? inRuns : rivals).map(({ claim }) => claim) };
    });
}

/** All of a marked element is its field's, whatever it says. */
function markedParts(element: Element, field: Field, values: string[]): Part[] {
  const text = new PageText(element);
  const found = findFirst(text, field, values);
  const claim = { field, value: found[0]?.claim.value ?? values[0]!, isPlain: false };
  const whole: Part = { element, nodes: [], claims: [claim] };
  if (found.length || !isText(field.element) || isRich(field.element)) return [...partsOf(found), whole];
  const lines = text.lines.filter(({ nodes }) => nodes.length);
  if (!lines.length) return [{ ...whole, claims: [{ ...claim, isPlain: !element.matches('img, :has(*)') }] }];
  const keys = keysOf(lines);
  const parts = lines.map(({ element: block, nodes }, index) => ({
    element: block,
    nodes,
    claims: [{ ...claim, line: { keys, index }, isPlain: true }],
  }));
  return [...parts, whole];
}

/** An aside counts only for a field that shows nowhere else. */
function withoutAsides(found: Finding[], address: string): Finding[] {
  if (found.length < 2) return found;
  const own = found.filter(
    ({ stretch: { nodes, element }, isInRun }) =>
      isInRun || !isAside(nodes[0]?.parentElement ?? element, address),
  );
  return own.length ? own : found;
}

export function matchPage(
  { page, address }: Pick<Scene, 'page' | 'address'>,
  fields: Field[],
  valuesOf: ValuesOf,
): Part[] {
  const marked = all(page, `[${markAttribute}]`).flatMap((element) => {
    const field = fields.find(({ name }) => name === element.getAttribute(markAttribute));
    return field ? markedParts(element, field, valuesOf(field)) : [];
  });
  const text = new PageText(page.body);
  const found = fields.flatMap((field) => withoutAsides(findFirst(text, field, valuesOf(field)), address));
  return [...marked, ...partsOf(found)];
}
