import { confirmAction } from '../../../../src/dialogs/confirm.js';
import { destructiveKindOf, questionFor, reportFor } from '../../../../src/dialogs/destructive-actions.js';
import { keyOf } from '../../../../src/dom/keys.js';
import { closestTo, labelOf } from '../../../../src/dom/query.js';
import { notify } from '../../../../src/events/bus.js';
import { t } from '../../../../src/translations/translate.js';
import { rowSelector, titleOf } from '../../table-parts.js';
import type { Grid, ServerRows } from '../../types.js';
import { kindOf, selectors } from './markup.js';
import { actionEntries, downloadUrl } from './request-body.js';
import { stateOf } from './state.js';

/** Does what a button of the server's markup stands for. */
export async function runButton(host: Grid, server: ServerRows, button: HTMLButtonElement): Promise<void> {
  const kind = kindOf(button);
  const action = actionEntries(button);
  const row = button.closest<HTMLTableRowElement>(rowSelector);
  const id = row?.dataset.id;
  if (!host.announce({ action: kind, title: labelOf(button), id })) return;
  if (kind === 'import') return (await host.loadServerExtras())?.showServerDialog(button);
  if (kind === 'sort' || kind === 'page') return void server.requestAsEditor({ action });
  if (kind === 'download') {
    const url = server.fieldset && downloadUrl(server.fieldset, button);
    // In a tab of its own, an error page cannot replace a form that has unsaved work.
    return void (url && window.open(url, '_blank', 'noopener'));
  }

  const title = titleOf(row);
  const question = questionFor(button, title);
  if (question && !(await confirmAction(question))) return;
  const writeKey = JSON.stringify([id, labelOf(button) || button.name]);
  await server.requestAsEditor({
    action,
    writeKey,
    report: reportFor(button, title),
    goneRowId: destructiveKindOf(button) && id,
  });
}

/** Enter in one of the grid's own boxes would otherwise submit the enclosing form. */
export function handleEnter(host: Grid, server: ServerRows, event: KeyboardEvent): void {
  const input = closestTo(event, `${selectors.pageNumber}, ${selectors.searchInputs}`);
  if (keyOf(event) !== 'Enter' || !(input instanceof HTMLInputElement)) return;
  event.preventDefault();
  if (!input.matches(selectors.pageNumber)) return;
  const page = Number(input.value);
  if (!Number.isSafeInteger(page) || page < 1) return notify(t('gridBadPage'), 'warning');
  if (!host.announce({ action: 'page', title: labelOf(input) })) return;
  const state = stateOf(host);
  state.GridFieldPaginator = { ...state.GridFieldPaginator, currentPage: page };
  void server.requestAsEditor({ state });
}
