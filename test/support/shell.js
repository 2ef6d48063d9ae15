// A small admin on a MockServer, for tests of the container.
import { startSite } from './fixture-site.js';
import { escapeHtml } from './grid-markup.js';
import { hear, newPage } from './launch.js';
import { bridge, jquery, kit, styles } from './script-tags.js';

const events =
  'panel-loaded panel-failed form-saved form-failed preview-loaded preview-changed deferred-loaded';

export function formMarkup(
  name,
  { title = name, token = 'token', fields = '', actions = '', attributes = '', previewable = false } = {},
) {
  const navigator = `<div class="cms-navigator">
    <a data-name="StageLink" href="/site/${name}?stage=Stage">Draft</a><a data-name="LiveLink" href="/site/${name}?stage=Live">Published</a></div>`;
  return `<form id="Form" class="cms-edit-form ${previewable ? 'cms-previewable' : ''}" method="post" action="/save/${name}" data-pjax-fragment="CurrentForm" ${attributes}>
    <label>Title <input id="Form_Title" name="Title" value="${escapeHtml(title)}"></label>${fields}${previewable === true ? navigator : ''}
    <input type="hidden" name="ID" value="${name}"><input type="hidden" name="SecurityID" value="${token}">
    <div class="cms-content-actions">
      <button name="action_save" id="save" class="btn resting" data-text-alternate="Save" data-btn-alternate-add="btn-primary" data-btn-alternate-remove="resting">Saved</button>${actions}
    </div></form>`;
}

export function panelMarkup(name, { content = '', ...form } = {}) {
  return `<main data-pjax-fragment="Content"><h1 data-pjax-fragment="Breadcrumbs">Screen ${name}</h1>
    ${['a', 'b', 'c'].map((to) => `<a class="cms-panel-link" href="/admin/${to}">To ${to}</a>`).join(' ')}
    ${content}${formMarkup(name, form)}</main>`;
}

export const panelReply = (name, options, headers) => ({
  json: { Content: panelMarkup(name, options) },
  headers,
});
export const savedReply = (name, options) => ({
  json: { CurrentForm: formMarkup(name, options) },
  headers: { 'x-status': 'Stored' },
});

/** Opens screen A. Each screen answers both a page load and a panel load, until a test routes it otherwise. */
export async function openShell(
  t,
  { screen = {}, container = 'user="ann"', head = '', beside = '', headers, prepare, pageOptions } = {},
) {
  const [site, page] = [await startSite(t), await newPage(t, pageOptions)];
  const whole = (
    name,
  ) => `<!doctype html><html lang="en"><title>Admin</title>${styles}${head}${jquery()}${kit}${bridge}
    <body style="margin:0"><cms-container ${container}>${panelMarkup(name, screen)}${beside}</cms-container>`;
  for (const name of ['a', 'b', 'c']) {
    site.route(`/admin/${name}`, (request) =>
      request.headers['x-pjax'] ? panelReply(name, screen) : { body: whole(name), headers },
    );
  }
  await prepare?.(site, page);
  await page.goto(`${site.origin}/admin/a`);
  const next = await hear(page, ...events.split(' ').map((name) => `cms.${name}`));
  return {
    site,
    page,
    next: (name) => next(`cms.${name}`),
    title: page.getByLabel('Title', { exact: true }),
    follow: (name) => page.getByRole('link', { name: `To ${name}` }).click(),
    /** The address and the heading, which must always agree. */
    place: () => page.evaluate(() => [location.pathname, document.querySelector('h1').textContent]),
    isDirty: () =>
      page.evaluate(
        () =>
          document.querySelector('cms-container').dirty &&
          document.querySelector('#Form').matches('.changed'),
      ),
  };
}

export const at = (name) => [`/admin/${name}`, `Screen ${name}`];
