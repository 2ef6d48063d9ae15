import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Campaigns } from 'cms-elements/server';
import { file, open, page, site } from './harness.js';

test('a record goes through every step, with its links, and each is in its history', async (t) => {
  const { pages, versioning, history } = await site(t);
  const first = await pages.save({ title: 'One', pictures: [9, 8] }, { author: 'ada' });
  const [ref, { id }] = [page(first), first];
  const state = async () => [
    await versioning.status(ref),
    (await pages.get(id))?.pictures,
    (await pages.get(id, 'Live'))?.pictures,
  ];
  assert.deepEqual(await state(), ['draft', [9, 8], undefined]);
  await versioning.publish(ref);
  await pages.save({ id, pictures: [8] });
  assert.deepEqual(await state(), ['modified', [8], [9, 8]]);
  await versioning.revert(ref);
  assert.deepEqual(await state(), ['published', [9, 8], [9, 8]]);
  await versioning.unpublish(ref);
  await assert.rejects(versioning.revert(ref), { status: 404 });
  await versioning.publish(ref);
  await versioning.archive(ref);
  assert.deepEqual(
    [await state(), (await history.archived()).length],
    [[undefined, undefined, undefined], 1],
  );
  assert.deepEqual(await versioning.restore(ref), first);
  await versioning.restore(ref, 3);
  assert.deepEqual([await state(), await history.archived()], [['draft', [8], undefined], []]);
  assert.equal(
    (await history.of(id))
      .map(({ action, author }) => action + author)
      .reverse()
      .join(),
    'savedada,published,saved,reverted,unpublished,published,archived,restored,restored',
  );
});

test('publishing follows ownership through a cycle, links and shortcodes', async (t) => {
  const { pages, versioning, upload, visibility } = await site(t);
  const files = [await upload('a.txt'), await upload('b.txt'), await upload('c.txt'), await upload('d.txt')];
  const one = await pages.save({ title: 'One', pictures: [files[0].id] });
  const two = await pages.save({
    next_id: one.id,
    body: `[image id="${files[1].id}"]<a href="[file_link,id=${files[2].id}]">[image id=99]`,
  });
  await pages.save({ id: one.id, next_id: two.id });
  await versioning.publish(page(one));
  assert.deepEqual(await Promise.all(files.map(visibility)), ['public', 'public', 'public', 'protected']);
  assert.equal(await versioning.status(page(two)), 'published');
  await upload('a.txt', 'newer', files[0].id);
  assert.equal(await versioning.status(page(two)), 'modified');
});

test("a save over someone else's is refused, unless it changes nothing of theirs", async (t) => {
  const { pages, versioning, history, db } = await site(t);
  const { id } = await db.insertInto('pages').values({ title: 'Old' }).returning('id').executeTakeFirst();
  const version = await history.numberOf(id);
  const outcomes = await Promise.allSettled(
    ['A', 'B'].map((title) => pages.save({ id, title }, { version, author: title })),
  );
  const { reason } = outcomes.find(({ status }) => status === 'rejected');
  const { title } = await pages.get(id);
  assert.deepEqual([reason.status, reason.differences, reason.theirs.author], [409, ['title'], title]);
  await versioning.publish(page({ id }));
  await pages.save({ id, title, body: 'Mine' }, { version });
  assert.equal((await history.at(id, 1)).record.title, 'Old');
});

test('a rename stays in draft, and bytes go with their last reference', async (t) => {
  const { files, versioning, upload, visibility } = await site(t);
  const old = await upload('a.txt');
  await versioning.publish(file(old));
  const renamed = await files.save({ id: old.id, filename: 'b.txt' });
  const both = () => Promise.all([old, renamed].map(visibility));
  assert.deepEqual(await both(), ['public', 'protected']);
  await versioning.publish(file(old));
  assert.deepEqual(await both(), [null, 'public']);
  const twin = await files.save({ ...renamed, id: undefined });
  await versioning.archive(file(old));
  assert.deepEqual(await both(), [null, 'protected']);
  await versioning.archive(file(twin));
  assert.deepEqual(await both(), [null, null]);
  await assert.rejects(versioning.restore(file(old)), /“b.txt” is no longer stored/);
});

