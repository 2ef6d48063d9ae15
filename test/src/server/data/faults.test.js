import assert from 'node:assert/strict';
import { test } from 'node:test';
import { containsText, openDatabase, stampOf, Table, tableWithId, Versioning } from 'cms-elements/server';
import { postgresUrl, restartPostgres } from '../../../support/back-ends.js';
import { file, migrations, newLocation, open, page, site } from './harness.js';

const titlesIn = async (db) =>
  (await db.selectFrom('pages').select('title').orderBy('id').execute()).map(({ title }) => title);
const insert = (db, title) => db.insertInto('pages').values({ title }).execute();

/** Starts a transaction that has done `job`. The function that this gives ends it. */
async function hold(db, job = () => {}) {
  let release, ended;
  await new Promise((isHeld) => {
    ended = db.transact(async () => {
      await job();
      await new Promise((resolve) => isHeld((release = resolve)));
    });
  });
  return () => (release(), ended);
}

test('a writer waits for another connection without blocking, and then is stored', async (t) => {
  const location = await newLocation();
  const [other, db] = [await open(t, location), await open(t, location)];
  const release = await hold(other);
  const writes = [new Table(db, 'pages').save({ title: 'Saved' })];
  assert.deepEqual(await titlesIn(db), []);
  writes.push(insert(db, 'Plain'));
  await release();
  await Promise.all(writes);
  assert.deepEqual((await titlesIn(other)).sort(), ['Plain', 'Saved']);
});

test('a writer that waits too long is refused, and later writes are committed', async (t) => {
  const location = await newLocation();
  const [other, db] = [await open(t, location), await openDatabase(location, migrations, { timeout: 500 })];
  t.after(() => db.destroy());
  const pages = new Table(db, 'pages');
  const release = await hold(other);
  await assert.rejects(pages.save({ title: 'Refused' }), { status: 503 });
  if (!postgresUrl) await assert.rejects(insert(db, 'Refused'), { status: 503 });
  await release();
  await insert(db, 'Plain');
  await pages.save({ title: 'Saved' });
  assert.deepEqual(await titlesIn(other), ['Plain', 'Saved']);
});

test('a read is answered while one transaction is slow and many writers wait', async (t) => {
  const db = await open(t);
  await insert(db, 'Before');
  const rename = (title) => db.updateTable('pages').set({ title }).execute();
  const release = await hold(db, () => rename('During'));
  const writers = Array.from({ length: 15 }, () => [db.transact(() => rename('After')), rename('After')]);
  assert.deepEqual(await titlesIn(db), ['Before']);
  await release();
  await Promise.all(writers.flat());
  assert.deepEqual(await titlesIn(db), ['After']);
});

test('a database in memory works too', async (t) => {
  const db = await open(t, ':memory:');
  const [, titles] = await Promise.all([
    new Table(db, 'pages').save({ title: 'One' }),
    insert(db, 'Two').then(() => titlesIn(db)),
  ]);
  assert.ok(titles.includes('Two'));
});

test('a restart during a save fails that save alone', { skip: !postgresUrl }, async (t) => {
  const db = await open(t);
  t.mock.method(console, 'error', () => {});
  const release = await hold(db, () => insert(db, 'Lost'));
  await restartPostgres();
  await assert.rejects(release());
  await new Table(db, 'pages').save({ title: 'Saved' });
  assert.deepEqual(await titlesIn(db), ['Saved']);
});

test('two sites in two schemas keep apart', { skip: !postgresUrl }, async (t) => {
  const location = await newLocation();
  const first = await site(t, { db: await open(t, location) });
  const inSchema = `${location}?options=${encodeURIComponent('-c search_path=second')}`;
  await assert.rejects(openDatabase(inSchema), /No schema of its search_path exists/);
  await first.db.schema.createSchema('second').execute();
  const extension = { name: 'colour', fields: { colour: { type: 'text', default: 'red' } } };
  const second = await site(t, { db: await open(t, inSchema), extension });
  await second.versioning.publish(page(await second.pages.save({ title: 'Second' })));
  await first.pages.prepare();
  assert.deepEqual([(await second.pages.list('Live'))[0].colour, await first.pages.list()], ['red', []]);
});

