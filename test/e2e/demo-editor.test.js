import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Demo, png } from '../support/demo.js';
import { answerDialog, assertAccessible, dropFiles, hear, newPage } from '../support/launch.js';

const demo = await Demo.start();
after(() => demo.stop());

async function openText(t, id) {
  const page = await newPage(t);
  await demo.open(page, `/admin/pages/edit/show/${id}`);
  await page.getByRole('toolbar', { name: 'Formatting' }).waitFor();
  const saved = await hear(page, 'cms.form-saved');
  return {
    page,
    text: page.getByRole('textbox', { name: 'Text', exact: true }),
    preview: page.frameLocator('iframe:not([inert])'),
    stored: () => page.locator('[name=Content]').evaluate((area) => area.defaultValue),
    async press(name) {
      await page.getByRole('button', { name, exact: true }).click();
      await saved();
    },
  };
}

test('one word of an old page is changed, and nothing else', async (t) => {
  const { page, text, stored, press, preview } = await openText(t, 5);
  const before = await stored();
  await text.getByAltText('Hills & sun').evaluate((image) => image.decode());
  await assertAccessible(page);
  await text.getByText('wood').dblclick();
  await page.keyboard.type('oak');
  await press('Save');
  assert.equal(await stored(), before.replace('wood', 'oak'));
  assert.match(await preview.getByRole('link', { name: 'any time' }).getAttribute('href'), /^\/contact/);
});

test('a picture from the desktop goes where it is dropped, not to the caret', async (t) => {
  const { page, text, stored, press } = await openText(t, 7);
  const path = join(demo.env.DATA_DIR, 'latch.png');
  writeFileSync(path, png);
  await page.locator('cms-html-editor').evaluate(({ wrapper }) => wrapper.setContent('<p>One</p><p>Two</p>'));
  await text.getByText('One').click();
  await dropFiles(text.getByText('Two'), [path], { x: 200, y: 8 });
  await text.locator('img[src*=latch]').waitFor();
  await press('Save');
  assert.match(await stored(), /^<p>One<\/p><p>Two\[image src="[^"]+latch[^\]]+\]<\/p>$/);
});

test('an uploaded picture is shown to visitors once the page is published', async (t) => {
  const { page, text, press } = await openText(t, 6);
  await text.click();
  await page.getByRole('button', { name: 'Image', exact: true }).click();
  const dialog = page.locator('cms-dialog');
  await dialog.locator('[type=file]').setInputFiles({ name: 'door.png', mimeType: 'image/png', buffer: png });
  await dialog.getByText('Uploaded door').waitFor();
  await page.getByLabel('Alternative text').fill('The "door"');
  await answerDialog(page, 'Apply');
  await text.getByAltText('The "door"').waitFor();
  await press('Publish');
  const site = await (await fetch(`${demo.origin}/contact`)).text();
  const [, src] = /<img src="([^"]+)" alt="The &quot;door&quot;"/.exec(site);
  assert.equal((await fetch(demo.origin + src)).status, 200);
});

test('the server applies the rules to what is posted', async (t) => {
  const { page, stored, press } = await openText(t, 4);
  await page.getByRole('button', { name: 'HTML source' }).click();
  await page.locator('[name=Content]').fill('<P onclick=x>a<script>b</script></P>');
  await press('Save');
  assert.equal(await stored(), '<p>a</p>');
});

test('typing goes on through a save, and can be undone afterwards', async (t) => {
  const { page, text } = await openText(t, 2);
  const held = new Promise((resolve) => page.route('**/EditForm/2', resolve));
  const saved = await hear(page, 'cms.form-saved');
  await text.getByText('Orders').click();
  await page.keyboard.press('Control+Home');
  await page.keyboard.type('a');
  await page.keyboard.press('Control+s');
  const request = await held;
  await page.keyboard.type('b');
  await request.continue();
  await saved();
  await page.keyboard.type('c');
  assert.match(await page.locator('form.changed [name=Content]').inputValue(), /^<p>abcOrders/);
  // A save ends a step.
  for (const undone of [/^<p>abOrders/, /^<p>Orders/]) {
    await page.keyboard.press('Control+z');
    assert.match(await page.locator('[name=Content]').inputValue(), undone);
  }
});
