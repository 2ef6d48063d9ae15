// Builds the app of a page in docs/recipes from its code blocks, starts it with the page's commands, and uses it.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { png } from '../support/demo.js';
import { answerDialog, assertAccessible, hear, newPage } from '../support/launch.js';
import {
  copyKit,
  filesOf,
  freePort,
  requirePackages,
  startServer,
  untilAnswering,
  writeFiles,
} from '../support/servers.js';

/** The page's commands. The last one is the server, which takes the shell's place so that it can be ended. */
function commandOf(manual, port) {
  const [, commands] = /^```sh\n([^]*?)\n```/m.exec(manual);
  return ['sh', '-ec', commands.replace('8000', port).replace(/.*$/, 'exec $&')];
}

/**
 * `needs` has a command for each Debian package, which fails without it. `listening` is what the server prints when
 * it is up, `photos` the folder of its uploads, and `refusal` its status for a write without the token.
 */
export function testRecipe(name, { needs, listening, photos, refusal, hasMetaToken }) {
  describe(`docs/recipes/${name}.md`, () => {
    let folder, origin, server;

    before(
      async () => {
        requirePackages(needs);
        const [manual, port] = [readFileSync(`docs/recipes/${name}.md`, 'utf8'), await freePort()];
        folder = mkdtempSync(join(tmpdir(), 'cms-recipe-'));
        origin = `http://127.0.0.1:${port}`;
        writeFiles(filesOf(manual), folder);
        copyKit(manual, folder);
        server = startServer(commandOf(manual, port), listening, { cwd: folder });
        await server.ready;
        await untilAnswering(origin);
      },
      { timeout: 90_000 },
    );

    after(async () => {
      await server?.stop();
      if (folder) rmSync(folder, { recursive: true });
    });

    async function open(t, product) {
      const page = await newPage(t);
      await page.goto(origin);
      const next = await hear(page, 'cms.form-failed', 'cms.upload-finished', 'cms.upload-failed');
      const button = (label) => page.getByRole('button', { name: label, exact: true });
      const app = {
        page,
        next,
        button,
        nameField: page.getByRole('textbox', { name: 'Name' }),
        cell: (text) => page.getByRole('cell', { name: text, exact: true }),
        startsWith: (text) => page.locator('tr[data-id]').first().getByText(text, { exact: true }).waitFor(),
        async upload(filename, buffer) {
          const chooser = page.waitForEvent('filechooser');
          await page.locator('cms-upload-field [type=file]').press('Enter');
          await (await chooser).setFiles({ name: filename, mimeType: 'image/png', buffer });
        },
        async save(saved) {
          await button('Save').click();
          await page.getByRole('status').getByText(`Saved ${saved}.`).waitFor();
        },
      };
      if (product) {
        await app.cell(product).click();
        await app.nameField.waitFor();
      }
      return app;
    }

    test('the server pages, sorts and searches the grid', async (t) => {
      const { page, button, startsWith } = await open(t);
      await page.getByText('1–25 of 120').first().waitFor();
      await assertAccessible(page);
      for (const first of [26, 51, 76, 101]) {
        await button('Next page').click();
        await startsWith(`Product ${first}`);
      }
      await button('Stock').click();
      await startsWith('Product 120');
      await button('Stock').click();
      await startsWith('Product 1');
      await page.getByRole('searchbox').pressSequentially('UCT 11');
      await startsWith('Product 11');
      assert.equal(await page.locator('tr[data-id]').count(), 11);
      await page.getByRole('searchbox').fill("%'");
      await page
        .locator('td, .empty')
        .getByText(/matches the search/)
        .waitFor();
    });

    test('a column that is not on the list does not sort', async (t) => {
      const page = await newPage(t);
      await page.goto(origin);
      const src = await page.locator('cms-grid-field').getAttribute('src');
      const { rows } = await (await fetch(`${origin}${src}?sort=colour&offset=1&limit=2`)).json();
      assert.deepEqual(
        rows.map(({ id }) => id),
        [2, 3],
      );
    });

    test('the way back to the list asks about unsaved input', async (t) => {
      const { page, nameField, cell } = await open(t, 'Product 4');
      await nameField.fill('Unsaved');
      await page.getByRole('link', { name: 'Back to the list' }).click();
      await answerDialog(page, 'Discard changes');
      await cell('Product 4').waitFor();
    });

    test('a name that is taken is refused, and the next is saved and stays text', async (t) => {
      const { page, nameField, next, cell, save } = await open(t, 'Product 2');
      await nameField.fill('Product 3');
      await page.keyboard.press('Control+s');
      assert.equal((await next('cms.form-failed')).invalid, true);
      await page.getByText('This name is taken.').waitFor();
      await page.locator('form.changed input[aria-invalid=true]:focus').waitFor();
      assert.equal(await nameField.inputValue(), 'Product 3');
      await assertAccessible(page);

      const text = `<b>Zoë's</b> "mug" &amp; co`;
      await nameField.fill(text);
      await save(text);
      assert.equal(page.url(), `${origin}/`);
      await cell(text).click();
      assert.equal(await nameField.inputValue(), text);
      assert.ok(await page.evaluate(() => window.heard), 'no page was loaded');
    });

    test('a photo is checked, stored under a new name, saved and removed', async (t) => {
      const { page, next, upload, cell, save } = await open(t, 'Product 4');
      await upload('notes.png', Buffer.from('Not a picture'));
      await page.getByText('Choose a JPEG or PNG').first().waitFor();
      await upload('<i>mug.jpg', png);
      await next('cms.upload-finished');
      await page.getByText('<i>mug.jpg', { exact: true }).waitFor();
      await save('Product 4');
      assert.match(readdirSync(join(folder, photos)).join(), /^[0-9a-f]{32}\.png$/);

      await cell('Product 4').click();
      const shown = await page.locator('cms-upload-field img').getAttribute('src');
      assert.deepEqual(Buffer.from(await (await fetch(new URL(shown, origin))).arrayBuffer()), png);
      await page.getByRole('button', { name: 'Remove' }).click();
      await save('Product 4');
      await cell('Product 4').click();
      await page.locator('cms-upload-field [type=file]').waitFor({ state: 'attached' });
      assert.equal(await page.locator('cms-upload-field').evaluate((field) => field.value), '');
    });

    test('a save and an upload without the token are refused', async (t) => {
      const { page, nameField, next, button, upload } = await open(t, 'Product 5');
      await page.evaluate(() => {
        for (const token of document.querySelectorAll('input[name$=token], meta[name=csrf-token]'))
          token.remove();
      });
      const stored = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.png'));
      await nameField.fill('Never');
      for (const [write, event] of [
        [() => button('Save').click(), 'cms.form-failed'],
        [() => upload('mug.png', png), 'cms.upload-failed'],
      ]) {
        const response = page.waitForResponse((each) => each.request().method() === 'POST');
        await write();
        assert.equal((await response).status(), refusal);
        await next(event);
      }
      assert.deepEqual(
        readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.png')),
        stored,
      );
      await open(t, 'Product 5');
    });

    if (hasMetaToken) {
      test("an upload needs no form's token", async (t) => {
        const { page, next, upload } = await open(t, 'Product 7');
        await page.locator('input[name$=token]').evaluate((input) => input.remove());
        await upload('tray.png', png);
        await next('cms.upload-finished');
      });
    }

    test('after the session is lost, the second attempt has a token that also uploads', async (t) => {
      const { page, nameField, next, button, upload, save } = await open(t, 'Product 6');
      const token = page.locator('input[name$=token]');
      const stale = await token.inputValue();
      await page.context().clearCookies();
      await nameField.fill('Jug');
      await button('Save').click();
      assert.equal((await next('cms.form-failed')).invalid, false);
      await page.waitForFunction(([input, old]) => input.value !== old, [await token.elementHandle(), stale]);
      await upload('jug.png', png);
      await next('cms.upload-finished');
      await save('Jug');
    });
  });
}
