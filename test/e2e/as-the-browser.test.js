// Random forms are sent to one server by the browser and by the container, and have to arrive alike.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { kit, styles } from '../support/script-tags.js';
import { formMarkup, panelMarkup } from '../support/shell.js';

/** With nothing but ASCII in it, so that it reads the same in every encoding. */
const escaped = (text) => text.replace(/[^\w ]/gu, (character) => `&#${character.codePointAt(0)};`);

const text = fc
  .array(fc.constantFrom(...'a0 &=+%"\'<\\é€ßЖ😀', '\n', '\r', '\r\n'), { maxLength: 5 })
  .map((parts) => escaped(parts.join('')));
const name = fc.oneof(
  text,
  fc.constantFrom('a', 'a', 'b[]', 'action', 'matches', 'elements', 'submit', 'id', 'method'),
);
const maybe = (attribute) => fc.constantFrom('', '', attribute);
const setting = (attribute, ...values) =>
  fc.constantFrom('', ...values.map((value) => `${attribute}="${value}"`));
const enctypes = [
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'Multipart/Form-Data',
  'text/plain',
  'nonsense',
];

const control = fc
  .tuple(fc.nat(11), name, text, text, maybe('disabled'), maybe('checked selected'), fc.nat(4))
  .map(([kind, key, one, other, disabled, chosen, place]) => {
    const common = `name="${key}" ${disabled} ${place === 0 ? 'form="F"' : ''}`;
    const options = `<option value="${one}" ${chosen}>A<option selected>${other}<option disabled ${chosen}>C`;
    const markup = [
      `<input ${common} value="${one}">`,
      `<input ${common} value="${one}" dirname="dir">`,
      `<input type="hidden" ${common} value="${one}">`,
      `<input type="hidden" name="_charset_">`,
      `<input type="checkbox" ${common} ${chosen}>`,
      `<input type="radio" ${common} value="${one}" ${chosen}>`,
      `<input type="range" ${common}><input type="color" ${common}><input type="date" ${common} value="2020-02-29">`,
      `<input type="file" ${common} multiple ${chosen && `data-pick="${other}"`}>`,
      `<textarea ${common}>${one}</textarea>`,
      `<select ${common}>${options}</select>`,
      `<select ${common} multiple>${options}</select>`,
      `<button type="button" ${common}></button><input type="submit" ${common}><output ${common}>${one}</output>`,
    ][kind];
    const wrapped =
      place === 1 ? `<fieldset disabled><legend>${markup}</legend>${markup}</fieldset>` : markup;
    return { markup: wrapped, isOutside: place === 0 };
  });

const submitter = fc
  .tuple(
    fc.constantFrom('button', 'input type="submit"', 'input type="image" style="width:20px;height:20px"'),
    name,
    text,
    setting('formenctype', ...enctypes),
    setting('formaction', '/post?by=button', ''),
    setting('formmethod', 'POST', 'get'),
    setting('formtarget', '_self'),
  )
  .map(
    ([tag, key, value, ...rest]) =>
      `<${tag} id="go" name="${key}" value="${value}" formnovalidate ${rest.join(' ')}>${tag === 'button' ? 'Go</button>' : ''}`,
  );

const forms = fc
  .tuple(
    fc.array(control, { minLength: 1, maxLength: 7 }),
    submitter,
    fc.nat(7),
    setting('enctype', ...enctypes),
    setting('accept-charset', 'UTF-8', 'nonsense ISO-8859-1'),
  )
  .map(([controls, button, place, ...attributes]) => {
    const [inside, outside] = [false, true].map((wanted) =>
      controls.filter(({ isOutside }) => isOutside === wanted).map(({ markup }) => markup),
    );
    inside.splice(place, 0, button);
    return `<form id="F" class="cms-edit-form" method="post" action="/post?by=form" ${attributes.join(' ')}>${inside.join('')}</form>${outside.join('')}`;
  });

/** Byte for byte, but for the boundary, and the address that the kit adds at the end. */
function arrived({ method, url, headers, body }) {
  const [type, boundary] = (headers['content-type'] ?? '').split(/; ?(?:boundary=|charset=.*)/);
  const bytes = (boundary ? body.replaceAll(boundary, 'B') : body)
    .replace(/--B\r\nContent-Disposition: form-data; name="BackURL"\r\n\r\n.*\r\n/, '')
    .replace(/&?BackURL=http.*(\r\n)?$/, '');
  return { method, url, type, bytes };
}

function pickFiles() {
  for (const input of document.querySelectorAll('[data-pick]')) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array([0, 200, 13])], `${input.dataset.pick}.bin`));
    transfer.items.add(new File(['b'], 'b.txt', { type: 'text/plain' }));
    input.files = transfer.files;
  }
}

