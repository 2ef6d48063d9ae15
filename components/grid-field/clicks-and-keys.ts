import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { closestTo } from '../../src/dom/query.js';
import { openClickedRow } from './open-rows.js';
import { handleEnter, runButton } from './sources/server/controls.js';
import { selectors } from './sources/server/markup.js';
import type { FeaturesLoader } from './features-loader.js';
import type { Grid } from './types.js';

/** Sends what the editor does in a grid's markup to the code that deals with it. A grid inside it has its own. */
export function handleClicksAndKeys(host: Grid, loader: FeaturesLoader): void {
  const isOurs = (event: Event): boolean => closestTo(event, 'cms-grid-field') === host;

  function onClick(event: MouseEvent): void {
    const button = closestTo<HTMLButtonElement>(event, selectors.action);
    if (closestTo(event, selectors.searchButton)) {
      void loader.load().then(() => loader.features?.focusSearch());
    } else if (button && host.server) {
      event.preventDefault();
      void runButton(host, host.server, button);
    } else if (!host.serverPaged) {
      openClickedRow(host, event);
    }
  }

  host.addEventListener('click', (event) => isOurs(event) && afterPageHandlers(event, onClick));
  host.addEventListener('keydown', (event) => {
    if (isOurs(event) && !event.defaultPrevented && host.server) handleEnter(host, host.server, event);
  });
  host.addEventListener('focusin', (event) => closestTo(event, selectors.relationSearch) && loader.load());
}
