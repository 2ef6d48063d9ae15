// Where the stock client is running, what it does comes out as the kit's events.
import { safely } from '../../src/dom/safely.js';
import { emitOn } from '../../src/events/bus.js';
import { isStockRunning } from '../../src/navigation/stock-client.js';
import { errorMessageSelector } from '../../src/protocol/form-replies.js';
import type { JQuery, JQuerySet } from '../jquery-types.js';

interface StockArgument {
  state?: { path?: string; pjax?: string };
  form?: JQuerySet;
  button?: HTMLButtonElement | JQuerySet<HTMLButtonElement>;
  URL?: string;
}

export function hearStockEvents($: JQuery): void {
  let action = '';
  const hear = (
    type: string,
    selector: string,
    act: (target: HTMLElement, argument: StockArgument) => void,
  ): void =>
    void $(document).on(type, ({ target }, argument?: StockArgument) => {
      if (isStockRunning() && (target as Element).matches?.(selector))
        act(target as HTMLElement, argument ?? {});
    });
  const urlOf = ({ state }: StockArgument): string =>
    new URL(state?.path ?? location.href, document.baseURI).href;
  hear('beforestatechange', '.cms-container', (target, argument) =>
    emitOn(target, 'cms.panel-loading', {
      url: urlOf(argument),
      fragments: (argument.state?.pjax || 'Content').split(','),
    }),
  );
  hear('afterstatechange', '.cms-container', (target, argument) =>
    emitOn(target, 'cms.panel-loaded', { url: urlOf(argument) }),
  );
  hear('submitform', '.cms-container', (target, { form, button }) => {
    action = ($(button)[0] as HTMLButtonElement | undefined)?.name ?? '';
    emitOn($(form)[0] ?? target, 'cms.form-submitting', { action });
  });
  hear('aftersubmitform', '*', (form) => {
    const fault = [...safely(form).querySelectorAll(errorMessageSelector)].find(({ textContent }) =>
      textContent!.trim(),
    );
    if (!fault && !safely(form).matches('.validationerror')) emitOn(form, 'cms.form-saved', { action });
    else
      emitOn(form, 'cms.form-failed', { action, invalid: true, message: fault?.textContent!.trim() ?? '' });
  });
  hear('reload', '.grid-field', (grid) =>
    emitOn(grid, 'cms.grid-reloaded', { name: grid.dataset.name ?? '' }),
  );
  hear('afterIframeAdjustedForPreview', '.cms-preview', (target, page) =>
    emitOn(target, 'cms.preview-loaded', { url: page.URL ?? '' }),
  );
}
