// What the editor does goes through the entwine methods, so that a site's own versions of them run.
import type { Entry } from '../../src/forms/entries.js';
import { hooks } from '../../src/hooks.js';
import { isStockRunning } from '../../src/navigation/stock-client.js';
import type { Entwined } from '../jquery-types.js';
import { entwined } from './settings.js';

export interface ReloadOptions {
  url?: string;
  data?: object | string;
  /** Set if the grid itself has asked. An override passes it on with the other options. */
  sendForGrid?(action: Entry[]): Promise<boolean>;
}

function withRules(element: Element | null): Entwined | undefined {
  const [$] = entwined;
  return $?.fn.getProps && element && !isStockRunning() ? $(element).entwine('.ss') : undefined;
}

export function runOverrides(): void {
  hooks.overrides.loadPanel = (container, url, fragments) => {
    const set = withRules(container);
    set?.loadPanel!(url, '', { pjax: fragments?.join() });
    return set && true;
  };
  hooks.overrides.submitForm = (container, form, button) => {
    const set = withRules(container);
    set?.submitForm!(withRules(form), button);
    return set && true;
  };
  hooks.overrides.reload = (grid, action, send) => {
    const set = withRules(grid.querySelector('fieldset.grid-field'));
    let outcome = Promise.resolve(false);
    const options: ReloadOptions = {
      data: action.map(([name, value]) => ({ name, value })),
      sendForGrid: (entries) => (outcome = send(entries)),
    };
    set?.reload!(options);
    return set && outcome;
  };
}
