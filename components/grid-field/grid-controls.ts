import { confirmAction } from '../../src/dialogs/confirm.js';
import { questionFor, reportFor } from '../../src/dialogs/destructive-actions.js';
import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { closestTo, isModifiedClick, labelOf } from '../../src/dom/query.js';
import { webUrl } from '../../src/dom/urls.js';
import type { CmsElement } from '../../src/element/cms-element.js';
import { notify } from '../../src/events/bus.js';
import type { GridActionKind } from '../../src/events/event-map.js';
import { t } from '../../src/translations/translate.js';
import { actionEntries, downloadUrl } from './request-body.js';
import { kindOf, selectors, titleOf } from './server-markup.js';
import type { ServerSource } from './server-source.js';

const interactive = 'a, button, input, select, textarea, label, summary, [contenteditable], cms-action-menu';

/** Turns the editor's clicks and keys in a server-rendered grid into requests. */
export class GridControls {
  constructor(
    private readonly host: CmsElement & { readonly name: string },
    private readonly source: ServerSource,
  ) {
    host.addEventListener(
      'click',
      (event) => this.isOurs(event) && afterPageHandlers(event, () => this.onClick(event)),
    );
    host.addEventListener('keydown', (event) => this.isOurs(event) && this.onKey(event));
  }

  private isOurs(event: Event): boolean {
    return !event.defaultPrevented && closestTo(event, 'cms-grid-field') === this.host;
  }

  /** Whether no listener objects to the action. */
  private announce(action: GridActionKind, control: Element): boolean {
    const id = control.closest<HTMLElement>(selectors.row)?.dataset.id ?? null;
    return this.host.emitCmsEvent('cms.grid-action', {
      name: this.host.name,
      action,
      title: labelOf(control),
      id,
    });
  }

  private onClick(event: MouseEvent): void {
    const button = closestTo<HTMLButtonElement>(event, selectors.action);
    const link = closestTo<HTMLAnchorElement>(event, selectors.detailLink);
    const row = closestTo(event, selectors.row);
    if (button) {
      event.preventDefault();
      void this.run(button);
    } else if (link) {
      if (isModifiedClick(event) || link.target) return;
      event.preventDefault();
      this.open(link);
    } else if (row && !row.contains(closestTo(event, interactive))) {
      this.openRow(row, event);
    }
  }

  private openRow(row: HTMLElement, event: MouseEvent): void {
    const link = row.querySelector<HTMLAnchorElement>(selectors.rowLink);
    const selection = getSelection();
    const isSelectingText = selection?.type === 'Range' && row.contains(selection.anchorNode);
    if (!link || isSelectingText || !webUrl(link.href)) return;
    if (event.ctrlKey || event.metaKey) window.open(link.href, '_blank', 'noopener');
    else if (!isModifiedClick(event)) this.open(link);
  }

  private open(link: HTMLAnchorElement): void {
    if (this.announce('open', link)) this.host.emitCmsEvent('cms.navigate', { url: link.href });
  }

  private async run(button: HTMLButtonElement): Promise<void> {
    const kind = kindOf(button);
    const action = actionEntries(button);
    if (!this.announce(kind, button)) return;
    if (kind === 'download') return this.download(button);
    if (kind === 'sort' || kind === 'page') return void this.source.load({ action });

    const row = button.closest<HTMLTableRowElement>(selectors.row);
    const title = titleOf(row);
    const question = questionFor(button, title);
    if (question && !(await confirmAction(question))) return;
    const writeKey = JSON.stringify([row?.dataset.id, labelOf(button) || button.name]);
    await this.source.load({ action, writeKey, report: reportFor(button, title) });
  }

  private download(button: HTMLButtonElement): void {
    const url = this.source.grid && downloadUrl(this.source.grid, button);
    // In a tab of its own, an error page cannot replace a form that has unsaved work.
    if (url) window.open(url, '_blank', 'noopener');
  }

  private onKey(event: KeyboardEvent): void {
    const input = closestTo<HTMLInputElement>(event, `${selectors.pageNumber}, ${selectors.searchInputs}`);
    if (event.key !== 'Enter' || event.isComposing || !(input instanceof HTMLInputElement)) return;
    // Enter would otherwise submit the enclosing form.
    event.preventDefault();
    if (!input.matches(selectors.pageNumber)) return;
    const page = Number(input.value);
    if (!Number.isSafeInteger(page) || page < 1) notify(t('gridBadPage'), 'warning');
    else if (this.announce('page', input)) void this.source.load({ page });
  }
}
