// The recipe of docs/recipes/wordpress.md, in a real admin.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { png } from '../support/demo.js';
import { dropFiles, hear } from '../support/launch.js';
import { assertElementsAccessible, exported, giveFile, hashOf, linesOf, useHost } from './host.js';
import { WordPress } from './wordpress.js';

const wordpress = new WordPress();
const { open, compare, desktopFile } = useHost(wordpress);
const [list, form] = ['/wp-admin/edit.php', '/wp-admin/post.php?post=5&action=edit'];
const [[pluginPath, plugin]] = Object.entries(wordpress.recipe);
/** Without the meta box of the recipe's second part, which stores a value of its own. */
const files = { [pluginPath]: plugin };

const button = (page, name) => page.getByRole('button', { name, exact: true });
const gridReady = (page, hasKit = true) => hasKit && button(page, 'Export').waitFor();
const rowOf = (page, title) => page.locator('#the-list > tr.hentry', { hasText: title });
const titlesOf = ({ posts }, isWanted) => posts.filter(isWanted).map(({ post_title }) => post_title);
const rowIds = (page) => page.locator('#the-list > tr').evaluateAll((rows) => rows.map(({ id }) => id));

async function bulk(page, action) {
  await page.locator('#bulk-action-selector-top').selectOption(action);
  await page.locator('#doaction').click();
}

async function openQuickEdit(page, title) {
  await rowOf(page, title).hover();
  await rowOf(page, title).locator('.editinline').click();
}

async function finishQuickEdit(page, title) {
  await page.locator('#the-list [name=post_title]').fill(title);
  await page.locator('#the-list .inline-edit-save .save').click();
  await rowOf(page, title).waitFor();
}

async function update(page) {
  await page.locator('#publish').click();
  await page.getByText('Post updated.').waitFor();
}

test('the recipe has at most 15 lines', () => {
  assert.ok(linesOf(plugin) <= 15);
});

test('a file that is dropped on the plain upload form is stored as one that is picked', async (t) => {
  const picture = desktopFile('harbour.png', png);
  const stored = await compare(t, '/wp-admin/media-new.php?browser-uploader', async (page, hasKit) => {
    await giveFile(page.locator('#async-upload'), picture, hasKit);
    await page.locator('#html-upload').click();
    await page.waitForURL(/upload\.php/);
  });
  assert.deepEqual(stored.files, { 'harbour.png': hashOf(png) });
});

test("WordPress's own uploader is left alone", async (t) => {
  const page = await open(t, '/wp-admin/media-new.php');
  await page.locator('.moxie-shim input').setInputFiles(desktopFile('own.png', png));
  await page.locator('#media-items a.edit-attachment').waitFor();
  assert.deepEqual(Object.keys(wordpress.stored().files), ['own.png']);
});

test('sorting, paging, searching, select all and a bulk action store the same', async (t) => {
  const stored = await compare(t, list, async (page, hasKit) => {
    await page.locator('thead #title a').click();
    await page.waitForURL(/orderby=title/);
    await page.locator('.top .next-page').click();
    await page.waitForURL(/paged=2/);
    await gridReady(page, hasKit);
    await page.locator('#the-list [type=checkbox]').first().check();
    await bulk(page, 'trash');
    await page.getByText('1 post moved to the Trash.').waitFor();
    // Until its script has run, WordPress searches on the second page of the results.
    await page.waitForLoadState();
    await page.locator('#post-search-input').fill('077');
    await page.keyboard.press('Enter');
    await page.waitForURL(/s=077/);
    await gridReady(page, hasKit);
    await page.locator('#cb-select-all-1').check();
    await bulk(page, 'trash');
    await page.getByText('1 post moved to the Trash.').waitFor();
  });
  assert.deepEqual(
    titlesOf(stored, ({ post_status }) => post_status === 'trash'),
    ['Post 021', 'Post 077'],
  );
});

