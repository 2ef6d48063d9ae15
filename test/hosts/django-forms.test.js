// No work is lost in the forms of Django's admin, under cms-form and in a container.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, hear } from '../support/launch.js';
import { Django } from './django.js';
import {
  assertElementsAccessible,
  crash,
  acceptQuestions,
  isDirty,
  offerIn,
  untilLoaded,
  useHost,
} from './host.js';

const django = new Django();
const { open, compare } = useHost(django);
const [add, form] = ['/admin/shop/product/add/', '/admin/shop/product/1/change/'];

const name = (page) => page.locator('#id_name');
const button = (page, label) => page.getByRole('button', { name: label, exact: true });
const chosenTags = (page) => page.locator('#id_tags_to option').allTextContents();
const drafts = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('cms-draft')));

async function chooseTag(page, tag) {
  await page.locator('#id_tags_from').selectOption({ label: tag });
  await page.locator('#id_tags_add_link, #id_tags_add').click();
}

test('an untouched form with a relation is clean, and Ctrl+S stores what Save does', async (t) => {
  const { products } = await compare(t, form, async (page, hasKit) => {
    await chooseTag(page, 'Steel');
    await untilLoaded(page, () => button(page, 'Save and continue editing').click());
    await page.locator('#id_tags_to').selectOption({ label: 'Steel' });
    await page.locator('#id_tags_from').selectOption({ label: 'Oak' });
    if (hasKit) assert.deepEqual([await isDirty(page), await drafts(page)], [false, []]);
    await name(page).fill('Renamed');
    await untilLoaded(page, () => (hasKit ? page.keyboard.press('Control+s') : button(page, 'Save').click()));
  });
  assert.deepEqual([products[0].name, products[0].tags], ['Renamed', [2]]);
});

test('after a crash, text, the relation and an added row come back, and are stored', async (t) => {
  const first = await open(t, form);
  await name(first).fill('Typed');
  await chooseTag(first, 'Wool');
  await first.getByRole('link', { name: 'Add another Photo' }).or(button(first, 'Add another Photo')).click();
  await first.locator('#id_photo_set-0-caption').fill('From above');
  const page = await crash(first);
  await assertElementsAccessible(page, '.cms-draft-notice');
  await button(page, 'Restore').click();
  assert.deepEqual(
    [
      await chosenTags(page),
      await page.locator('#id_photo_set-0-caption').inputValue(),
      await offerIn(page).count(),
    ],
    [['Wool'], 'From above', 0],
  );
  await page
    .locator('#id_photo_set-0-image')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await untilLoaded(page, () => button(page, 'Save').click());
  const { products, photos } = django.stored();
  assert.deepEqual(
    [products[0].name, products[0].tags, photos[0].caption, await drafts(page)],
    ['Typed', [3], 'From above', []],
  );
});

/** Adds photos with these captions to the first product, in a tab that keeps no draft. */
async function changePhotos(context, captions, deleted = []) {
  const page = await context.newPage();
  await page.route('**/cms-elements.*js', (route) =>
    route.fulfill({ body: 'CmsElements = { enhance() {} }' }),
  );
  await page.goto(form);
  for (const caption of captions) await addPhoto(page, caption, true);
  for (const index of deleted) await page.locator(`#id_photo_set-${index}-DELETE`).check();
  await untilLoaded(page, () => button(page, 'Save').click());
  await page.close();
}

const giveImage = (row) =>
  row
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
const lastPhoto = (page) => page.locator('.dynamic-photo_set').last();

async function addPhoto(page, caption, hasImage) {
  await page.getByText('Add another Photo').click();
  await lastPhoto(page).locator('[name$=caption]').fill(caption);
  if (hasImage) await giveImage(lastPhoto(page));
}

test('restored rows follow their records, after a colleague has deleted one and added two', async (t) => {
  const first = await open(t, form);
  await changePhotos(first.context(), ['A', 'B', 'C']);
  await first.reload();
  await first.locator('#id_photo_set-0-DELETE').check();
  await first.locator('#id_photo_set-1-caption').fill('B edited');
  await addPhoto(first, 'Mine');
  await changePhotos(first.context(), ['Theirs', 'Theirs too'], [0]);
  const page = await crash(first);
  await button(page, 'Restore').click();
  await button(page, 'Discard').click();
  await giveImage(lastPhoto(page));
  await untilLoaded(page, () => button(page, 'Save').click());
  assert.deepEqual(
    django.stored().photos.map(({ caption }) => caption),
    ['B edited', 'C', 'Theirs', 'Theirs too', 'Mine'],
  );
});

