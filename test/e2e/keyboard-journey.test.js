// An editor's day in the demo. Nothing here clicks, fills or focuses: it only presses keys.
// It runs in Firefox too. In Chromium it also checks what a screen reader would be given to say.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Demo, password, png } from '../support/demo.js';
import { isFirefox, newPage, toast } from '../support/launch.js';
import { listenTo } from '../support/speech.js';

const demo = await Demo.start();
after(() => demo.stop());

/** Runs in the page. The ring may be drawn on a frame around the control. */
function hasRing() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const frames = [focused, focused.parentElement, focused.assignedSlot?.parentElement];
  return frames.some((each) => each && getComputedStyle(each).outlineStyle !== 'none');
}

test('the whole demo can be used by keyboard alone', async (t) => {
  const page = await newPage(t);
  const { keyboard } = page;
  const the = (role, name) => page.getByRole(role, { name, exact: typeof name === 'string' }).first();
  const heading = (name) => the('heading', name).waitFor();

  const speech = isFirefox ? undefined : await listenTo(page);

  async function assertStopIsNamed() {
    const { role, name } = await speech.focus();
    assert.ok(name && !/^(none|generic)$/.test(role), `A stop is spoken as "${role} ${name}"`);
  }

  async function assertSpoken(expected) {
    if (!speech) return;
    const { role, name, states } = await speech.focus();
    assert.equal([name, role, ...states].join(', '), expected);
  }

  async function assertAnnounced(expected) {
    if (speech) assert.match(await speech.announced(), expected);
  }

  /** Presses `key` until the control has the focus, which must show. */
  async function reach(control, key = 'Tab') {
    await control.waitFor();
    for (let presses = 0; !(await control.evaluate((each) => each.matches(':focus'))); presses++) {
      assert.ok(presses < 50, `${control} is not reached with ${key}`);
      await keyboard.press(key);
      if (speech) await assertStopIsNamed();
    }
    assert.ok(await page.evaluate(hasRing), `${control} does not show its focus`);
  }

  async function use(role, name, key) {
    await reach(the(role, name), key);
    await keyboard.press(role === 'checkbox' ? 'Space' : 'Enter');
  }

  async function write(name, text, key) {
    await reach(the('textbox', name), key);
    await keyboard.type(text);
  }

  async function goTo(section) {
    await use('link', section, 'Shift+Tab');
    await page.locator('cms-menu [aria-current=page]').getByText(section).waitFor();
  }

  await t.test('signs in', async () => {
    await page.goto(`${demo.origin}/admin`);
    await write('Password', `${password}\n`);
    await heading('Home');
  });

  await t.test('writes a page, with a link and a picture', async () => {
    await use('link', 'Add page');
    await heading('New page');
    await page.locator('main :focus').waitFor();
    await assertSpoken('New page, heading');
    await write('Page name', 'Open day');
    await write('Text', 'Come in');
    await keyboard.press('Shift+ArrowLeft');
    await keyboard.press('Shift+ArrowLeft');
    await keyboard.press('Shift+Tab');
    await use('button', 'Link', 'ArrowRight');
    await write('Web address', 'https://example.org/\n');
    await the('textbox', 'Text').locator('a').waitFor();
    await reach(the('tab', 'Content'), 'Shift+Tab');
    await keyboard.press('ArrowRight');
    await assertSpoken('Pictures, tab, selected');
    const chooser = page.waitForEvent('filechooser');
    await use('button', /^Banner/);
    await (await chooser).setFiles({ name: 'door.png', mimeType: 'image/png', buffer: png });
    await the('button', 'Remove door').waitFor();
    await assertAnnounced(/door/);
    await keyboard.press('ControlOrMeta+s');
    await the('treeitem', 'Open day Draft').waitFor();
    await assertAnnounced(/Saved/);
  });

  await t.test('publishes it through a campaign', async () => {
    await use('button', 'More actions');
    await use('menuitem', 'Add to a new campaign', 'ArrowDown');
    await toast(page, 'Added to the campaign');
    await assertAnnounced(/Added to the campaign/);
    await goTo('Campaigns');
    await use('link', /^Open day/);
    await use('button', 'Publish all');
    await reach(page.locator('cms-dialog').getByRole('button', { name: 'Publish all' }));
    await keyboard.press('Enter');
    await page.getByText(/^Published on/).waitFor();
    const live = await (await fetch(`${demo.origin}/open-day`)).text();
    assert.match(live, /door\.png[^]*Come <a href="https:\/\/example.org\/">in<\/a>/);
  });

  await t.test('renames a file', async () => {
    await goTo('Files');
    await use('checkbox', /^evening-dunes/);
    await assertSpoken('evening-dunes.svg SVG · 340 bytes, checkbox, checked');
    await use('button', 'Rename');
    await write('Name', 'dusk\n');
    await the('checkbox', /^dusk\.svg/).waitFor();
  });

  await t.test('finds a product, changes its stock in the list, and opens it', async () => {
    await goTo('Products');
    await reach(the('searchbox', 'Search products'));
    await keyboard.type('P-0003\n');
    await page.locator('tfoot').getByText('1–1 of 1').waitFor();
    await assertAnnounced(/1–1 of 1/);
    await use('button', 'Price');
    await page.locator('th[aria-sort]').waitFor();
    await use('button', '31');
    await keyboard.type('32\n');
    await page.locator('td').getByRole('button', { name: '32' }).waitFor();
    await use('button', 'Actions for Larch Shelf');
    await use('menuitem', 'Edit', 'ArrowDown');
    await heading('Larch Shelf');
    assert.equal(await the('textbox', 'Stock').inputValue(), '32');
    await use('button', 'In the shop');
    await page.frameLocator('iframe:not([inert])').locator(':target').waitFor();
    // The shop's page has many links to pass on the way back.
    await use('button', 'Alone', 'Shift+Tab');
    await page.frameLocator('iframe:not([inert])').getByText('Order it by its code').waitFor();
  });

  await t.test('counts stock', async () => {
    await goTo('Stock count');
    await reach(page.locator('td input').first());
    await keyboard.type('9');
    await use('button', 'Save');
    await the('button', 'Saved').waitFor();
  });

  await t.test('notes a sale, and signs out', async () => {
    await goTo('Sales');
    await use('button', 'Edit Note of Alder Lamp');
    await keyboard.type('Collected\n');
    await the('button', 'Collected').waitFor();
    await use('button', 'Sign out', 'Shift+Tab');
    await heading(/^Sign in/);
  });
});