test('Quick Edit and Bulk Edit open where they do without the kit, and store the same', async (t) => {
  const orders = [];
  const stored = await compare(
    t,
    list,
    async (page, hasKit) => {
      await gridReady(page, hasKit);
      await openQuickEdit(page, 'Post 003');
      await page.locator('#the-list [name=post_title]').waitFor();
      const whileOpen = await rowIds(page);
      await finishQuickEdit(page, 'Quickly edited');
      orders.push([whileOpen, await rowIds(page)]);
      for (const title of ['Quickly edited', 'Post 004'])
        await rowOf(page, title).getByRole('checkbox').check();
      await bulk(page, 'edit');
      await page.locator('#bulk-edit [name=comment_status]').selectOption('closed');
      await page.locator('#bulk_edit').click();
      await page.getByText('2 posts updated.').waitFor();
    },
    { files },
  );
  assert.deepEqual(orders[1], orders[0]);
  const isClosed = ({ post_type, comment_status }) => post_type === 'post' && comment_status === 'closed';
  assert.deepEqual(titlesOf(stored, isClosed), ['Quickly edited', 'Post 004']);
});

test('in a table that the grid sorts, Quick Edit stays at its row', async (t) => {
  const page = await open(t, list, { files: { [pluginPath]: plugin.replace("'server-paged': true, ", '') } });
  await gridReady(page);
  const before = await rowIds(page);
  await openQuickEdit(page, 'Post 003');
  await page.locator('#the-list [name=post_title]').waitFor();
  assert.deepEqual((await rowIds(page)).filter(Boolean), before.toSpliced(3, 0, 'edit-6'));
  await finishQuickEdit(page, 'Quickly edited');
  await page.locator('#post-6[data-id]').waitFor();
  assert.deepEqual((await rowIds(page)).filter(Boolean), before);
});

test('the export has what shows, without the columns that Screen Options hides or the links under a title', async (t) => {
  const page = await open(t, list);
  await gridReady(page);
  await page.locator('#show-settings-link').click();
  await page.locator('#tags-hide').uncheck();
  await button(page, 'Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Tags' }).waitFor({ state: 'detached' });
  await page.getByRole('menuitemcheckbox', { name: 'Comments' }).click();
  await openQuickEdit(page, 'Post 001');
  const lines = await exported(page);
  assert.deepEqual(
    [lines.length, ...lines.slice(0, 2)],
    [21, 'Title,Author,Categories,Date', 'Post 001,editor,Uncategorized,Published 2020/05/31 at 12:00 pm'],
  );
});

test("a row's links work from an action menu, also in a row that WordPress has replaced", async (t) => {
  const page = await open(t, list);
  await page.evaluate(() => void CmsElements.enhance('.row-actions', 'cms-action-menu'));
  const choose = async (title, entry) => {
    await rowOf(page, title).locator('cms-action-menu').click();
    await page.getByRole('menuitem').filter({ hasText: entry }).click();
  };
  await choose('Post 002', /Quick\sEdit/);
  await finishQuickEdit(page, 'From the menu');
  await choose('From the menu', 'Trash');
  await page.getByText('1 post moved to the Trash.').waitFor();
  assert.deepEqual(
    titlesOf(wordpress.stored(), ({ post_status }) => post_status === 'trash'),
    ['From the menu'],
  );
});

test("the preview shows what Update has stored, from WordPress's own editor", async (t) => {
  const stored = await compare(
    t,
    form,
    async (page, hasKit) => {
      const preview = page.frameLocator('cms-preview-panel iframe:not([inert])');
      if (hasKit) await preview.getByText('The text of post 2.').waitFor();
      await page.frameLocator('#content_ifr').locator('p').click();
      await page.keyboard.press('End');
      await page.keyboard.type(' And more.');
      await update(page);
      if (hasKit) await preview.getByText('The text of post 2. And more.').waitFor();
    },
    { files },
  );
  assert.equal(stored.posts.find(({ ID }) => ID === 5).post_content, 'The text of post 2. And more.');
});

