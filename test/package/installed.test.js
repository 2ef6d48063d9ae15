// Installs the package outside the checkout, and uses it there.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { before, describe, test } from 'node:test';
import { png } from '../support/demo.js';
import { startSite } from '../support/fixture-site.js';
import { newPage } from '../support/launch.js';
import { jquery } from '../support/script-tags.js';
import { bundlers } from './bundlers.js';
import { gitUrl, newProject, run, tarball } from './consumer.js';
import { entries, tags } from './public-api.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());

const { peerDependencies, devDependencies } = JSON.parse(read('package.json'));
const peers = Object.keys(peerDependencies);
const [, readmeExample] = /^```html\n([^]*?)^```/m.exec(read('README.md'));
const moreElements = `
  <cms-grid-field name="fruit" exportable></cms-grid-field>
  <cms-html-editor><textarea>&lt;p>Old &lt;b>text&lt;/b>&lt;/p></textarea></cms-html-editor>`;
const moduleTag = '<script type="module" src="main.js"></script>';

async function open(t, folder, body) {
  const [site, page] = [await startSite(t), await newPage(t)];
  for (const name of filesIn(folder)) site.route(`/${name}`, { body: read(folder, name) });
  site.route('/', { body: `<!doctype html><html lang="en"><body>${jquery()}${body}` });
  site.route('/about', { body: 'About' });
  return [site, page];
}

/** The README's example, then a grid and an editor, whose parts load on first use. */
async function doMainJob(site, page) {
  await page.frameLocator('iframe:not([inert])').getByText('About').waitFor();
  site.route('/about', { body: 'With a banner' });
  site.route('/admin/upload', { json: { id: 7 } });
  await page
    .locator('[type=file]')
    .first()
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: png });
  await page.frameLocator('iframe:not([inert])').getByText('With a banner').waitFor();
  assert.equal(await page.locator('[name="Banner[Files][]"]').inputValue(), '7');

  await page.getByRole('button', { name: 'Fruit' }).click();
  await page.locator('th[aria-sort=ascending]').waitFor();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /Export/ }).click();
  assert.match(await text(await (await download).createReadStream()), /Fruit"?\s+"?Apple"?\s+"?Pear/);

  await page.locator('cms-html-editor b').dblclick();
  await page.keyboard.type('words');
  assert.equal(await page.locator('textarea').inputValue(), '<p>Old <b>words</b></p>');
}

function checkTypes(project, resolution, types, ...files) {
  const module = resolution === 'bundler' ? 'esnext' : resolution;
  const compilerOptions = { strict: true, skipLibCheck: false, noEmit: true, target: 'es2022', types };
  const config = { compilerOptions: { ...compilerOptions, module, moduleResolution: resolution }, files };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  return run(project, process.execPath, resolve('node_modules/typescript/bin/tsc'));
}

function writeImports(project, file, names) {
  writeFileSync(
    join(project, file),
    names.map((name, at) => `export * as m${at} from '${name}';\n`).join(''),
  );
  return file;
}

const browserEntries = entries.filter((name) => name !== 'cms-elements/server');
const packed = await tarball();

