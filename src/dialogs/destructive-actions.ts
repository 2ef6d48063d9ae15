import { t } from '../translations/translate.js';
import { labelOf } from '../dom/query.js';
import type { Question } from './confirm.js';

/** Server markup marks these by class alone: the question and the report are the client's job. */
const destructiveActions = {
  delete: {
    selector: '.action--delete',
    question: 'deleteQuestion',
    detail: 'deleteDetail',
    done: 'deleted',
  },
  archive: {
    selector: '.action--archive',
    question: 'archiveQuestion',
    detail: 'archiveDetail',
    done: 'archived',
  },
  unlink: {
    selector: '.gridfield-button-unlink',
    question: 'unlinkQuestion',
    detail: 'unlinkDetail',
    done: 'unlinked',
  },
} as const;

export type DestructiveKind = keyof typeof destructiveActions;

export function destructiveKindOf(control: Element): DestructiveKind | undefined {
  const kinds = Object.keys(destructiveActions) as DestructiveKind[];
  return kinds.find((kind) => control.matches(destructiveActions[kind].selector));
}

/** What to ask before `control` acts on the record called `title`: its `data-confirm`, or the usual question. */
export function questionFor(control: HTMLElement, title: string): Question | undefined {
  const kind = destructiveKindOf(control);
  const own = control.dataset.confirm;
  const common = { confirmLabel: labelOf(control) || undefined, danger: Boolean(kind) };
  if (own) return { heading: t('areYouSure'), text: own, ...common };
  if (!kind) return undefined;
  const { question, detail } = destructiveActions[kind];
  return { heading: t(question, { title }), text: t(detail), ...common };
}

export function reportFor(control: Element, title: string): string | undefined {
  const kind = destructiveKindOf(control);
  return kind && t(destructiveActions[kind].done, { title });
}
