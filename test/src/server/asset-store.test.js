// The contract of the asset store, on each kind of storage.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import { asVisitor, createAssetStore, safeName } from 'cms-elements/server';
import fc from 'fast-check';
import { filesIn, newFolder, storages } from '../../support/stores.js';

const sha1 = (data) => createHash('sha1').update(data).digest('hex');
const [fish, cod] = [sha1('fish'), sha1('cod')];
const short = fish.slice(0, 10);
const hidden = { visibility: 'protected' };

function folderWith(files) {
  const folder = newFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

for (const [kind, open] of Object.entries(storages)) {
  describe(`an asset store on ${kind}`, () => {
    test('keeps strings, files and streams under their hash', async () => {
      const { store, keys } = await open();
      const tuples = [
        await store.setFromString('fish', 'sea/a.txt'),
        await store.setFromLocalFile(join(folderWith({ a: 'fish' }), 'a'), 'b.txt', fish),
        await store.setFromStream(Readable.from([Buffer.from('fi'), Buffer.from('sh')]), 'é (1) #%+.tar.gz'),
        await store.setFromStream(new Response('fish').body, 'd.txt'),
      ];
      assert.deepEqual(tuples[0], { Filename: 'sea/a.txt', Hash: fish, Variant: '' });
      for (const { Filename, Hash } of tuples) assert.equal(await store.getAsString(Filename, Hash), 'fish');
      assert.deepEqual(await keys(), [
        `${short}/b.txt`,
        `${short}/d.txt`,
        `${short}/é (1) #%+.tar.gz`,
        `sea/${short}/a.txt`,
      ]);
      assert.equal(await text(await store.getAsStream('b.txt', fish)), 'fish');
      assert.equal((await store.getMetadata('b.txt', fish)).size, 4);
      assert.equal(await store.getMimeType(tuples[2].Filename, fish), 'application/gzip');
      assert.equal(
        await store.getAsURL(tuples[2].Filename, fish),
        `/assets/${short}/%C3%A9%20%281%29%20%23%25%2B.tar.gz`,
      );
      assert.equal(await store.getAsString('e.txt', (await store.setFromString('', 'e.txt')).Hash), '');
      assert.deepEqual((await store.getCapabilities()).conflict, [
        'exception',
        'overwrite',
        'rename',
        'existing',
      ]);
    });

    test('says so when a file is missing', async () => {
      const { store } = await open();
      await store.setFromString('fish', 'a.txt');
      const answers = ['exists', 'getMetadata', 'getMimeType', 'getVisibility', 'canView', 'delete'].map(
        (method) => store[method]('a.txt', cod),
      );
      assert.deepEqual(await Promise.all(answers), [false, null, null, null, false, false]);
      for (const method of ['getAsString', 'getAsStream', 'publish', 'protect'])
        await assert.rejects(store[method]('a.txt', cod), { code: 'not-found' });
      await assert.rejects(store.setFromLocalFile(join(newFolder(), 'gone'), 'b.txt'), { code: 'ENOENT' });
      await assert.rejects(store.setFromString('fish', 'b.txt', cod), /The SHA-1 of "b.txt" is/);
    });

    test('names variants from the first dot, and collapses underscores', async () => {
      const { store, keys } = await open();
      const { Filename } = await store.setFromString('fish', 'a___b_.tar.gz');
      assert.deepEqual(await store.setFromString('small', 'a__b_.tar.gz', fish, 'Fit_W-x'), {
        Filename: 'a_b_.tar.gz',
        Hash: fish,
        Variant: 'Fit_W-x',
      });
      assert.deepEqual(await keys(), [`${short}/a_b_.tar.gz`, `${short}/a_b___Fit_W-x.tar.gz`]);
      assert.equal(await store.getAsString(Filename, fish, 'Fit_W-x'), 'small');
      await assert.rejects(
        store.setFromString('x', Filename, fish, 'V', { conflict: 'rename' }),
        /cannot be renamed/,
      );
      await assert.rejects(store.setFromString('x', Filename, null, 'V'), /needs its original's hash/);
      await assert.rejects(store.setFromString('x', Filename, cod, 'V'), { code: 'not-found' });
      await assert.rejects(store.setFromString('x', Filename, fish, '../V'), { code: 'bad-name' });
    });

    for (const legacyFilenames of [false, true]) {
      const layout = legacyFilenames ? 'without hash folders' : 'with hash folders';
      const folder = legacyFilenames ? '' : `${short}/`;

      test(`follows each conflict rule, ${layout}`, async () => {
        const { store } = await open({ legacyFilenames });
        const put = async (conflict, name = 'fish.jpg') =>
          (await store.setFromString('fish', name, null, null, { conflict })).Filename;
        assert.equal(await put('exception'), 'fish.jpg');
        await assert.rejects(put('exception'), { code: 'exists' });
        await assert.rejects(put('merge'), /conflict must be one of/);
        assert.deepEqual(
          [
            await put('rename'),
            await put('rename'),
            await put('rename', 'fish-v2.jpg'),
            await put('existing'),
            await put('overwrite'),
          ],
          ['fish-v2.jpg', 'fish-v3.jpg', 'fish-v4.jpg', 'fish.jpg', 'fish.jpg'],
        );
      });

      test(`takes variants along, and no one else's, ${layout}`, async () => {
        const { store, keys } = await open({ legacyFilenames });
        for (const name of ['a.txt', 'a_.txt', 'a.csv']) {
          await store.setFromString('fish', name, null, null, hidden);
          await store.setFromString('small', name, fish, 'V');
        }
        const others = (await keys()).filter((key) => /a_\.|a___|csv/.test(key));
        const expectOwn = async (...own) => assert.deepEqual(await keys(), [...others, ...own].sort());
        const url = await store.getAsURL('a.txt', fish, 'V');
        await store.publish('a.txt', fish);
        await expectOwn(`${folder}a.txt`, `${folder}a__V.txt`);
        assert.equal(await store.getAsURL('a.txt', fish, 'V'), url);
        assert.equal(await store.rename('a.txt', fish, 'new/b__c.txt'), 'new/b_c.txt');
        await store.protect('new/b_c.txt', fish);
        await store.copy('new/b_c.txt', fish, 'D.txt');
        assert.equal(await store.delete('new/b_c.txt', fish), true);
        await store.rename('D.txt', fish, 'd.txt');
        await store.rename('d.txt', fish, 'd.txt');
        await expectOwn(`.protected/${folder}d.txt`, `.protected/${folder}d__V.txt`);
      });

      test(`loses no file to racing writers, ${layout}`, async () => {
        const { store, options } = await open({ legacyFilenames });
        // Two stores share nothing but the storage. The S3 mock ignores conditional writes, so it gets one.
        const stores = [store, kind === 'disk' ? createAssetStore(options) : store];
        const contents = Array.from({ length: 8 }, (_, index) =>
          (legacyFilenames ? String(index) : 'x').repeat(100_000),
        );
        const files = await Promise.all(
          contents.map((content, index) =>
            stores[index % 2].setFromString(content, 'a.txt', null, null, { conflict: 'rename' }),
          ),
        );
        assert.equal(new Set(files.map(({ Filename }) => Filename)).size, 8);
        assert.deepEqual(
          await Promise.all(files.map(({ Filename, Hash }) => store.getAsString(Filename, Hash))),
          contents,
        );
      });
    }

    test('without hash folders, never takes one content for another', async () => {
      const { store, keys } = await open({ legacyFilenames: true });
      await store.setFromString('fish', 'a.txt');
      await store.setFromString('small', 'a.txt', fish, 'V');
      assert.equal((await store.setFromString('cod', 'a.txt')).Filename, 'a-v2.txt');
      assert.equal(
        (await store.setFromString('cod', 'a.txt', null, null, { conflict: 'existing' })).Hash,
        fish,
      );
      await assert.rejects(store.rename('a-v2.txt', cod, 'a.txt'), { code: 'exists' });
      await store.setFromString('cod', 'a.txt', null, null, { conflict: 'overwrite', ...hidden });
      assert.equal(await store.delete('a.txt', fish), false);
      assert.deepEqual(await keys(), ['.protected/a.txt', 'a-v2.txt']);
    });

    test('keeps a protected file protected when it is written again, and grants it per visitor', async () => {
      const { store } = await open();
      await store.setFromString('fish', 'a.txt', null, null, hidden);
      await store.setFromString('fish', 'a.txt');
      const views = () =>
        Promise.all(['ann', 'bo'].map((name) => asVisitor(name, () => store.canView('a.txt', fish))));
      await asVisitor('ann', () => store.getAsURL('a.txt', fish, null, false));
      await store.grant('a.txt', fish);
      assert.deepEqual([await views(), await store.canView('a.txt', fish)], [[false, false], true]);
      await asVisitor('ann', () => store.getAsURL('a.txt', fish));
      assert.deepEqual(await views(), [true, false]);
      await asVisitor('ann', () => store.revoke('a.txt', fish));
      assert.deepEqual(await views(), [false, false]);
      await store.publish('a.txt', fish);
      assert.deepEqual(await views(), [true, true]);
    });

    test('refuses names that escape or hide, and extensions that are not allowed', async () => {
      const { store, keys } = await open();
      await store.setFromString('fish', 'a.txt');
      const names = [
        '../a.txt',
        'a/../../b.txt',
        '/a.txt',
        'a\\..\\b.txt',
        '.protected/a.txt',
        'a\0.txt',
        '',
        'a//b.txt',
        `${'x'.repeat(300)}.txt`,
      ];
      for (const name of names) {
        await assert.rejects(store.setFromString('x', name), { code: 'bad-name' }, name);
        await assert.rejects(store.exists(name, fish), { code: 'bad-name' }, name);
        await assert.rejects(store.rename('a.txt', fish, name), { code: 'bad-name' }, name);
      }
      for (const name of ['a.php', 'a.php.jpg', 'a.html', 'a', 'a.txt '])
        await assert.rejects(store.copy('a.txt', fish, name), { code: 'not-allowed' }, name);
      await assert.rejects(store.exists('a.txt', '../../../..'), { code: 'bad-argument' });
      assert.deepEqual(await keys(), [`${short}/a.txt`]);
    });

    test('keeps nothing of a stream that fails', async () => {
      const { store, keys } = await open();
      async function* broken() {
        yield 'fi';
        throw new Error('Cut off');
      }
      await assert.rejects(store.setFromStream(broken(), 'a.txt'), /Cut off/);
      assert.deepEqual(await keys(), []);
    });

    test('shows no partial file after a writer is killed', async () => {
      const { store, options, keys } = await open({ legacyFilenames: true });
      await store.setFromString('fish', 'a.txt');
      const script = `import { createAssetStore } from 'cms-elements/server';
        async function* slow() { yield Buffer.alloc(1e6); yield Buffer.alloc(1e6); console.log('halfway'); yield* process.stdin }
        await createAssetStore(${JSON.stringify(options)}).setFromStream(slow(), 'a.txt', null, null, { conflict: 'overwrite' });`;
      const env = { ...process.env, TMPDIR: newFolder() };
      const writer = spawn(process.execPath, ['--input-type=module', '-e', script], {
        env,
        stdio: ['pipe', 'pipe', 'inherit'],
      });
      await once(writer.stdout, 'data');
      writer.kill('SIGKILL');
      await once(writer, 'exit');
      assert.deepEqual(
        (await keys()).filter((key) => !key.includes('.staging')),
        ['a.txt'],
      );
      assert.equal(await store.getAsString('a.txt', fish), 'fish');
    });

    for (const legacyFilenames of [false, true]) {
      test(`imports an old folder once, and says what it skips (legacyFilenames: ${legacyFilenames})`, async () => {
        const { store, keys } = await open({ legacyFilenames });
        const source = folderWith({
          'a__b.txt': 'fish',
          'a_b.txt': 'cod',
          'up/p.jpg': 'p',
          'up/p__FitWzYwLDYwXQ.jpg': 'v',
          '_resampled/q.jpg': 'v',
          '.htaccess': '',
          'x.php': '',
          'zone/.htaccess': '',
          'zone/in/z.txt': 'fish',
        });
        symlinkSync(join(source, 'a_b.txt'), join(source, 'link.txt'));
        const before = filesIn(source);
        const first = await store.importLegacyFolder(source);
        assert.deepEqual(
          first.imported.map(({ path, Filename }) => `${path} ${Filename}`),
          [
            'a_b.txt a_b.txt',
            'up/p.jpg up/p.jpg',
            'zone/in/z.txt zone/in/z.txt',
            `a__b.txt a_b${legacyFilenames ? '-v2' : ''}.txt`,
          ],
        );
        assert.deepEqual(
          first.skipped.map(({ path }) => path),
          ['.htaccess', '_resampled', 'link.txt', 'up/p__FitWzYwLDYwXQ.jpg', 'x.php', 'zone/.htaccess'],
        );
        assert.equal(first.skipped.at(-2).reason, 'Files of the type .php are not allowed.');
        assert.deepEqual(
          [await store.getVisibility('a_b.txt', cod), await store.getVisibility('zone/in/z.txt', fish)],
          ['public', 'protected'],
        );
        await store.protect('a_b.txt', cod);
        const stored = await keys();
        assert.deepEqual(await store.importLegacyFolder(source), {
          ...first,
          imported: [],
          existing: first.imported,
        });
        assert.deepEqual([await keys(), filesIn(source)], [stored, before]);
      });
    }
  });
}

test('protected files can have a root of their own', async () => {
  const [root, protectedRoot] = [newFolder(), newFolder()];
  const store = createAssetStore({ root, protectedRoot });
  await store.setFromString('fish', 'a.txt', null, null, hidden);
  assert.deepEqual([filesIn(root), filesIn(protectedRoot)], [[], [`${short}/a.txt`]]);
  await store.publish('a.txt', fish);
  assert.deepEqual([filesIn(root), filesIn(protectedRoot)], [[`${short}/a.txt`], []]);
  assert.throws(
    () => createAssetStore({ root, protectedRoot: join(root, 'private') }),
    /must lie outside root/,
  );
  assert.throws(() => createAssetStore({}), /needs root/);
});

test("a protected root elsewhere may have the public root's path in its own", async () => {
  const root = newFolder();
  const protectedRoot = join(newFolder(), root, 'private');
  await createAssetStore({ root, protectedRoot }).setFromString('fish', 'a.txt', null, null, hidden);
  assert.deepEqual([filesIn(root), filesIn(protectedRoot)], [[], [`${short}/a.txt`]]);
  assert.throws(() => createAssetStore({ root, protectedRoot: root }), /must lie outside root/);
});

test('publishing and protecting at once, from two stores, loses nothing', async () => {
  const { store, options } = await storages.disk();
  const other = createAssetStore(options);
  await store.setFromString('fish', 'a.txt');
  for (let round = 0; round < 50; round++) {
    await Promise.allSettled([
      store.publish('a.txt', fish),
      other.protect('a.txt', fish),
      store.publish('a.txt', fish),
    ]);
    assert.equal(await store.getAsString('a.txt', fish), 'fish');
  }
});

test("importing the store's own folder again adds nothing", async () => {
  const root = folderWith({ 'up/a.txt': 'fish' });
  const store = createAssetStore({ root });
  await store.importLegacyFolder(root);
  await store.setFromString('small', 'up/a.txt', fish, 'V');
  assert.deepEqual((await store.importLegacyFolder(root)).imported, []);
});

test('any name, once made safe, is stored as it is and found again by its key', () => {
  const store = createAssetStore({ root: newFolder() });
  const { layout } = store.shelves;
  const pieces = fc.oneof(
    fc.constantFrom('.', '..', '/', '\\', '_', '__', ' ', '.php', 'e\u0301', '\0', 'ü'.repeat(90)),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.array(pieces), fc.stringMatching(/^([a-z][\w-]{0,9})?$/), (parts, Variant) => {
      const Filename = safeName(`${parts.join('')}.jpg`);
      assert.equal(store.checkFilename(Filename), Filename);
      assert.deepEqual(layout.parse(layout.keyOf({ Filename, Hash: short, Variant })), {
        Filename,
        Hash: short,
        Variant,
      });
    }),
    { seed: 1, numRuns: 1000 },
  );
});
