// What has been learnt about a page, kept while the tab lasts, since an ordinary save loads the admin anew.
import { recall, remember } from '../../../src/dom/storage.js';
import type { Claim, Field, Part } from './types.js';

type Notes = Record<string, string | undefined>;

const answersKey = 'cms-preview-answers';
const shownKey = 'cms-preview-shown';

function read(key: string): Notes {
  try {
    return { ...JSON.parse(recall(key, 'sessionStorage') ?? '{}') };
  } catch {
    return {};
  }
}

const write = (key: string, notes: Notes): void =>
  void remember(key, JSON.stringify(notes), 'sessionStorage');

export const idOf = ({ name, nth }: Field): string => `${nth} ${name}`;

/** The same in every page that is made from one template. */
function questionOf({ element, nodes, claims }: Part): string {
  const steps = claims.map(({ field }) => idOf(field));
  for (let node: Node | null = nodes[0] ?? element; node; node = node.parentElement) {
    const alike = [...node.parentNode!.childNodes].filter(({ nodeName }) => nodeName === node!.nodeName);
    steps.push(`${node.nodeName}${alike.indexOf(node as ChildNode)}`);
  }
  return steps.join();
}

export function rememberAnswer(part: Part, { field }: Claim): void {
  write(answersKey, { ...read(answersKey), [questionOf(part)]: idOf(field) });
}

export function recallAnswer(part: Part): Claim | undefined {
  const answer = read(answersKey)[questionOf(part)];
  return part.claims.find(({ field }) => idOf(field) === answer);
}

/** A form that the server has refused comes back with values that the page does not have. Only one page's are kept. */
export function rememberShown(address: string, parts: Part[]): void {
  const claims = parts.flatMap((part) => part.claims);
  write(shownKey, { address, ...Object.fromEntries(claims.map(({ field, value }) => [idOf(field), value])) });
}

export function recallShown(address: string): Notes {
  const notes = read(shownKey);
  return notes.address === address ? notes : {};
}
