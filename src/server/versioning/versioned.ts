import { parseShortcodes } from '../../shortcodes/parse.js';
import type { Database, Row } from '../data/database.js';
import {
  columnsOf,
  writeLinks,
  type Stage,
  type Table,
  type Write,
  type WriteOptions,
} from '../data/table.js';
import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';
import { History, type Version } from './history.js';

/** Names a record. */
export interface Ref {
  table: string;
  id: number;
}

export interface VersionedOptions<Item> {
  /** By a column or link with ids: the table of the records that are published along. */
  owns?: Record<string, string>;
  /** By a column with HTML: the table of the files that its shortcodes name. */
  ownsFilesIn?: Record<string, string>;
  /** Any others, such as rows that point at this one. */
  alsoOwns?(record: Item): Ref[] | Promise<Ref[]>;
  /** Columns that have no live copy. */
  unversioned?: string[];
}

/** A save that started from an older version than the stored one. */
export class VersionConflict<Item = Row> extends Refusal {
  override name = 'VersionConflict';

  constructor(
    readonly theirs: Version<Item>,
    /** The properties that they have changed, and that the save has otherwise. */
    readonly differences: string[],
    /** Those of them that the editor has not changed, so that theirs can be filled in. */
    readonly untouched: string[],
  ) {
    super(texts.conflict, 409);
  }
}

const liveName = (table: string): string => `live_${table}`;
const asRow = (record: object): Row => record as Row;

/** Through JSON, as the history has them. */
const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

export const fileIdsIn = (html: string): number[] =>
  parseShortcodes(html, ['image', 'file_link']).flatMap((part) =>
    typeof part === 'string' ? [] : Number(part.attributes.id) || [],
  );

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

  /** Creates the live tables, and gives them any column that has been added since. */
  async onAfterSchema(db: Database): Promise<void> {
    const { sql } = db;
    const { name, links } = this.table;
    const all = await columnsOf(db, name);
    const columns = [...all].filter(([column]) => !this.isUnversioned(column));
    await db.schema
      .createTable(liveName(name))
      .ifNotExists()
      .addColumn('id', 'integer', (id) => id.primaryKey())
      .execute();
    const present = await columnsOf(db, liveName(name));
    const [draft, live] = [sql.table(name), sql.table(liveName(name))];
    const added = columns.filter(([each]) => !present.has(each));
    const gone = [...present.keys()].find((column) => !all.has(column));
    // If it was renamed, filling the new column would publish drafts.
    if (gone && added.length)
      throw new Error(`"${gone}" is gone from ${name}. Rename or drop it in ${liveName(name)} too.`);
    for (const [column, type] of added) {
      await db.schema.alterTable(liveName(name)).addColumn(column, sql.raw(type)).execute();
      const value = sql`(select ${sql.ref(column)} from ${draft} where ${draft}.id = ${live}.id)`;
      await db
        .updateTable(liveName(name))
        .set({ [column]: value })
        .execute();
    }
    for (const { table, from, to } of Object.values(links)) {
      const created = db.schema.createTable(liveName(table)).ifNotExists();
      await [from, to, 'position']
        .reduce((each, column) => each.addColumn(column, 'integer'), created)
        .addPrimaryKeyConstraint(`${liveName(table)}_key`, [from, to] as never)
        .execute();
    }
    this.liveColumns = columns.map(([column]) => column);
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
    const differences = Object.entries(values)
      .filter(([key, value]) => value !== undefined && !isSame(value, asRow(before)[key]))
      .filter(([key]) => !base || !isSame(asRow(base)[key], asRow(before)[key]))
      .map(([key]) => key);
    const untouched = differences.filter((key) => base && isSame(asRow(base)[key], asRow(values)[key]));
    if (differences.length) throw new VersionConflict({ ...latest, record: before }, differences, untouched);
  }

  async onAfterWrite(record: Item, { before, action = 'saved', author }: Write<Item>): Promise<void> {
    if (!isSame(record, before)) await this.history.add(record, action, author);
  }

  async onBeforeDelete(record: Item, { author }: WriteOptions): Promise<void> {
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

  async ownedBy(record: Item): Promise<Ref[]> {
    const { owns = {}, ownsFilesIn = {}, alsoOwns } = this.options;
    const refs = (table: string, ids: unknown[]): Ref[] =>
      ids.flatMap((id) => (id ? { table, id: Number(id) } : []));
    return [
      ...Object.entries(owns).flatMap(([key, table]) => refs(table, [asRow(record)[key]].flat())),
      ...Object.entries(ownsFilesIn).flatMap(([key, table]) =>
        refs(table, fileIdsIn(String(asRow(record)[key] ?? ''))),
      ),
      ...((await alsoOwns?.(record)) ?? []),
    ];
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
