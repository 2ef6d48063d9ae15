import { css } from 'lit';
import { askInDialog } from '../../../../src/dialogs/confirm.js';
import { create, parseHtml } from '../../../../src/dom/create.js';
import { all, labelOf, textOf } from '../../../../src/dom/query.js';
import { t } from '../../../../src/translations/translate.js';

const styles = css`
  cms-dialog.cms-server-dialog {
    fieldset {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 14px;
      min-width: 0;
      margin: 12px 0 0;
      padding: 0;
      border: 0;
    }
    input {
      max-width: 100%;
    }
    .alert:empty {
      display: none;
    }
    dl {
      display: flex;
      gap: 12px;
      margin: 0;
    }
  }
`;

/** Shows the form that the server has put in a button's `data-modal`. The browser submits it, as a page. */
export function showServerDialog(button: HTMLElement): void {
  const modal = parseHtml(button.dataset.modal ?? '');
  const heading = textOf(modal.querySelector('.modal-title')) || labelOf(button);
  const body = modal.querySelector('.modal-body') ?? modal;
  // The markup counts on a script to fold these away.
  for (const link of all(body, 'a.detailsLink')) {
    const details = link.nextElementSibling;
    if (details) link.replaceWith(create('details', {}, create('summary', {}, textOf(link)), details));
  }
  for (const input of all(body, '[type=file]')) input.ariaLabel ??= t('uploadChooseOne');
  void askInDialog(create('cms-dialog', { heading, class: 'cms-server-dialog' }, ...body.childNodes), styles);
}
