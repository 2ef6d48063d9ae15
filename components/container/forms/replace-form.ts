import { openQuestions } from '../../../src/dialogs/open-questions.js';
import { parseHtml } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { noteWorkIn } from '../../../src/element/hand-over.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { applySwaps, type Swap } from '../panels/regions.js';
import type { EditForms } from './edit-forms.js';
import { noteViewState } from './view-state.js';
import { selectors } from '../markup.js';

/** The new form that continues `form`: the one with its id, or failing that, with `orAny`, the first. */
export function successorIn(
  swaps: Swap[],
  form: HTMLFormElement,
  orAny: boolean,
): HTMLFormElement | undefined {
  const candidates = swaps.flatMap(({ markup }) => all<HTMLFormElement>(markup, selectors.editForm));
  const id = form.getAttribute('id');
  return (
    candidates.find((candidate) => id && candidate.getAttribute('id') === id) ??
    (orAny ? candidates[0] : undefined)
  );
}

/** The reply's form with the same id or, for a form that has none, with the same action. */
export function copyIn({ text }: CmsResponse, form: HTMLFormElement): DocumentFragment | undefined {
  const key = form.hasAttribute('id') ? 'id' : 'action';
  const copy = all(parseHtml(text), selectors.editForm).find(
    (each) => each.getAttribute(key) === form.getAttribute(key),
  );
  const markup = copy?.ownerDocument.createDocumentFragment();
  markup?.append(copy!);
  return markup;
}

export async function questionsAnswered(): Promise<void> {
  while (openQuestions.size) {
    await Promise.allSettled(openQuestions);
    // For whoever asked to act on the answer.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

/** Swaps so that `successor` takes over from `form`: its unsaved input, its elements' work under way, and its focus. */
export async function replaceForm(
  forms: EditForms,
  swaps: Swap[],
  form: HTMLFormElement,
  successor?: HTMLFormElement,
): Promise<void> {
  await questionsAnswered();
  const handOvers = noteWorkIn(form);
  const restoreView = noteViewState(form);
  const moveUnsaved = forms.track(form).noteUnsaved();
  await applySwaps(swaps, () => {
    if (successor?.isConnected && !form.isConnected) {
      for (const each of handOvers) each.move?.(successor);
      forms.track(successor, moveUnsaved);
      queueMicrotask(() => {
        for (const each of handOvers) each.resume?.(successor);
        restoreView(successor);
      });
    }
    forms.scan(false);
  });
  forms.scan(true);
}