test('a save after the session has ended is offered back once the editor has signed in', async (t) => {
  const page = await open(t, form);
  await name(page).fill('Typed');
  await page.context().clearCookies({ name: 'sessionid' });
  await untilLoaded(page, () => button(page, 'Save').click());
  await page.getByLabel('Username').fill('editor');
  await page.getByLabel('Password').fill('secret');
  await untilLoaded(page, () => button(page, 'Log in').click());
  await button(page, 'Restore').click();
  await untilLoaded(page, () => page.keyboard.press('Control+s'));
  assert.deepEqual([django.stored().products[0].name, await drafts(page)], ['Typed', []]);
});

test('a refused form is still dirty, and its work outlasts a stray click', async (t) => {
  const page = await open(t, form);
  const questions = acceptQuestions(page);
  await name(page).fill('Typed');
  await page.locator('#id_stock').fill('');
  await untilLoaded(page, () => button(page, 'Save').click());
  assert.deepEqual([await isDirty(page), await offerIn(page).count(), questions], [true, 0, []]);
  await untilLoaded(page, () => page.getByRole('link', { name: 'Home' }).click());
  await page.goto(`${form}?_changelist_filters=q%3D1`);
  await button(page, 'Restore').click();
  assert.deepEqual([await name(page).inputValue(), questions], ['Typed', ['beforeunload']]);
});

for (const label of ['Save', 'Save and add another', 'Save and continue editing'])
  test(`after "${label}", a new record does not haunt the next blank form`, async (t) => {
    const page = await open(t, add);
    await name(page).fill('Brand new');
    await untilLoaded(page, () => button(page, label).click());
    await page.goto(add);
    assert.deepEqual(
      [django.stored().products.at(-1).name, await drafts(page), await offerIn(page).count()],
      ['Brand new', [], 0],
    );
  });

test('a record that is added in a pop-up does not haunt the next one', async (t) => {
  const page = await open(t, form);
  const addRelated = async () => {
    await page.evaluate((url) => void window.open(url, 'id_related'), `${add}?_popup=1`);
    return page.context().pages()[1] ?? page.waitForEvent('popup');
  };
  await page.evaluate(() => (window.dismissAddRelatedObjectPopup = (popup) => popup.close()));
  const first = await addRelated();
  await name(first).fill('Brand new');
  await Promise.all([first.waitForEvent('close'), button(first, 'Save').click({ noWaitAfter: true })]);
  const second = await addRelated();
  await second.waitForLoadState();
  assert.deepEqual([django.stored().products.at(-1).name, await offerIn(second).count()], ['Brand new', 0]);
});

test('in a container, one hook starts the widgets again, and submitForm keeps the relation', async (t) => {
  const template = `{% extends "admin/change_form.html" %}
    {% block content %}<cms-container user="1" style="height:auto"><div data-pjax-fragment="Content">{{ block.super }}</div></cms-container>
    <script>
      const prepare = () => document.querySelector('#product_form').classList.add('cms-edit-form');
      prepare();
      CmsElements.requests.use((next) => async (request) => {
        const response = await next(request);
        return { ...response, text: response.text.replace('id="product_form"', '$& class="cms-edit-form"') };
      });
      document.addEventListener('cms.content-replaced', () => SelectFilter.init('id_tags', 'tags', 0));
    </script>{% endblock %}`;
  const page = await open(t, form, {
    files: { ...django.recipe, 'templates/admin/change_form.html': template },
  });
  const next = await hear(page, 'cms.form-saved', 'cms.form-failed');
  const submit = () =>
    page
      .locator('cms-container')
      .evaluate((container) => container.submitForm(container.querySelector('form')));
  await chooseTag(page, 'Steel');
  await name(page).fill('');
  await submit();
  await next('cms.form-failed');
  await chooseTag(page, 'Wool');
  await name(page).fill('Renamed');
  await page.context().clearCookies({ name: 'sessionid' });
  const saving = submit();
  await page.getByRole('heading', { name: 'Sign in to continue' }).waitFor();
  await django.signIn(await page.context().newPage());
  await answerDialog(page, 'Continue');
  assert.equal(await saving, true);
  assert.deepEqual(
    [django.stored().products[0].tags, await chosenTags(page), await drafts(page)],
    [[2, 3], ['Steel', 'Wool'], []],
  );
  assert.equal(await page.getByText('could not be loaded').count(), 0);
});
