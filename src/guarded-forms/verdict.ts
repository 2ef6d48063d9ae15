// Whether the answer to a save shows that the work was stored. docs/guarded-forms.md has the rules.
import { all, textOf } from '../dom/query.js';
import { renderedValuesOf } from '../forms/control-values.js';
import { controlSelector, type Control } from '../forms/entries.js';
import { isAlike, type FieldValues } from '../forms/field-values.js';
import { signsIn, type Signs } from '../protocol/page-signs.js';
import { singleton } from '../singleton.js';

export type Verdict = 'saved' | 'refused' | 'unproven';

/** What a save has led to. */
export interface SaveAnswer {
  url: string;
  /** 0 if the browser does not tell. */
  status: number;
  redirected: boolean;
  /** The page, or the markup of an ajax reply. */
  markup: ParentNode;
  /** Of an ajax reply only. */
  headers?: Headers;
  text?: string;
}

/** Gives nothing to leave the answer to the kit. */
export type SaveJudge = (answer: SaveAnswer) => Verdict | null | undefined | false;

/** What was sent, and from where. */
export interface Sending {
  changes: FieldValues;
  /** The messages that were showing, and so are no answer to it. */
  signs: Signs;
}

const judges = singleton('save-judges', () => new Set<SaveJudge>());

/** Returns the way to remove it. */
export function addJudge(judge: SaveJudge): () => void {
  if (typeof judge !== 'function') throw new TypeError('forms.judge() needs a function.');
  judges.add(judge);
  return () => void judges.delete(judge);
}

/** A judge that fails has proved nothing. */
export function verdictOfPage(answer: SaveAnswer): Verdict | undefined {
  for (const judge of judges) {
    try {
      const verdict = judge(answer);
      if (!verdict) continue;
      if (['saved', 'refused', 'unproven'].includes(verdict)) return verdict;
      throw new TypeError(`A judge gave "${verdict}". Allowed: saved, refused, unproven.`);
    } catch (error) {
      reportError(error);
      return 'unproven';
    }
  }
  return undefined;
}

/** For each change that the markup has a control for, whether it shows other values there than before the change. */
export function effectsIn(markup: ParentNode, changes: FieldValues): boolean[] {
  const controls = all<Control>(markup, controlSelector);
  return [...changes].flatMap(([name, { was = [], secret }]) => {
    const named = secret ? [] : controls.filter((control) => control.name === name);
    return named.length ? !isAlike(was, named.flatMap(renderedValuesOf)) : [];
  });
}

/** As a list does that has a new record in it. */
function listsWork(markup: ParentNode, changes: FieldValues): boolean {
  const added = [...changes.values()].filter(({ was = [] }) => !was.join(''));
  const typed = added.flatMap(({ values }) => values.map((value) => value.trim()));
  const telling = new Set(typed.filter((value) => /\p{L}/u.test(value) && value.length > 2));
  return all(markup, 'td, th, li, a, h1, h2').some((each) => telling.has(textOf(each)));
}

/** For an answer with no word from the server on the save. `hasForm` is whether the form that was sent is on it. */
export function verdictBySigns(
  { markup, redirected }: Pick<SaveAnswer, 'markup' | 'redirected'>,
  { changes, signs: before }: Sending,
  hasForm: boolean,
): Verdict {
  const signs = signsIn(markup);
  const hasNew = (kind: keyof Signs): boolean => signs[kind].some((text) => !before[kind].includes(text));
  if (hasNew('errors')) return 'refused';
  if (hasNew('doubts')) return 'unproven';
  if (hasNew('successes')) return 'saved';
  // Without a redirect, the form may only repeat what it was sent.
  if (!redirected || signs.errors.length) return 'unproven';
  // Some servers refuse by a redirect too, and fill the form from the session. Its next opening will tell.
  if (hasForm && hasNew('messages')) return 'unproven';
  const effects = effectsIn(markup, changes);
  const showsWork = (hasForm || effects.length > 0) && effects.every(Boolean);
  return signs.successes.length || showsWork || listsWork(markup, changes) ? 'saved' : 'unproven';
}
