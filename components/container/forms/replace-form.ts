import { openQuestions } from '../../../src/dialogs/open-questions.js';
import { parseHtml } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { editFormSelector } from './form-markup.js';
import { applySwaps, type Swap } from '../panels/regions.js';
import type { FormTools } from './form-tools.js';
import { noteViewState } from './view-state.js';

/** The new form that continues `form`: the one with its id, or failing that, with `orAny`, the first. */
export function successorIn(
  swaps: Swap[],
  form: HTMLFormElement,
  orAny: boolean,
): HTMLFormElement | undefined {
  const candidates = swaps.flatMap(({ markup }) => all<HTMLFormElement>(markup, editFormSelector));
  const id = form.getAttribute('id');
  return (
    candidates.find((candidate) => id && candidate.getAttribute('id') === id) ??
    (orAny ? candidates[0] : undefined)
  );
}

/** The reply's form with the same id or, for a form that has none, with the same action. */
export function copyIn({ text }: CmsResponse, form: HTMLFormElement): DocumentFragment | undefined {
  const key = form.hasAttribute('id') ? 'id' : 'action';
  const copy = all(parseHtml(text), editFormSelector).find(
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

/** Swaps so that `successor` takes over from `form`: its unsaved input, its uploads, editors and grids, and its focus. */
export async function replaceForm(
  forms: FormTools,
  swaps: Swap[],
  [form, successor]: [HTMLFormElement, HTMLFormElement | undefined],
): Promise<void> {
  await questionsAnswered();
  const grids = [...form.querySelectorAll('cms-grid-field')].map((grid) => grid.prepareHandOver?.(form));
  const editors = [...form.querySelectorAll('cms-html-editor')].map((editor) => editor.prepareHandOver?.());
  const restoreView = noteViewState(form);
  const handOver = forms.track(form).prepareHandOver();
  const takesOver = (): boolean => Boolean(successor?.isConnected) && !form.isConnected;
  await applySwaps(swaps, () => {
    const refocus = takesOver() ? editors.map((move) => move?.(successor!)) : [];
    if (takesOver()) forms.track(successor!, handOver);
    forms.guard.scan(false);
    // Once tabs have hidden their other panels, and before the editor's next key.
    queueMicrotask(() => {
      for (const each of refocus) each?.();
      if (!takesOver()) return;
      restoreView(successor!);
      for (const move of grids) void move?.(successor!);
    });
  });
  forms.guard.scan(true);
}
