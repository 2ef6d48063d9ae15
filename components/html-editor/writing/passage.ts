import { parseHtmlText } from '../../../src/html/parse.js';
import { respell } from '../../../src/html/respell.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { cleanNodes } from '../../../src/html/sanitize.js';
import type { HtmlNode } from '../../../src/html/tree.js';
import { withSpacesOf } from './spaces.js';

/** How a text is spelt as a whole. */
export interface Spelling {
  rules: RuleSet;
  entities: Map<string, string>;
  /** Whether the editor has typed a no-break space on purpose. */
  meansNoBreaks: boolean;
}

/** Writes nodes that the editor has made of `source`, as close to that as can be. */
export function writePassage(
  source: string,
  nodes: HtmlNode[],
  { rules, entities, meansNoBreaks }: Spelling,
): string {
  const parsed = parseHtmlText(source);
  const spaced = withSpacesOf(cleanNodes(parsed.nodes, rules), cleanNodes(nodes, rules), meansNoBreaks);
  return respell(parsed, spaced, entities);
}
