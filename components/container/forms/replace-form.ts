import { openQuestions } from '../../../src/dialogs/open-questions.js';
import { parseHtml } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { noteWorkIn } from '../../../src/element/hand-over.js';
import type { GuardedForms } from '../../../src/guarded-forms/guarded-forms.js';
import type { Origin } from '../../../src/guarded-forms/tracker.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { applySwaps, type Swap } from '../panels/regions.js';
import { noteViewState } from './view-state.js';
import { selectors } from '../markup.js';

/** What a new form's values are worth, and which fields it is an answer to. */
export interface Provenance {
  origin: Origin;
  sent: string[];
}

export const idOf = (form: Element): string | null => safely(form).getAttribute('id');

/** The new form that continues `form`: the one with its id, or failing that, with `orAny`, the first. */
export function successorIn(
  swaps: Swap[],
  form: HTMLFormElement,
  orAny: boolean,
): HTMLFormElement | undefined {
  const candidates = swaps.flatMap(({ markup }) => all<HTMLFormElement>(markup, selectors.editForm));
  const id = idOf(form);
  return candidates.find((candidate) => id && idOf(candidate) === id) ?? (orAny ? candidates[0] : undefined);
}

/** The reply's form with the same id or, for a form that has none, with the same action. */
export function copyIn({ text }: CmsResponse, form: HTMLFormElement): DocumentFragment | undefined {
  const key = idOf(form) ? 'id' : 'action';
  const page = parseHtml(text);
  const copy = all(page, selectors.editForm).find(
    (each) => safely(each).getAttribute(key) === safely(form).getAttribute(key),
  );
  if (!copy) return undefined;
  page.replaceChildren(copy);
  return page;
}

export async function questionsAnswered(): Promise<void> {
  while (openQuestions.size) {
    await Promise.allSettled(openQuestions);
    // For whoever asked to act on the answer.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

export const hasTakenOver = (successor: HTMLFormElement, form: HTMLFormElement): boolean =>
  safely(successor).isConnected && !safely(form).isConnected;

/** Swaps so that `successor` takes over from `form`: its unsaved input, its elements' work under way, and its focus. */
export async function replaceForm(
  forms: GuardedForms,
  swaps: Swap[],
  form: HTMLFormElement,
  successor: HTMLFormElement | undefined,
  { sent, origin }: Provenance,
): Promise<void> {
  await questionsAnswered();
  const handOvers = noteWorkIn(form);
  const restoreView = noteViewState(form);
  const moveUnsaved = forms.track(form).noteUnsaved();
  await applySwaps(swaps, () => {
    if (successor && hasTakenOver(successor, form)) {
      for (const each of handOvers) each.move?.(successor);
      forms.track(successor, (tracked) => {
        tracked.answers(sent, origin);
        moveUnsaved(tracked);
      });
      queueMicrotask(() => {
        for (const each of handOvers) each.resume?.(successor);
        restoreView(successor);
      });
    }
    forms.scan(false);
  });
  forms.scan(true);
}
