import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { exchange } from './recordings.js';
import { serveStockScreen } from './stock-site.js';

/** Opens a recorded admin page, adopted by the kit. */
export async function openStockScreen(t, id, { scripts = '', alter, ...options } = {}) {
  const [site, page] = [await startSite(t), await newPage(t, options)];
  const request = serveStockScreen(site, id, scripts, alter);
  await page.goto(site.origin + request.url);
  site.route(request.path, null);
  const next = await hear(page, 'cms.panel-loaded', 'cms.panel-failed', 'cms.form-saved', 'cms.form-failed');
  return {
    site,
    page,
    next: (name) => next(`cms.${name}`),
    path: () => new URL(page.url()).pathname,
    crumb: () => page.locator('.crumb.last').innerText(),
    navigate: (url, fragments) =>
      page.evaluate((detail) => CmsElements.emit('cms.navigate', detail), { url, fragments }),
  };
}

/** Too narrow for a preview, for pages whose own was not recorded. */
export const noPreview = { viewport: { width: 1000, height: 900 } };

/** The scripts of modules are not among the recordings. */
export const blockModules = (page) => page.evaluate(() => CmsElements.requirements.block(/\/_resources\//));

export const isDirty = (page) => page.locator('cms-container').evaluate(({ dirty }) => dirty);
export const valuesIn = (fields, name) => fields.filter(([each]) => each === name).map(([, value]) => value);

/** Presses Save, and gives the request, which is still to be answered. */
export async function save({ site, page }) {
  const action = await page.locator('form.cms-edit-form').evaluate((form) => form.action);
  await page.locator('[name=action_doSave], [name^=action_save], [name=action_doAdd]').click();
  return site.next(new URL(action).pathname);
}

/** What steers the view, what the server has written for the client, and rich text, which the stock client respells. */
const notCompared =
  /^(Search_|SearchBox_|gridfield_relationsearch|Action$|BackURL|Body$|TreeTitle|\w+Link$)|GridState/;

/** The values under each name, in their order. */
export function byName(fields) {
  const names = fields.map(([name]) => name).filter((name) => !notCompared.test(name));
  return Object.fromEntries(names.map((name) => [name, valuesIn(fields, name)]));
}

export const stockFields = (site, id) => exchange(site, id).request.body.fields;

/** Answers a recording's address, whatever the query, as it was answered then. */
export function answerAs(site, id) {
  const { request, reply } = exchange(site, id);
  site.route(request.path, reply);
}

export async function pick(page, label, text, option = text) {
  await page.getByRole('combobox', { name: label, exact: true }).fill(text);
  await page.getByRole('option', { name: option }).first().click();
  await page.keyboard.press('Escape');
}
