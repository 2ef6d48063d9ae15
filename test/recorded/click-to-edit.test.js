import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openStockScreen, save } from './stock-screen.js';

test('an adopted page is edited by clicks on its preview, whose template has no marks', async (t) => {
  const screen = await openStockScreen(t, 'page-edit-full');
  const { page } = screen;
  const preview = page.frameLocator('iframe:not([inert])');
  await page.locator('.cms-editor-content').waitFor();
  await preview.locator('h1').click();
  // The page's name and its menu label are alike.
  await page.getByRole('dialog', { name: 'Which field' }).getByRole('button', { name: 'Page name' }).click();
  await page.keyboard.type(' all');
  assert.equal(await preview.locator('h1').innerText(), 'About Us all');
  await preview.getByText('This sentence is only in the draft.').click();
  await page.keyboard.type(' Still.');
  const { Title, Content } = Object.fromEntries((await save(screen)).fields);
  assert.equal(Title, 'About Us all');
  assert.match(Content, /only in the draft\. Still\.<\/p>/);
});
