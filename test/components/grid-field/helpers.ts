import '../../../components/index.js';
import {
  afterTest,
  allInShadow,
  click,
  frame,
  inShadow,
  mount,
  until,
  words,
} from '../../support/browser.js';

afterEach(() => sessionStorage.clear());

export const column = (grid, index = 0) =>
  grid.getItems().map((row) => words(row.querySelectorAll('td:not(.cms-grid-added)')[index]));
export const tool = (grid, label) =>
  allInShadow(grid, 'button, select').find((each) => each.ariaLabel === label || words(each) === label);
export const inRow = (grid, id, selector) => grid.querySelector(`[data-id="${id}"] ${selector}`);
export const sortButton = (grid, title) =>
  [...grid.querySelectorAll('.grid-field__sort')].find((each) => words(each) === title);

/** Runs `action`, and waits for the rows that it asks for. */
export async function loaded(grid, action) {
  const done = new Promise((resolve) => grid.addEventListener('cms.grid-reloaded', resolve, { once: true }));
  await action();
  await done;
  await frame();
}

export const set = (grid, properties) => loaded(grid, () => Object.assign(grid, properties));
export const pressTool = (grid, label) => loaded(grid, () => click(tool(grid, label)));

export async function gridOf(markup) {
  const grid = await mount(markup, 'cms-grid-field');
  await until(() => inShadow(grid, '.top') && inShadow(grid, '[aria-busy=false]'));
  await frame();
  return grid;
}

export async function dataGrid(attributes, properties) {
  const grid = await mount(
    `<form><cms-grid-field name="list" ${attributes}></cms-grid-field></form>`,
    'cms-grid-field',
  );
  await set(grid, properties);
  return grid;
}

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, title: `Row ${index + 1}` }));

export function speak(language) {
  document.documentElement.lang = language;
  afterTest(() => (document.documentElement.lang = 'en'));
}

/** The lines of the file that Export saves. */
export async function exported(grid) {
  const { createObjectURL } = URL;
  const file = new Promise((resolve) => (URL.createObjectURL = (blob) => (resolve(blob), '#')));
  const { click: follow } = HTMLElement.prototype;
  HTMLAnchorElement.prototype.click = () => {};
  await click(tool(grid, 'Export'));
  const text = await (await file).text();
  [URL.createObjectURL, HTMLAnchorElement.prototype.click] = [createObjectURL, follow];
  return text.trim().split('\r\n');
}
