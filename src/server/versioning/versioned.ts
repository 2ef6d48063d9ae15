import type { Database } from '../data/database.js';
import { writeLinks, type Stage, type Table, type Write, type WriteOptions } from '../data/table.js';
import { checkForConflict } from './conflicts.js';
import { History, type Version } from './history.js';
import { liveName, prepareLiveTables } from './live-tables.js';
import { ownedBy, type Ownership, type Ref } from './ownership.js';
import { asRow, isSame } from './records.js';

export interface VersionedOptions<Item> extends Ownership<Item> {
  /** Columns that have no live copy. */
  unversioned?: string[];
}

/** The extension that gives one table a live copy and a history. */
export class Versioned<Item extends { id: number }> {
  readonly name = 'versioned';
  readonly history: History<Item>;
  private liveColumns?: string[];

  constructor(
    readonly table: Table<Item>,
    private readonly options: VersionedOptions<Item>,
  ) {
    this.history = new History(table.db, table.name);
  }

  async onAfterSchema(db: Database): Promise<void> {
    this.liveColumns = await prepareLiveTables(db, this.table, (column) => this.isUnversioned(column));
  }

  augmentSource(table: string, stage: Stage): string | undefined {
    return stage === 'Live' ? liveName(table) : undefined;
  }

  async onBeforeWrite({ before, values, version }: Write<Item>): Promise<void> {
    if (!before) return;
    const latest = await this.latestOf(before);
    if (version === undefined || version === latest.version) return;
    // Version 0 is that of a record with no history yet.
    const base = (await this.history.at(before.id, Math.max(1, version)))?.record;
    checkForConflict(values, { ...latest, record: before }, base);
  }

  async onAfterWrite(record: Item, { before, action = 'saved', author }: Write<Item>): Promise<void> {
    if (!isSame(record, before)) await this.history.add(record, action, author);
  }

  async onBeforeDelete(record: Item, { author, version }: WriteOptions): Promise<void> {
    // Deleting undoes all that others have changed since the editor's version.
    const base = version === undefined ? undefined : await this.history.at(record.id, Math.max(1, version));
    if (base) await this.onBeforeWrite({ before: record, values: this.liveValuesOf(base.record), version });
    await this.setLive(record.id, undefined);
    await this.history.add(record, 'archived', author);
  }

  isUnversioned(column: string): boolean {
    const extensions = this.table.getExtensionInstances();
    return (
      this.options.unversioned?.includes(column) ||
      extensions.some(({ fields }) => fields?.[column]?.unversioned)
    );
  }

  /** What publishing copies. */
  liveValuesOf(record: Item): Partial<Item> {
    return Object.fromEntries(
      [...this.columns, ...Object.keys(this.table.links)].map((key) => [key, asRow(record)[key]]),
    ) as Partial<Item>;
  }

  differs(draft: Item, live?: Item): boolean {
    return !live || !isSame(this.liveValuesOf(draft), this.liveValuesOf(live));
  }

  ownedBy(record: Item): Promise<Ref[]> {
    return ownedBy(record, this.options);
  }

  async setLive(id: number, record: Item | undefined): Promise<void> {
    const { db, name, links } = this.table;
    const before = await this.table.get(id, 'Live');
    await db.deleteFrom(liveName(name)).where('id', '=', id).execute();
    if (record) {
      const values = Object.fromEntries(this.columns.map((column) => [column, asRow(record)[column]]));
      await db.insertInto(liveName(name)).values(values).execute();
    }
    for (const [key, link] of Object.entries(links))
      await writeLinks(
        db,
        { ...link, table: liveName(link.table) },
        id,
        record ? (asRow(record)[key] as number[]) : [],
      );
    await this.table.extend('onAfterLiveChange', before, record);
  }

  private get columns(): string[] {
    if (!this.liveColumns)
      throw new Error(`Call prepare() on the table "${this.table.name}" once it is versioned.`);
    return this.liveColumns;
  }

  private async latestOf(record: Item): Promise<Version<Item>> {
    const latest = await this.history.latest(record.id);
    if (latest) return latest;
    await this.history.add(record, 'found');
    return (await this.history.latest(record.id))!;
  }
}
