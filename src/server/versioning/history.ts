import { isId, type Database, type Row } from '../data/database.js';

/** One step in a record's life. */
export interface Version<Item = Row> {
  /** Counts from 1 for each record. */
  version: number;
  /** `found` is a record as it was before versioning first wrote to it. */
  action: string;
  author: string;
  /** In milliseconds. */
  time: number;
  /** The draft after that step, or for `archived`, before it. */
  record: Item;
}

const versionOf = <Item>({ version, action, author, time, record }: Row): Version<Item> =>
  ({ version, action, author, time, record: JSON.parse(record as string) }) as Version<Item>;

/** The versions of one table's records. */
export class History<Item extends { id: number }> {
  constructor(
    private readonly db: Database,
    private readonly table: string,
  ) {}

  /** The newest first, from the version `upTo` down. */
  async of(id: number, { limit = 100, upTo = 2 ** 31 - 1 } = {}): Promise<Version<Item>[]> {
    if (!isId(id) || !isId(upTo)) return [];
    const versions = this.db
      .selectFrom('cms_versions')
      .selectAll()
      .where('table_name', '=', this.table)
      .where('record_id', '=', id);
    return (
      await versions.where('version', '<=', upTo).orderBy('version', 'desc').limit(limit).execute()
    ).map(versionOf<Item>);
  }

  async at(id: number, version: number): Promise<Version<Item> | undefined> {
    return (await this.of(id, { limit: 1, upTo: version })).find((each) => each.version === version);
  }

  async latest(id: number): Promise<Version<Item> | undefined> {
    return (await this.of(id, { limit: 1 }))[0];
  }

  /** What a form sends back as `version`. Read it before the record. It is 0 while there is no history. */
  async numberOf(id: number): Promise<number> {
    return (await this.latest(id))?.version ?? 0;
  }

  /** The last version of each record that is archived, the newest first. */
  async archived(limit = 100): Promise<Version<Item>[]> {
    const rows = await this.db
      .selectFrom('cms_versions')
      .selectAll()
      .where('table_name', '=', this.table)
      .where('action', '=', 'archived')
      .where('record_id', 'not in', this.db.selectFrom(this.table).select('id'))
      .where(
        this.db.sql<boolean>`version = (select max(version) from cms_versions as later
        where later.table_name = cms_versions.table_name and later.record_id = cms_versions.record_id)`,
      )
      .orderBy('time', 'desc')
      .limit(limit)
      .execute();
    return rows.map(versionOf<Item>);
  }

  /** @internal */
  async add(record: Item, action: string, author = ''): Promise<void> {
    const version = (await this.numberOf(record.id)) + 1;
    const entry = { version, action, author, time: Date.now(), record: JSON.stringify(record) };
    await this.db
      .insertInto('cms_versions')
      .values({ table_name: this.table, record_id: record.id, ...entry })
      .execute();
  }
}