for (const charset of ['UTF-8', 'windows-1252'])
  test(`on a page in ${charset}, random forms arrive alike both ways`, async (t) => {
    const [site, page] = [await startSite(t), await newPage(t)];
    const headers = { 'content-type': `text/html; charset=${charset}` };
    let byAjax = 0;

    async function send(markup) {
      const body = `<!doctype html>${kit}${markup}`;
      const received = new Promise((resolve) => {
        const answer = (request) => (resolve(request), { status: 204 });
        site.route('/post', answer);
        site.route('/page', (request) =>
          request.url === '/page?open' && request.method === 'GET' ? { body, headers } : answer(request),
        );
      });
      await page.goto(`${site.origin}/page?open`);
      await page.evaluate(pickFiles);
      await page.locator('#go').click({ noWaitAfter: true });
      const request = await received;
      if (request.headers['x-pjax']) byAjax++;
      return arrived(request);
    }

    const arrivesAlike = async (markup) =>
      assert.deepEqual(
        await send(`<cms-container style="display:block">${markup}</cms-container>`),
        await send(`<div>${markup}</div>`),
      );
    await fc.assert(fc.asyncProperty(forms, arrivesAlike), {
      seed: 1252,
      numRuns: Number(process.env.RUNS ?? 50),
      endOnFailure: true,
    });
    assert.ok(byAjax > 15, `Only ${byAjax} went by ajax.`);
  });

for (const type of ['text/html; charset=windows-1252', 'text/html'])
  test(`a panel in windows-1252 reads right as ${type}, and an untouched field posts as it came`, async (t) => {
    const [site, page] = [await startSite(t), await newPage(t)];
    const latin = (markup) => ({ body: Buffer.from(markup, 'latin1'), headers: { 'content-type': type } });
    site.route(
      '/admin/a',
      latin(
        `<!doctype html><meta charset="windows-1252">${styles}${kit}<cms-container>${panelMarkup('a')}</cms-container>`,
      ),
    );
    site.route('/admin/b', latin(panelMarkup('b', { title: 'Café', content: '<p>Größe</p>' })));
    await page.goto(`${site.origin}/admin/a`);
    await page.getByRole('link', { name: 'To b' }).click();
    await page.getByText('Größe').waitFor();
    await page.locator('#save').click();
    assert.match((await site.next('/save/b')).body, /^Title=Caf%E9&/);
  });

test('fields may be named like every member of a form', async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  const members = await page.evaluate(() => {
    const names = [];
    for (let each = HTMLFormElement.prototype; each; each = Object.getPrototypeOf(each))
      names.push(...Object.getOwnPropertyNames(each));
    return [...new Set(names)];
  });
  const fields = `${members.map((member) => `<input type="hidden" name="${member}" value="1">`).join('')}
    <cms-tabs><ul><li><a href="#one">One</a></ul><div id="one"><cms-upload-field name="Photo" url="/up"></cms-upload-field>
    <cms-html-editor><textarea name="Body"></textarea></cms-html-editor>
    <cms-grid-field name="g" columns='[{"name":"a"}]' rows='[{"a":1}]'></cms-grid-field></div></cms-tabs>`;
  const plain = formMarkup('a', { fields }).replace('cms-edit-form', '');
  const enhance = `<script>CmsElements.enhance('form', 'cms-form')</script>`;
  site.route('/admin/a', {
    body: `<!doctype html>${styles}${kit}<cms-container>${panelMarkup('a', { fields })}</cms-container>`,
  });
  site.route('/plain', { body: `<!doctype html>${styles}${kit}${enhance}${plain}` });
  page.on('dialog', (dialog) => dialog.accept());
  // Playwright's own walks through the page would stumble, so this goes by keys.
  const focus = (selector) =>
    page.waitForFunction(
      (wanted) => (document.querySelector(wanted)?.focus(), document.querySelector(wanted) && true),
      selector,
    );

  for (const path of ['/plain', '/admin/a']) {
    await page.goto(site.origin + path);
    await focus('#Form_Title');
    await page.keyboard.type('x');
    await page.reload();
    await focus('.cms-draft-notice button');
    await page.keyboard.press('Enter');
    await focus('.cms-editor-content');
    const next = await hear(page, 'cms.form-failed', 'cms.form-saved');
    await page.keyboard.press('Control+s');
    const request = await site.next('/save/a');
    assert.deepEqual([request.fields[0], request.fields.length > members.length], [['Title', 'xa'], true]);
    if (path === '/plain') {
      site.reply(request.id, { status: 204 });
      await page.evaluate(() => sessionStorage.clear());
      continue;
    }
    site.reply(request.id, { status: 422, body: formMarkup('a', { fields }) });
    assert.equal((await next()).invalid, true);
    await page.keyboard.press('Control+s');
    site.reply((await site.next('/save/a')).id, { body: formMarkup('a', { title: 'xa', fields }) });
    await next('cms.form-saved');
  }
});