test("clicks in the preview lead to the title and into WordPress's own editor", async (t) => {
  const page = await open(t, form, { files });
  const preview = page.frameLocator('cms-preview-panel iframe:not([inert])');
  await page.frameLocator('#content_ifr').locator('p').waitFor();
  await preview.getByRole('heading', { level: 1 }).click();
  await page.keyboard.type("'s end");
  await preview.getByRole('heading', { name: "Post 002's end" }).waitFor();
  await preview.getByText('The text of post 2.').click();
  await page.keyboard.type(' More.');
  await update(page);
  const { post_title, post_content } = wordpress.stored().posts.find(({ ID }) => ID === 5);
  assert.deepEqual([post_title, post_content], ["Post 002's end", 'The text of post 2. More.']);

  // The theme has typeset the apostrophe.
  await preview.getByRole('heading', { name: 'Post 002’s end' }).click();
  await page.locator('#title:focus').waitFor();
});

test('a new post has no preview yet', async (t) => {
  const page = await open(t, '/wp-admin/post-new.php');
  await page.getByText('Preview unavailable').waitFor();
});

test('an upload to the REST API has its title and no badge, and its id is stored', async (t) => {
  const page = await open(t, form);
  const finished = await hear(page, 'cms.upload-finished');
  await giveFile(page.locator('#related [type=file]'), desktopFile('Quay.png', png), true);
  const { id } = (await finished()).file;
  const shown = page.locator('#related [part=file]');
  await shown.getByText('Quay', { exact: true }).waitFor();
  assert.doesNotMatch(await shown.innerText(), /Modified|Draft|object/);
  await assertElementsAccessible(page, '#related cms-upload-field, #posts, cms-preview-panel');
  await update(page);
  await shown.getByText('Quay', { exact: true }).waitFor();
  const { meta, files: uploads } = wordpress.stored();
  assert.equal(meta.find(({ meta_key }) => meta_key === 'banner').meta_value, String(id));
  assert.equal(uploads['Quay.png'], hashOf(png));
});

test('a type that WordPress refuses with a 500 shows its reason', async (t) => {
  const page = await open(t, form, { expected: /status of 500/ });
  await giveFile(page.locator('#related [type=file]'), desktopFile('setup.exe', 'MZ'), true);
  await page.locator('#related [role=alert]', { hasText: 'not allowed to upload this file type' }).waitFor();
});

test('the editor uploads a picture to the media library, and writes its address', async (t) => {
  const editor = `<?php add_action('add_meta_boxes', fn () => add_meta_box('teaser', 'Teaser', fn () => printf(
    '<cms-html-editor upload-url="%s" upload-name="file" file-urls><textarea name="teaser" aria-label="Teaser"></textarea></cms-html-editor>',
    esc_url(rest_url('wp/v2/media'))), 'post'));
    add_action('post_updated', fn ($id) => update_post_meta($id, 'teaser', $_POST['teaser'] ?? ''));`;
  const page = await open(t, form, { files: { ...files, 'wp-content/mu-plugins/teaser.php': editor } });
  const text = page.locator('#teaser').getByRole('textbox');
  await page.locator('#teaser [role=toolbar]').waitFor();
  await text.click();
  await dropFiles(text, [desktopFile('boat.png', png)]);
  await text.locator('img[src$="boat.png"]').waitFor();
  await update(page);
  const { meta_value } = wordpress.stored().meta.find(({ meta_key }) => meta_key === 'teaser');
  assert.ok(meta_value.includes(`<img src="${wordpress.origin}/wp-content/uploads/boat.png"`), meta_value);
});

test('the REST API feeds a grid, which pages, sorts and searches by it', async (t) => {
  const page = await open(t, form);
  const grid = page.locator('#posts');
  const startsWith = (title) => grid.locator('tr[data-id]').first().getByText(title).waitFor();
  await grid.getByText('1–10 of 130').first().waitFor();
  await grid.getByRole('button', { name: 'Last page' }).click();
  await startsWith('Post 121');
  await grid.getByRole('button', { name: 'Date' }).click();
  await startsWith('Post 130');
  await grid.getByRole('searchbox').fill('077');
  await startsWith('Post 077');
  assert.equal(await grid.locator('tr[data-id]').count(), 1);
});
