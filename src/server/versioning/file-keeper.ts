import { shortHash } from '../assets/layout.js';
import { cleanFilename } from '../assets/names.js';
import type { AssetStore } from '../assets/store.js';
import type { AssetTuple } from '../assets/types.js';
import type { Stage, Table, Write } from '../data/table.js';
import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';
import { liveName } from './live-tables.js';

const [firstRetry, longestRetry] = [500, 60_000];

export interface StoredBytes {
  filename: string;
  hash: string;
}

/**
 * The extension that makes an asset store follow a versioned table of files. Bytes are public while a live record has
 * them, protected while only a draft does, and otherwise gone. What is to be done is noted in the change's own
 * transaction, so it is done even if the process dies.
 */
export class FileKeeper<Item extends StoredBytes & { id: number }> {
  readonly name = 'file-keeper';
  private retry?: NodeJS.Timeout;
  private failures = 0;

  constructor(
    private readonly table: Table<Item>,
    private readonly store: AssetStore,
    private readonly options: { keepArchivedAssets?: boolean } = {},
  ) {
    table.addExtension(this);
  }

  /** Does what is still to be done. It runs after each change, and after `prepare`. */
  readonly catchUp = async (): Promise<void> => {
    const { db, name } = this.table;
    const doNext = async (): Promise<boolean> => {
      const chores = db.selectFrom('cms_file_chores').selectAll().where('table_name', '=', name);
      const chore = await chores.orderBy('id').limit(1).executeTakeFirst();
      if (!chore) return false;
      await this.settle(chore as unknown as StoredBytes);
      return Boolean(await db.deleteFrom('cms_file_chores').where('id', '=', chore.id).execute());
    };
    clearTimeout(this.retry);
    try {
      while (await db.transact(doNext));
      this.failures = 0;
    } catch (error) {
      this.retryLater();
      throw error;
    }
  };

  /** For `serveAssets`: a file is visible from the moment of its commit, before its bytes have been moved. */
  async isLive({ Filename, Hash }: AssetTuple): Promise<boolean> {
    return (await this.hashesOf(Filename, 'Live')).some((hash) => hash.startsWith(Hash));
  }

  /** Has these bytes looked at. Call it for those that were stored for a record that was then not saved. */
  async review(...versions: (StoredBytes | undefined)[]): Promise<void> {
    const { db, name: table_name } = this.table;
    await db.transact(async () => {
      for (const { filename, hash } of versions.flatMap((each) => (each?.hash ? each : [])))
        await db.insertInto('cms_file_chores').values({ table_name, filename, hash }).execute();
      db.afterCommit(this.catchUp);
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
    db.afterCommit(this.catchUp);
  }

  async onBeforeWrite({ before, values }: Write<Item>): Promise<void> {
    // As the store spells it, or two spellings would count as two files, and one be deleted.
    if (values.filename !== undefined) values.filename = cleanFilename(values.filename);
    const { filename, hash } = { ...before, ...values } as StoredBytes;
    if (!filename || !hash) throw new TypeError('A file needs a filename and a hash.');
    if (filename === before?.filename && hash === before.hash) return;
    if (!(await this.store.exists(filename, hash))) {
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

  /** An unpublished file must not stay public until someone happens to change another. */
  private retryLater(): void {
    clearTimeout(this.retry);
    const wait = Math.min(firstRetry * 2 ** this.failures++, longestRetry);
    this.retry = setTimeout(() => this.catchUp().catch(console.error), wait).unref();
  }

  private async hashesOf(filename: string, stage: Stage): Promise<string[]> {
    const { db, name } = this.table;
    const files = db.selectFrom(stage === 'Live' ? liveName(name) : name).select('hash');
    return (await files.where('filename', '=', filename).execute()).map(({ hash }) => hash as string);
  }

  private async settle({ filename, hash }: StoredBytes): Promise<void> {
    const { store } = this;
    const isAt = async (stage: Stage): Promise<boolean> =>
      (await this.hashesOf(filename, stage)).map(shortHash).includes(shortHash(hash));
    if (!(await store.exists(filename, hash))) return;
    if (await isAt('Live')) await store.publish(filename, hash);
    else if (this.options.keepArchivedAssets || (await isAt('Stage'))) await store.protect(filename, hash);
    else await store.delete(filename, hash);
  }
}
