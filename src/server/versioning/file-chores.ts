import type { Database } from '../data/database.js';

export interface StoredBytes {
  filename: string;
  hash: string;
}

/** A hold is renewed while its work goes on, so it runs out only if the process has died or lost the database. */
const [holdTime, renewalTime] = [30_000, 5000];

const isHeldNow = ({ held_until }: Record<string, unknown>): boolean => Number(held_until) > Date.now();

/**
 * The bytes of one table that have yet to be moved. Whoever moves them holds their chores meanwhile, and not the
 * write lock, which would let a slow bucket stop every save.
 */
export class FileChores {
  constructor(
    private readonly db: Database,
    private readonly tableName: string,
  ) {}

  async add({ filename, hash }: StoredBytes): Promise<void> {
    await this.db
      .insertInto('cms_file_chores')
      .values({ table_name: this.tableName, filename, hash })
      .execute();
  }

  async list(): Promise<StoredBytes[]> {
    const files = this.db.selectFrom('cms_file_chores').select(['filename', 'hash']).distinct();
    return (await files.where('table_name', '=', this.tableName).execute()) as unknown as StoredBytes[];
  }

  async isHeld(bytes: StoredBytes): Promise<boolean> {
    return (await this.rowsOf(bytes)).some(isHeldNow);
  }

  /** Within a transaction. Gives the ids of the chores, for `finish`, or undefined if they are held already. */
  async hold(bytes: StoredBytes): Promise<number[] | undefined> {
    const rows = await this.rowsOf(bytes);
    if (rows.some(isHeldNow)) return undefined;
    const ids = rows.map(({ id }) => id as number);
    if (ids.length) await this.holdUntil(ids, Date.now() + holdTime);
    return ids;
  }

  /** Does the work of chores that are held. If it fails, they are left for another try. */
  async finish(ids: number[], work: () => Promise<void>): Promise<void> {
    const renewal = setInterval(
      () => this.holdUntil(ids, Date.now() + holdTime).catch(console.error),
      renewalTime,
    );
    try {
      await work().finally(() => clearInterval(renewal));
    } catch (error) {
      await this.holdUntil(ids, 0);
      throw error;
    }
    await this.db.deleteFrom('cms_file_chores').where('id', 'in', ids).execute();
  }

  private rowsOf({ filename, hash }: StoredBytes): Promise<Record<string, unknown>[]> {
    const rows = this.db.selectFrom('cms_file_chores').select(['id', 'held_until']);
    return rows.where((is) => is.and({ table_name: this.tableName, filename, hash })).execute();
  }

  private async holdUntil(ids: number[], held_until: number): Promise<void> {
    await this.db.updateTable('cms_file_chores').set({ held_until }).where('id', 'in', ids).execute();
  }
}
