import { all } from '../../../../src/dom/query.js';
import { isSameOrigin, webUrl } from '../../../../src/dom/urls.js';
import {
  controlSelector,
  entriesOf,
  formEntries,
  type Control,
  type Entry,
} from '../../../../src/forms/entries.js';
import { tokenInputs } from '../../../../src/protocol/tokens.js';
import { selectors } from './markup.js';

/** What names the action of `button` to the server. */
export function actionEntries(button: HTMLButtonElement): Entry[] {
  const entries: Entry[] = [[button.name, button.value]];
  if (button.dataset.actionState) entries.push(['ActionState', button.dataset.actionState]);
  return entries;
}

/** The enclosing form without its search boxes, then the page's query. `state` replaces the grid's own. */
export function contextEntries(grid: HTMLFieldSetElement, state?: object): Entry[] {
  const searchNames = all<Control>(grid.form ?? grid, selectors.searchInputs).map(({ name }) => name);
  const stateName = grid.querySelector<HTMLInputElement>(selectors.state)?.name;
  const controls = grid.form
    ? formEntries(grid.form)
    : all<Control>(grid.closest('cms-grid-field')!, controlSelector).flatMap(entriesOf);
  const posted = controls
    .filter(([name]) => !searchNames.includes(name))
    .map(([name, value]): Entry => [name, state && name === stateName ? JSON.stringify(state) : value]);
  return [...posted, ...new URLSearchParams(location.search)];
}

/** Export and print are plain browser requests, with the state, the action and the token in the query. */
export function downloadUrl(grid: HTMLFieldSetElement, button: HTMLButtonElement): URL | null {
  const url = webUrl(grid.dataset.url);
  if (!url) return null;
  const tokens = isSameOrigin(url) ? tokenInputs(grid.form ?? document).slice(0, 1) : [];
  const entries = [
    ...new URLSearchParams(location.search),
    ...all<Control>(grid, selectors.state).flatMap(entriesOf),
    ...actionEntries(button),
    ...tokens.flatMap(entriesOf),
  ];
  for (const [name, value] of entries) url.searchParams.append(name, value);
  return url;
}
