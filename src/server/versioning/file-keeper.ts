import { shortHash } from '../assets/layout.js';
import { cleanFilename } from '../assets/names.js';
import type { AssetStore } from '../assets/store.js';
import type { AssetTuple } from '../assets/types.js';
import type { Stage, Table, Write } from '../data/table.js';
import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';
import { within } from '../time.js';
import { Turns } from '../turns.js';
import { FileChores, type StoredBytes } from './file-chores.js';
import { liveName } from './live-tables.js';

const [firstRetry, longestRetry] = [500, 60_000];
/** How long a request, or the start, waits for the store. */
const patience = 5000;

/**
 * The extension that makes an asset store follow a versioned table of files. Bytes are public while a live record has
 * them, protected while only a draft does, and otherwise gone. What is to be done is noted in the change's own
 * transaction, so it is done even if the process dies.
 */
export class FileKeeper<Item extends StoredBytes & { id: number }> {
  readonly name = 'file-keeper';
  private readonly chores: FileChores;
  private readonly turns = new Turns();
  /** Work that has outlasted the patience. While there is any, nothing waits for the store. */
  private readonly overdue = new Set<Promise<void>>();
  private retry?: NodeJS.Timeout;
  private failures = 0;

  constructor(
    private readonly table: Table<Item>,
    private readonly store: AssetStore,
    private readonly options: { keepArchivedAssets?: boolean } = {},
  ) {
    this.chores = new FileChores(table.db, table.name);
    table.addExtension(this);
  }

  /** Does what is still to be done, as `prepare` and the retries do. One file's failure holds up no other. */
  readonly catchUp = async (): Promise<void> => {
    const errors: unknown[] = [];
    for (const bytes of await this.chores.list())
      await this.settle(bytes).catch((error) => errors.push(error));
    if (errors.length) throw errors[0];
  };

  /** For `serveAssets`: a file is visible from the moment of its commit, before its bytes have been moved. */
  async isLive({ Filename, Hash }: AssetTuple): Promise<boolean> {
    return (await this.hashesOf(Filename, 'Live')).some((hash) => hash.startsWith(Hash));
  }

  /** Has these bytes looked at. Call it for those that were stored for a record that was then not saved. */
  async review(...versions: (StoredBytes | undefined)[]): Promise<void> {
    const { db } = this.table;
    await db.transact(async () => {
      for (const bytes of versions.flatMap((each) => (each?.hash ? each : []))) {
        await this.chores.add(bytes);
        db.afterCommit(() => this.awaitBriefly(this.settle(bytes)));
      }
    });
  }

  /** Removes every file's variants, which are made again when they are next wanted. */
  async flush({ isOrigin = true } = {}): Promise<void> {
    for (const stage of isOrigin ? (['Stage', 'Live'] as const) : [])
      for (const { filename, hash } of await this.table.list(stage))
        if (hash) await this.store.deleteVariants(filename, hash);
  }

  async onAfterSchema(): Promise<void> {
    const { db, name } = this.table;
    for (const table of [name, liveName(name)])
      await db.schema
        .createIndex(`${table}_by_filename`)
        .ifNotExists()
        .on(table)
        .column('filename')
        .execute();
    db.afterCommit(() => this.awaitBriefly(this.catchUp()));
  }

  async onBeforeWrite({ before, values }: Write<Item>): Promise<void> {
    // As the store spells it, or two spellings would count as two files, and one be deleted.
    if (values.filename !== undefined) values.filename = cleanFilename(values.filename);
    const { filename, hash } = { ...before, ...values } as StoredBytes;
    if (!filename || !hash) throw new TypeError('A file needs a filename and a hash.');
    if (filename === before?.filename && hash === before.hash) return;
    // Bytes that are being deleted may still be there. And this wait is everyone's, so it is short.
    const isStored = (await this.chores.isHeld({ filename, hash }))
      ? 'held'
      : await within(patience, this.store.exists(filename, hash));
    if (typeof isStored === 'string') throw new Refusal(texts.bytesBusy(filename), 503);
    if (!isStored) {
      // A new name for the same bytes. Visitors keep the old one until the record is published.
      if (hash !== before?.hash) throw new Refusal(texts.bytesGone(filename), 409);
      await this.store.protect(await this.store.copy(before.filename, hash, filename), hash);
    }
    await this.review({ filename, hash }, before);
  }

  onBeforeDelete(record: Item): Promise<void> {
    return this.review(record);
  }

  onAfterLiveChange(before?: Item, after?: Item): Promise<void> {
    return this.review(after, before);
  }

  private async awaitBriefly(work: Promise<void>): Promise<void> {
    const watched = work.catch((error: unknown) => this.fail(error));
    if (this.overdue.size || (await within(patience, watched)) !== 'late') return;
    this.overdue.add(watched);
    void watched.then(() => this.overdue.delete(watched));
  }

  private fail(error: unknown): void {
    console.error(error);
    this.retryLater();
  }

  /** An unpublished file must not stay public until someone happens to change it again. */
  private retryLater(): void {
    const retry = async (): Promise<void> => {
      this.retry = undefined;
      await this.catchUp().catch((error: unknown) => this.fail(error));
      if (!this.retry) this.failures = 0;
    };
    this.retry ??= setTimeout(retry, Math.min(firstRetry * 2 ** this.failures++, longestRetry)).unref();
  }

  private async hashesOf(filename: string, stage: Stage): Promise<string[]> {
    const { db, name } = this.table;
    const files = db.selectFrom(stage === 'Live' ? liveName(name) : name).select('hash');
    return (await files.where('filename', '=', filename).execute()).map(({ hash }) => hash as string);
  }

  private async moveFor({ filename, hash }: StoredBytes): Promise<'publish' | 'protect' | 'delete'> {
    const isAt = async (stage: Stage): Promise<boolean> =>
      (await this.hashesOf(filename, stage)).map(shortHash).includes(shortHash(hash));
    if (await isAt('Live')) return 'publish';
    return this.options.keepArchivedAssets || (await isAt('Stage')) ? 'protect' : 'delete';
  }

  /** Decides under the write lock, and moves outside it. */
  private settle(bytes: StoredBytes): Promise<void> {
    const { chores, store } = this;
    const { filename, hash } = bytes;
    return this.turns.take(`${hash} ${filename}`, async () => {
      const plan = await this.table.db.transact(async () => {
        const ids = await chores.hold(bytes);
        return ids && { ids, move: await this.moveFor(bytes) };
      });
      // Another process is at it, by a state that may be older.
      if (!plan) return this.retryLater();
      if (!plan.ids.length) return;
      await chores.finish(plan.ids, async () => {
        if (await store.exists(filename, hash)) await store[plan.move](filename, hash);
      });
    });
  }
}
