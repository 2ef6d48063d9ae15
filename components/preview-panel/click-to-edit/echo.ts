import { lineNow, spread } from './edits.js';
import { isRich, type TextControl } from './form/fields.js';
import type { Claim, Part } from './types.js';

interface Written {
  text: string;
  /** What each node said before, and what was put there. */
  before: string[];
  after: string[];
}

/** Says whether the page's own code lets this field be shown. */
type IsAllowed = (name: string, value: string) => boolean;

const valueOf = ({ field }: Claim): string => (field.element as TextControl).value;

/** What the part should say by this claim, or undefined if the page has it right. */
function textFor(claim: Claim): string | undefined {
  const { field, line, isPlain } = claim;
  if (!isPlain || valueOf(claim) === claim.value || isRich(field.element)) return undefined;
  return line ? lineNow(line, valueOf(claim)) : valueOf(claim);
}

/** Puts `text` where `value` stood, and keeps the spaces, quotes or words that the template has around it. */
function replaced(shown: string, value: string, text: string): string {
  const start = value.trim() ? shown.indexOf(value.trim()) : -1;
  if (start >= 0) return shown.slice(0, start) + text + shown.slice(start + value.trim().length);
  return /^\s*/.exec(shown)![0] + text + shown.slice(shown.trimEnd().length || shown.length);
}

/** Shows what is typed in the page. It changes the words of text nodes, and nothing else. */
export class Echo {
  private readonly written = new Map<Part, Written>();

  get isShowing(): boolean {
    return this.written.size > 0;
  }

  /** Returns the parts that it has written to. */
  show(parts: Part[], isAllowed: IsAllowed): Part[] {
    const changed: Part[] = [];
    const verdicts = new Map<string, boolean>();
    for (const part of parts) {
      const [text, ...others] = part.claims.map(textFor);
      if (text === undefined || others.some((other) => other !== text)) {
        this.restore(part);
      } else if (text !== this.written.get(part)?.text) {
        const claim = part.claims[0]!;
        const { name } = claim.field;
        if (!verdicts.has(name)) verdicts.set(name, isAllowed(name, valueOf(claim)));
        if (!verdicts.get(name)) this.restore(part);
        else changed.push(this.write(part, text));
      }
    }
    return changed;
  }

  restoreAll(): void {
    [...this.written.keys()].forEach((part) => this.restore(part));
  }

  private write(part: Part, text: string): Part {
    const { element, nodes, claims } = part;
    if (!nodes.length) nodes.push(element.appendChild(element.ownerDocument.createTextNode('')));
    const before = this.written.get(part)?.before ?? nodes.map(({ data }) => data);
    const after = spread(before, replaced(before.join(''), claims[0]!.value, text));
    nodes.forEach((node, index) => (node.data = after[index]!));
    this.written.set(part, { text, before, after });
    return part;
  }

  private restore(part: Part): void {
    const written = this.written.get(part);
    this.written.delete(part);
    if (!written) return;
    // What the site's script has written since then stays.
    part.nodes.forEach((node, index) => {
      if (node.data === written.after[index]) node.data = written.before[index]!;
    });
  }
}
