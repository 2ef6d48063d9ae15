// No work is lost in WordPress's classic editor and settings.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { acceptQuestions, crash, isDirty, offerIn, untilLoaded, useHost } from './host.js';
import { WordPress } from './wordpress.js';

const wordpress = new WordPress();
const { open } = useHost(wordpress);
const [post, settings] = ['/wp-admin/post.php?post=10&action=edit', '/wp-admin/options-general.php'];

const text = (page) => page.frameLocator('#content_ifr').locator('#tinymce');
const editorReady = (page) => page.waitForFunction('window.tinymce?.get("content")?.initialized');
const drafts = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('cms-draft'))
      .join(),
  );
const storedPost = (id) => wordpress.stored().posts.find(({ ID }) => ID === id);
const restore = (page) => offerIn(page).getByRole('button', { name: 'Restore' }).click();

async function typeInEditor(page, words) {
  await editorReady(page);
  await text(page).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(words);
}

test('typing in TinyMCE is a change and is drafted, and after a crash Ctrl+S stores it', async (t) => {
  const first = await open(t, post);
  const before = storedPost(10).post_content;
  await typeInEditor(first, '');
  await first.locator('#title').click();
  assert.deepEqual([await isDirty(first), await drafts(first)], [false, '']);
  await typeInEditor(first, ' More.');
  await first.waitForFunction(() => Object.values(localStorage).join().includes('More.'));
  assert.equal(await isDirty(first), true);

  const page = await crash(first);
  const questions = acceptQuestions(page);
  await editorReady(page);
  await restore(page);
  await text(page).getByText('More.').click();
  await untilLoaded(page, () => page.keyboard.press('Control+s'));
  assert.deepEqual([storedPost(10).post_content, await drafts(page), questions], [`${before} More.`, '', []]);
});

test('going between Visual and Text is no change, and what is typed in either is', async (t) => {
  const page = await open(t, post);
  await editorReady(page);
  await page.locator('#content-html').click();
  await page.locator('#content').fill('<p>One<br>two & three</p>');
  await page.locator('#content-tmce').click();
  assert.equal(await isDirty(page), true);
  assert.doesNotMatch(await drafts(page), /mce/);
  await untilLoaded(page, () => page.locator('#publish').click());
  for (const view of ['tmce', 'html', 'tmce', 'html']) {
    await page.locator(`#content-${view}`).click();
    await editorReady(page);
    assert.deepEqual([await isDirty(page), await drafts(page)], [false, ''], view);
  }
});

test('an update after the session has ended is offered back', async (t) => {
  const page = await open(t, post, { expected: /status of 40\d/ });
  await page.locator('#title').fill('Typed');
  await typeInEditor(page, ' More.');
  await page.context().clearCookies();
  await untilLoaded(page, () => page.locator('#publish').click());
  await page.locator('#loginform').waitFor();
  await wordpress.signIn(page);
  await page.goto(post);
  await editorReady(page);
  await restore(page);
  await untilLoaded(page, () => page.locator('#publish').click());
  assert.deepEqual(
    [storedPost(10).post_title, storedPost(10).post_content.endsWith(' More.'), await drafts(page)],
    ['Typed', true, ''],
  );
});

test('a new post is offered after a crash, but not once it is published', async (t) => {
  const first = await open(t, '/wp-admin/post-new.php');
  await first.locator('#title').fill('Brand new');
  const page = await crash(first);
  await restore(page);
  await page.locator('#title').click();
  await typeInEditor(page, 'Words.');
  // Soon after the title is left, WordPress saves a draft of its own, and ignores Publish meanwhile.
  await page.locator('.autosave-message', { hasText: 'Draft saved' }).waitFor();
  await page.locator('#publish:not(.disabled)').waitFor();
  await untilLoaded(page, () => page.locator('#publish').click());
  await page.goto('/wp-admin/post-new.php');
  const published = wordpress
    .stored()
    .posts.filter(({ post_title, post_status }) => post_title === 'Brand new' && post_status === 'publish');
  assert.deepEqual([published.length, await drafts(page), await offerIn(page).count()], [1, '', 0]);
});

test('of two saves of the settings, the second shows its error, and offers only what was refused', async (t) => {
  const page = await open(t, settings);
  const save = () => untilLoaded(page, () => page.keyboard.press('Control+s'));
  await page.getByLabel('Site Title').fill('First');
  await save();
  await page.getByText('Settings saved.').waitFor();
  assert.equal(await drafts(page), '');
  await page.getByLabel('Site Title').fill('Second');
  await page.locator('#new_admin_email').fill('bad@');
  await save();
  await page.getByText('did not appear to be a valid email').waitFor();
  assert.deepEqual([await page.getByText('Settings saved.').count(), await isDirty(page)], [0, false]);
  assert.match(await offerIn(page).textContent(), /changes to Administration Email Address, from/);
  await page.goto('/wp-admin/options-writing.php');
  assert.equal(await offerIn(page).count(), 0);
});