test('a NUL and a number in a text column read alike in both databases', async (t) => {
  const pages = new Table(await open(t), 'pages');
  const { title, body } = await pages.save({ title: 'a\0b', body: 5 });
  assert.deepEqual([title, body], ['a\ufffdb', '5']);
});

test('a text is found in any case, and its marks mean only themselves', async (t) => {
  const db = await open(t);
  const titles = ['Übersicht', 'ΟΔΟΣ', 'Straße', '50% [a-z]* ^b? \\ (c.)', 'Other'];
  for (const title of [...titles, null]) await insert(db, title);
  const found = async (text) =>
    (
      await db
        .selectFrom('pages')
        .select('title')
        .where(containsText(db, 'title', text))
        .execute()
    ).map(({ title }) => title);
  const searches = ['übersicht', 'οδος', 'STRAßE', '% [A-Z]* ^B? \\ (C.)', 'o_her', 'o.her', 'o*r'];
  assert.deepEqual(await Promise.all(searches.map(found)), [
    ...titles.slice(0, 4).map((title) => [title]),
    [],
    [],
    [],
  ]);
  assert.equal((await found('')).length, 6);
});

test('a stale delete is refused, as is a stale save or delete of a table with no history', async (t) => {
  const { db, pages, history, versioning } = await site(t);
  const opened = await pages.save({ title: 'Opened' });
  const version = await history.numberOf(opened.id);
  await pages.save({ id: opened.id, title: 'Theirs' });
  await assert.rejects(versioning.archive(page(opened), { version }), {
    name: 'VersionConflict',
    differences: ['title'],
  });
  await versioning.publish(page(opened));

  const plain = new Table(db, 'pages');
  const stamp = stampOf(await plain.get(opened.id));
  await plain.save({ id: opened.id, body: 'First' }, { stamp });
  await assert.rejects(plain.save({ id: opened.id, body: 'Second' }, { stamp }), { status: 409 });
  await assert.rejects(plain.delete(opened.id, { stamp }), { status: 409 });

  await plain.save({ id: opened.id, body: null });
  await versioning.archive(page(opened), { version: version + 1 });
  assert.deepEqual(await pages.list(), []);
});

test('a version that no longer fits is refused in words', async (t) => {
  const up = (db) =>
    tableWithId(db, 'pages')
      .addColumn('slug', 'text', (column) => column.unique())
      .addColumn('next_id', 'integer', (column) => column.references('pages.id'))
      .execute();
  const db = await open(t, undefined, { '001': { up } });
  const [pages, versioning] = [new Table(db, 'pages'), new Versioning(db)];
  versioning.add(pages);
  await pages.prepare();
  const first = await pages.save({ slug: 'a' });
  const second = await pages.save({ slug: 'b', next_id: first.id });
  for (const { id } of [second, first]) await pages.delete(id);
  await pages.save({ slug: 'a' });
  await assert.rejects(versioning.restore(page(first)), {
    status: 409,
    message: /Another record has that slug now/,
  });
  await assert.rejects(versioning.restore(page(second)), { status: 409, message: /deleted since/ });
});

test('bytes that could not be taken off the site are, with no further change', async (t) => {
  const { store, upload, versioning, visibility } = await site(t);
  const record = await upload('a.txt');
  await versioning.publish(file(record));
  t.mock.method(console, 'error', () => {});
  const protect = store.protect.bind(store);
  const retried = new Promise((resolve) => {
    const { mock } = t.mock.method(store, 'protect', (...names) => protect(...names).then(resolve));
    mock.mockImplementationOnce(() => Promise.reject(new Error('Down')));
  });
  await versioning.unpublish(file(record));
  // The retry alone would not keep the process alive.
  const alive = setInterval(() => {}, 1000);
  await retried.finally(() => clearInterval(alive));
  assert.equal(await visibility(record), 'protected');
});