for (const [source, address] of Object.entries({ 'npm pack': () => packed, 'a git URL': gitUrl })) {
  describe(`installed from ${source}`, () => {
    let project, installed;
    before(async () => {
      project = await newProject(await address());
      installed = join(project, 'node_modules/cms-elements');
    });

    test('it holds what was built, and nothing else', () => {
      const built = filesIn('dist').map((name) => join('dist', name));
      assert.deepEqual(filesIn(installed).sort(), ['LICENSE', 'README.md', 'package.json', ...built].sort());
      const ofModule =
        /^dist\/silverstripe\/(LICENSE|composer\.json|_config\/.+\.yml|src\/.+\.php|client\/(cms-|jquery).+)$/;
      const known =
        /^dist\/(cms-[\w-]+\.(js|js\.map|css)|custom-elements\.json|modules\/.+\.js|types\/.+\.d\.ts)$/;
      assert.deepEqual(
        built.filter((name) => !known.test(name) && !ofModule.test(name)),
        [],
      );
    });

    test('no library of the server is installed', () => {
      assert.deepEqual(
        peers.filter((name) => existsSync(join(project, 'node_modules', name))),
        [],
      );
    });

    test('Node imports every entry point', async () => {
      const count = `console.log(Object.keys(await import('./${writeImports(project, 'all.js', entries)}')).length)`;
      const printed = await run(project, process.execPath, '--input-type=module', '--eval', count);
      assert.equal(Number(printed), entries.length);
    });

    test('it does its main job by script tags', async (t) => {
      const data = `columns='[{"name": "fruit", "title": "Fruit"}]' rows='[{"fruit": "Pear"}, {"fruit": "Apple"}]'`;
      const body = readmeExample + moreElements.replace('exportable', `exportable ${data}`);
      const [site, page] = await open(t, join(installed, 'dist'), body);
      await page.goto(site.origin);
      await doMainJob(site, page);
    });

    for (const [name, bundle] of Object.entries(bundlers)) {
      test(`it does its main job through ${name}`, async (t) => {
        const { folder } = await bundle(project, 'page.ts');
        const markup = readmeExample.replace(/<script src="cms-.*/g, '');
        const [site, page] = await open(t, folder, markup + moreElements + moduleTag);
        const stylesheet = `import.meta.resolve('cms-elements/dist/cms-elements.css')`;
        const url = await run(
          project,
          process.execPath,
          '--input-type=module',
          '-e',
          `console.log(${stylesheet})`,
        );
        site.route('/cms-elements.css', { body: readFileSync(new URL(url), 'utf8') });
        await page.goto(site.origin);
        await doMainJob(site, page);
        assert.equal(await page.title(), 'Stored 7');
      });
    }

    test('a bundle of all browser entries has no server code, and loads heavy libraries later', async () => {
      const whole = await bundlers.esbuild(project, writeImports(project, 'browser.js', browserEntries));
      const ofServer = new RegExp(`modules/src/server/|node_modules/(${peers.join('|')}|proper-lockfile)/`);
      assert.deepEqual(
        whole.inputs.filter((path) => ofServer.test(path)),
        [],
      );
      const { eager } = await bundlers.esbuild(project, 'page.ts');
      const libraries = new Set(eager.flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? []));
      assert.deepEqual([...libraries].sort(), ['@lit', 'cms-elements', 'lit', 'lit-element', 'lit-html']);
    });

    for (const resolution of ['bundler', 'nodenext']) {
      test(`the browser's types pass a strict check with ${resolution} resolution`, () => {
        writeFileSync(join(project, 'styles.ts'), "import 'cms-elements/dist/cms-elements.css';");
        const imports = writeImports(project, 'browser.ts', browserEntries);
        return checkTypes(project, resolution, [], 'page.ts', 'styles.ts', imports);
      });
    }
  });
}

describe("with the server's libraries", () => {
  let project;
  before(async () => {
    const libraries = ['hono', 'kysely', 'sharp', '@types/node'];
    project = await newProject(packed, ...libraries.map((name) => `${name}@${devDependencies[name]}`));
  });

  for (const resolution of ['bundler', 'nodenext']) {
    test(`its types pass a strict check with ${resolution} resolution`, () =>
      checkTypes(project, resolution, ['node'], 'server.ts'));
  }
});

describe('one element as a module', () => {
  /** The elements that one shows by itself, and so cannot work without. */
  const needs = {
    'cms-container': ['cms-dialog', 'cms-toasts'],
    'cms-file-browser': ['cms-dialog', 'cms-toasts'],
    'cms-form': ['cms-dialog'],
    'cms-form-builder': ['cms-action-menu', 'cms-dialog', 'cms-picker', 'cms-tabs', 'cms-toasts'],
    'cms-grid-field': ['cms-action-menu', 'cms-dialog', 'cms-toasts'],
    'cms-html-editor': [
      'cms-action-menu',
      'cms-dialog',
      'cms-form-builder',
      'cms-picker',
      'cms-tabs',
      'cms-toasts',
    ],
    'cms-tree': ['cms-action-menu', 'cms-dialog', 'cms-toasts'],
    'cms-upload-field': ['cms-dialog', 'cms-toasts'],
  };
  let project;
  before(async () => (project = await newProject(packed)));

  for (const tag of tags) {
    test(`${tag} brings no element that it does not need`, async (t) => {
      const expected = [tag, ...(needs[tag] ?? [])].sort();
      writeFileSync(join(project, 'one.js'), `import '${tag.replace('cms-', 'cms-elements/')}';`);
      const { folder, eager } = await bundlers.esbuild(project, 'one.js');
      const folders = eager.flatMap(
        (path) => /modules\/(components\/[^/]+|legacy-bridge)/.exec(path)?.[1] ?? [],
      );
      assert.deepEqual(
        [...new Set(folders)].map((name) => name.replace('components/', 'cms-')).sort(),
        expected,
      );

      const [site, page] = await open(t, folder, moduleTag);
      await page.goto(site.origin);
      assert.deepEqual(
        await page.evaluate((all) => all.filter((each) => customElements.get(each)), tags),
        expected,
      );
    });
  }
});