test('with keepArchivedAssets, an archived file can be restored', async (t) => {
  const { versioning, upload, visibility } = await site(t, { keepArchivedAssets: true });
  const record = await upload('a.txt');
  await versioning.publish(file(record));
  await versioning.archive(file(record));
  assert.deepEqual([await visibility(record), await versioning.restore(file(record))], ['protected', record]);
});

test('bytes that could not be moved count as live, and are moved at the next start', async (t) => {
  const { db, store, versioning, upload, visibility, keeper } = await site(t);
  const record = await upload('a.txt');
  t.mock.method(console, 'error', () => {});
  t.mock.method(store, 'publish', () => Promise.reject(new Error('Down')), { times: 1 });
  await versioning.publish(file(record));
  assert.deepEqual(
    [await visibility(record), await keeper.isLive({ Filename: 'a.txt', Hash: record.hash })],
    ['protected', true],
  );
  await site(t, { db, store });
  assert.equal(await visibility(record), 'public');
});

/** Makes the store's next call of this method hang. Resolves, once it does, with the way to let it go on. */
function stall(t, store, method) {
  const original = store[method].bind(store);
  return new Promise((hasBegun) => {
    const stalled = (...args) => new Promise(hasBegun).then(() => original(...args));
    t.mock.method(store, method, stalled, { times: 1 });
  });
}

test('a silent store holds up no other save or file, and not its own publish for long', async (t) => {
  const { store, pages, versioning, upload, visibility, keeper } = await site(t);
  const [slow, other] = [await upload('slow.txt'), await upload('other.txt')];
  await versioning.publish(file(other));
  const stalling = stall(t, store, 'publish');
  const publishing = versioning.publish(file(slow));
  const goOn = await stalling;
  await pages.save({ title: 'Meanwhile' });
  await versioning.unpublish(file(other));
  await publishing;
  assert.deepEqual([await visibility(slow), await visibility(other)], ['protected', 'protected']);
  goOn();
  await keeper.catchUp();
  assert.equal(await visibility(slow), 'public');
});

test('a file that cannot be deleted keeps no other public', async (t) => {
  const { store, versioning, upload, visibility, keeper } = await site(t);
  const [stuck, other] = [await upload('stuck.txt'), await upload('other.txt')];
  await versioning.publish(file(other));
  t.mock.method(console, 'error', () => {});
  const refusal = t.mock.method(store, 'delete', () => Promise.reject(new Error('Forbidden')));
  await versioning.archive(file(stuck));
  await versioning.unpublish(file(other));
  assert.equal(await visibility(other), 'protected');
  refusal.mock.restore();
  await keeper.catchUp();
  assert.equal(await visibility(stuck), null);
});

test('no process gets a record for bytes that are being deleted', async (t) => {
  const { db, store, versioning, upload } = await site(t);
  const second = await site(t, { db, store });
  const record = await upload('a.txt');
  const stalling = stall(t, store, 'delete');
  const archiving = versioning.archive(file(record));
  const goOn = await stalling;
  await assert.rejects(second.files.save({ ...record, id: undefined }), { status: 503 });
  goOn();
  await archiving;
  assert.equal(await second.visibility(await second.upload('a.txt')), 'protected');
});

test('a field that is added later reaches the live table', async (t) => {
  const db = await open(t);
  const before = await site(t, { db });
  await before.versioning.publish(page(await before.pages.save({ title: 'One' })));
  const fields = {
    rank: { type: 'integer', default: 3 },
    note: { type: 'text', default: '', unversioned: true },
  };
  const { pages, versioning } = await site(t, { db, extension: { name: 'more', fields } });
  await pages.save({ id: 1, note: 'Private' });
  await versioning.restore(page({ id: 1 }), 1);
  await pages.save({ id: 1, note: 'Newer' });
  assert.equal((await versioning.restore(page({ id: 1 }), 3)).note, 'Newer');
  const { rank, note } = await pages.get(1, 'Live');
  assert.deepEqual([rank, note, await versioning.status(page({ id: 1 }))], [3, undefined, 'published']);
});

