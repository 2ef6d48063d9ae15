import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  asVisitor,
  createAssetStore,
  databaseGrants,
  Extensible,
  Flusher,
  Grid,
  openDatabase,
  Table,
} from 'cms-elements/server';
import fc from 'fast-check';
import { Hono } from 'hono';
import { migrations, newLocation, newStorage, open } from './harness.js';

test('a schema migrates forward, whole or not at all, and never back', async (t) => {
  const location = await newLocation();
  await open(t, location);
  const up = (db) => db.schema.createTable('more').addColumn('id', 'integer').execute();
  const failing = { up: (db) => up(db).then(() => Promise.reject(new Error('Broken'))) };
  await assert.rejects(openDatabase(location, { ...migrations, '002': failing }), /Broken/);
  await open(t, location, { ...migrations, '002': { up } });
  await assert.rejects(openDatabase(location, migrations), /from a later release/);
  await assert.rejects(openDatabase('mysql://localhost/a'), /postgres:\/\/ URL, or the path/);
});

test('transactions take turns, nest, and follow up only after a commit', async (t) => {
  const [db, followed] = [await open(t), []];
  const pages = new Table(db, 'pages');
  await pages.save({ next_id: 0 });
  const count = (fails) =>
    db.transact(async () => {
      await pages.save({ id: 1, next_id: (await pages.get(1)).next_id + 1 });
      db.afterCommit(async () => followed.push(fails));
      if (fails) throw new Error('No');
    });
  await Promise.allSettled([false, true, false, false, true].map(count));
  assert.deepEqual([(await pages.get(1)).next_id, followed], [3, [false, false, false]]);
});

test('hooks run in order, with one-shot callbacks around them', async () => {
  const owner = new Extensible();
  const greet = function (whom) {
    return `${this.name} ${whom} ${this.owner === owner}`;
  };
  owner.addExtension({
    name: 'a',
    greet,
    methods: { twice: (n) => 2 * n },
    templates: { row: (inner) => (x) => `a${inner(x)}` },
  });
  owner.addExtension({ name: 'b', greet() {}, templates: { row: (inner) => (x) => `b${inner(x)}` } });
  owner.afterExtending('greet', () => 'after');
  owner.beforeExtending('greet', async () => 'before');
  assert.deepEqual(await Promise.all([owner.extend('greet', 'x'), owner.extend('greet', 'y')]), [
    ['before', 'a x true', 'after'],
    ['a y true'],
  ]);
  assert.deepEqual(
    [
      owner.twice(2),
      owner.template('row', String)(1),
      owner.hasExtension('b'),
      owner.getExtensionInstances().length,
      await owner.runAction('constructor'),
    ],
    [4, 'ba1', true, 2, undefined],
  );
  assert.throws(() => owner.addExtension({ name: 'a' }), /called "a" already/);
  assert.throws(() => owner.addExtension({ name: 'c', methods: { extend() {} } }), /cannot add "extend"/);
});

test("an extension narrows a table's queries", async (t) => {
  const augmentQuery = (reading) => void (reading.query = reading.query.where('title', '!=', 'Hidden'));
  const pages = new Table(await open(t), 'pages').addExtension({ name: 'hiding', augmentQuery });
  for (const title of ['Hidden', 'Shown']) await pages.save({ title });
  assert.deepEqual(
    (await pages.list()).map(({ title }) => title),
    ['Shown'],
  );
});

test('a flush runs once a release and on request, and reaches the other process', async (t) => {
  const [location, flushes] = [await newLocation(), []];
  async function start(name, release) {
    const flusher = new Flusher(await open(t, location)).register({
      flush: ({ isOrigin }) => flushes.push(`${name} ${isOrigin}`),
    });
    await flusher.start(release);
    return new Hono().use(flusher.middleware((c) => c.req.header('Admin')));
  }
  const [one, two] = [await start('one', 'r1'), await start('two', 'r1')];
  await two.request('/?flush=1');
  await two.request('/?flush=1', { headers: { Admin: '1', 'Sec-Fetch-Site': 'cross-site' } });
  assert.deepEqual(flushes.splice(0), ['one true']);
  await two.request('/?flush=1', { headers: { Admin: '1' } });
  for (const app of [one, one, two]) await app.request('/');
  await start('three', 'r2');
  assert.deepEqual(flushes, ['two true', 'one false', 'three true']);
});

test("one store's grant holds in another on the same database", async (t) => {
  const [{ options }, location] = [await newStorage(), await newLocation()];
  const storeFor = async () =>
    createAssetStore({ ...options, grants: databaseGrants(await open(t, location)) });
  const [one, two] = [await storeFor(), await storeFor()];
  const { Filename, Hash } = await one.setFromString('a', 'a.txt', null, null, { visibility: 'protected' });
  const canView = (visitor) => asVisitor(visitor, () => two.canView(Filename, Hash));
  await asVisitor('ada', () => one.grant(Filename, Hash));
  assert.deepEqual([await canView('ada'), await canView('bo')], [true, false]);
  await asVisitor('ada', () => one.revoke(Filename, Hash));
  assert.equal(await canView('ada'), false);
});

test("a grid's pages add up to the sorted list, and its actions reach no other row", async (t) => {
  const db = await open(t);
  const ranks = fc.sample(fc.nat(5), { seed: 1, numRuns: 23 });
  await db
    .insertInto('pages')
    .values([...ranks, 9].map((next_id) => ({ next_id, title: '<b>' })))
    .execute();
  const grid = new Grid({
    name: 'g',
    label: 'G',
    url: '/',
    columns: [{ name: 'next_id' }, { name: 'title' }],
    rows: () => db.selectFrom('pages').selectAll().where('next_id', '<', 9),
    actions: [{ name: 'ring', title: 'Ring', run: ({ id }) => `Rang ${id} ✓` }],
  });
  const app = new Hono().post('/', grid.handle);
  const post = (fields) => app.request('/', { method: 'POST', body: new URLSearchParams(fields) });
  const sorted = [...ranks.keys()].sort((one, other) => ranks[one] - ranks[other]).map((index) => index + 1);
  for (const [itemsPerPage, SortDirection] of [
    [1, 'asc'],
    [4, 'desc'],
    [10, 'asc'],
    [22, 'desc'],
    [23, 'asc'],
  ]) {
    const ids = [];
    for (let currentPage = 1; currentPage <= Math.ceil(23 / itemsPerPage); currentPage++) {
      const state = {
        GridFieldSortableHeader: { SortColumn: 'next_id', SortDirection },
        GridFieldPaginator: { currentPage, itemsPerPage },
      };
      const markup = await (await post({ 'g[GridState]': JSON.stringify(state) })).text();
      assert.doesNotMatch(markup, /<b>/);
      ids.push(...markup.match(/(?<=data-id=")\d+/g).map(Number));
    }
    assert.deepEqual(ids, SortDirection === 'asc' ? sorted : sorted.toReversed());
  }
  const ring = (RecordID) =>
    post({ ActionState: JSON.stringify({ actionName: 'ring', args: { RecordID } }) });
  assert.equal(decodeURIComponent((await ring(2)).headers.get('X-Status')), 'Rang 2 ✓');
  assert.deepEqual([(await ring(24)).status, (await ring(2 ** 40)).status], [404, 404]);
});

test('a write that fails inside a transaction is undone alone', async (t) => {
  const db = await open(t);
  const onAfterWrite = ({ title }) => title === 'Bad' && db.sql`select * from nowhere`.execute(db);
  const pages = new Table(db, 'pages').addExtension({ name: 'failing', onAfterWrite });
  await db.transact(() => Promise.allSettled(['One', 'Bad', 'Two'].map((title) => pages.save({ title }))));
  assert.deepEqual(
    (await pages.list()).map(({ title }) => title),
    ['One', 'Two'],
  );
});

test('a wrong stage or id is refused', async (t) => {
  const pages = new Table(await open(t), 'pages');
  await assert.rejects(pages.list('live'), /"Stage" or "Live", not "live"/);
  await assert.rejects(pages.get('1'), /An id is a number/);
  await assert.rejects(pages.save({ id: NaN }), { status: 404 });
});