test('a renamed column publishes no draft, and a record whose draft has gone can be unpublished', async (t) => {
  const { db, pages, versioning } = await site(t);
  await versioning.publish(page(await pages.save({ title: 'One' })));
  await db.deleteFrom('pages').execute();
  await versioning.unpublish(page({ id: 1 }));
  assert.deepEqual(await pages.list('Live'), []);
  await db.schema.alterTable('pages').renameColumn('title', 'name').execute();
  await assert.rejects(site(t, { db }), /"title" is gone from pages. Rename or drop it in live_pages too/);
});

test('another spelling of a name is the same file', async (t) => {
  const { files, versioning, upload, visibility } = await site(t);
  const record = await upload('é_a.txt');
  await versioning.publish(file(record));
  await files.save({ id: record.id, filename: 'e\u0301__a.txt' });
  await versioning.publish(file(record));
  assert.equal(await visibility(record), 'public');
});

const ada = { name: 'ada' };

test('an owned record is implicit, explicit once it is added, and implicit again', async (t) => {
  const { pages, versioning, upload } = await site(t);
  const campaigns = new Campaigns(versioning, () => true);
  const [{ id }, picture] = [await campaigns.create('Spring', ada), await upload('a.txt')];
  const owner = await pages.save({ pictures: [picture.id] });
  const items = async () =>
    (await campaigns.items(id))
      .map(({ table, added }) => `${table} ${added}`)
      .sort()
      .join();
  await assert.rejects(campaigns.publish(id, ada), /nothing to publish/);
  await campaigns.addObject(id, page(owner), ada);
  assert.equal(await items(), 'files implicit,pages explicit');
  await campaigns.addObject(id, file(picture), ada);
  assert.equal(await items(), 'files explicit,pages explicit');
  await campaigns.removeObject(id, file(picture), ada);
  assert.equal(await items(), 'files implicit,pages explicit');
  await campaigns.publish(id, ada);
  assert.equal(await versioning.status(page(owner)), 'published');
  await pages.save({ id: owner.id, pictures: [] });
  assert.equal(await items(), 'files implicit,pages explicit');
  for (const action of ['addObject', 'removeObject'])
    await assert.rejects(campaigns[action](id, page(owner), ada), /has been published/);
  await assert.rejects(campaigns.publish(id, ada), /has been published/);
});

test('each action of a campaign is behind its check, and publishing is all or nothing', async (t) => {
  let [forbids, fails] = [() => false, false];
  const onAfterLiveChange = (_before, { title }) =>
    fails && title === 'One' && Promise.reject(new Error('Full'));
  const { pages, versioning, upload, visibility } = await site(t, {
    extension: { name: 'failing', onAfterLiveChange },
  });
  const campaigns = new Campaigns(versioning, (...question) => !forbids(...question));
  const [{ id }, picture] = [await campaigns.create('Spring', ada), await upload('a.txt')];
  for (const title of ['One', 'Two'])
    await campaigns.addObject(id, page(await pages.save({ title, pictures: [picture.id] })), ada);
  for (const [action, ...args] of [
    ['create', 'x'],
    ['delete', id],
    ['addObject', id, file(picture)],
    ['removeObject', id, page({ id: 1 })],
    ['publish', id],
  ]) {
    forbids = (_user, asked) => asked === action;
    await assert.rejects(campaigns[action](...args, ada), { status: 403 });
  }
  forbids = (_user, _action, { ref }) => ref?.table === 'files';
  await assert.rejects(campaigns.publish(id, ada), { status: 403 });
  [forbids, fails] = [() => false, true];
  await assert.rejects(campaigns.publish(id, ada), /Full/);
  assert.deepEqual(
    [await pages.list('Live'), await visibility(picture), (await campaigns.get(id)).published_at],
    [[], 'protected', null],
  );
});
