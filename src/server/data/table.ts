import type { Context } from 'hono';
import type { SelectQueryBuilder } from 'kysely';
import { Extensible } from '../extensions/extensible.js';
import { found } from '../refusal.js';
import {
  inBatches,
  isId,
  untyped,
  type AnyTables,
  type Database,
  type Row,
  type Transactions,
} from './database.js';
import { checkStamp } from './stamps.js';

export type Stage = 'Stage' | 'Live';
export type Query = SelectQueryBuilder<AnyTables, string, Row>;

/** An ordered many-to-many list, in a table with these two columns and `position`. */
export interface Link {
  table: string;
  from: string;
  to: string;
}

export interface WriteOptions {
  /** The version that the editor started from. */
  version?: number;
  /** For a table with no history: `stampOf` the record that the editor started from. */
  stamp?: string;
  author?: string;
  /** For the history. */
  action?: string;
}

export interface Write<Item> extends WriteOptions {
  /** A hook may change these. */
  values: Partial<Item>;
  /** Undefined for a new record. */
  before?: Item;
}

/** Markup by name, in order. A hook may add, replace and delete. */
export type FormParts = Map<string, unknown>;

export interface TableHooks<Item> {
  augmentSchema(db: Database): unknown;
  onAfterSchema(db: Database): unknown;
  /** Gives another table to read in place of this one, or of one of its link tables. */
  augmentSource(table: string, stage: Stage): string | undefined;
  /** Replaces `reading.query` to narrow what `query` and `list` give. */
  augmentQuery(reading: { query: Query; stage: Stage }): unknown;
  onBeforeWrite(write: Write<Item>): unknown;
  onAfterWrite(record: Item, write: Write<Item>): unknown;
  onBeforeDelete(record: Item, options: WriteOptions): unknown;
  /** From versioning: the live record before and after. */
  onAfterLiveChange(before: Item | undefined, after: Item | undefined): unknown;
  /** The next three are for a form's code to call. */
  updateCMSFields(fields: FormParts, record: Item, c: Context): unknown;
  updateCMSActions(actions: FormParts, record: Item, c: Context): unknown;
  updateFromForm(values: Partial<Item>, posted: FormData): unknown;
}

export interface TableParts {
  /** Columns that `prepare` adds if they are missing. */
  fields?: Record<
    string,
    { type: 'text' | 'integer' | 'double precision'; default: string | number; unversioned?: boolean }
  >;
}

export async function columnsOf(db: Database, name: string): Promise<Map<string, string>> {
  if (db.kind === 'postgres') {
    // By the search path, since another schema may have a table of that name.
    const { rows } = await db.sql<{ name: string; type: string }>`select attname as name, typname as type
      from pg_attribute join pg_type on pg_type.oid = atttypid
      where attrelid = to_regclass(quote_ident(${name})) and attnum > 0 and not attisdropped
      order by attnum`.execute(db);
    return new Map(rows.map((column) => [column.name, column.type]));
  }
  const table = (await db.introspection.getTables()).find((each) => each.name === name);
  return new Map(table?.columns.map((column) => [column.name, column.dataType]));
}

/** Reads and writes one table with an integer `id`, through hooks. It is no ORM: for all else there is Kysely. */
export class Table<Item extends { id: number } = Row & { id: number }> extends Extensible<
  TableHooks<Item>,
  TableParts
> {
  readonly db: Database;

  constructor(
    db: Transactions,
    readonly name: string,
    /** By the property that has the list of ids. */
    readonly links: Record<string, Link> = {},
  ) {
    super();
    this.db = untyped(db);
  }

  /** Lets the extensions change the schema. Call it at each start, once they are all added. */
  prepare(): Promise<void> {
    const { db, name } = this;
    return db.transact(async () => {
      const present = await columnsOf(db, name);
      if (!present.has('id')) throw new Error(`There is no table "${name}" with a column "id".`);
      for (const [column, field] of this.getExtensionInstances().flatMap(({ fields = {} }) =>
        Object.entries(fields),
      )) {
        if (present.has(column)) continue;
        const table = db.schema.alterTable(name);
        await table
          .addColumn(column, field.type, (each) => each.notNull().defaultTo(field.default))
          .execute();
      }
      await this.extend('augmentSchema', db);
      await this.extend('onAfterSchema', db);
    });
  }

  /** In an object, since a promise cannot hold a Kysely query. The table keeps its name at either stage. */
  async query(stage: Stage = 'Stage'): Promise<{ query: Query }> {
    const reading = { ...(await this.selectAll(this.name, stage)), stage };
    await this.extend('augmentQuery', reading);
    return { query: reading.query };
  }

  /** By id, with their links. */
  async list(stage: Stage = 'Stage'): Promise<Item[]> {
    return this.withLinks(await (await this.query(stage)).query.orderBy(`${this.name}.id`).execute(), stage);
  }

  /** Those of these ids that exist, whatever `augmentQuery` would hide. */
  async getAll(ids: number[], stage: Stage = 'Stage'): Promise<Item[]> {
    const { query } = await this.selectAll(this.name, stage);
    const wrong = ids.find((id) => typeof id === 'string');
    if (wrong !== undefined) throw new TypeError(`An id is a number, not the text "${wrong}".`);
    const rows = [];
    for (const batch of inBatches(ids.filter(isId)))
      rows.push(...(await query.where('id', 'in', batch).execute()));
    return this.withLinks(rows, stage);
  }

  async get(id: number, stage?: Stage): Promise<Item | undefined> {
    return (await this.getAll([id], stage))[0];
  }

  /** Changes the record with `values.id`, or without one, adds a record. */
  save(values: Partial<Item>, options: WriteOptions = {}): Promise<Item> {
    return this.db.transact(async () =>
      this.write(values, (values.id ?? 0) === 0 ? undefined : found(await this.get(values.id!)), options),
    );
  }

  /** @internal Puts back a record under the id that it had. */
  insert(values: Partial<Item>, options: WriteOptions = {}): Promise<Item> {
    return this.db.transact(() => this.write(values, undefined, options));
  }

  delete(id: number, options: WriteOptions = {}): Promise<void> {
    const { db } = this;
    return db.transact(async () => {
      const record = found(await this.get(id));
      checkStamp(record, options.stamp);
      await this.extend('onBeforeDelete', record, options);
      for (const link of Object.values(this.links)) await writeLinks(db, link, id, []);
      await db.deleteFrom(this.name).where('id', '=', id).execute();
    });
  }

  private async write(values: Partial<Item>, before: Item | undefined, options: WriteOptions): Promise<Item> {
    const { db, name, links } = this;
    if (before) checkStamp(before, options.stamp);
    const write = { ...options, values: { ...values }, before };
    await this.extend('onBeforeWrite', write);
    const given = Object.entries(write.values).filter(
      ([key, value]) => value !== undefined && (key !== 'id' || (value && !before)),
    );
    const columns = Object.fromEntries(given.filter(([key]) => !Object.hasOwn(links, key)));
    const insert = Object.keys(columns).length
      ? db.insertInto(name).values(columns)
      : db.insertInto(name).defaultValues();
    const id = before?.id ?? Number((await insert.returning('id').executeTakeFirstOrThrow()).id);
    if (before && Object.keys(columns).length)
      await db.updateTable(name).set(columns).where('id', '=', id).execute();
    for (const [key, ids] of given)
      if (Object.hasOwn(links, key)) await writeLinks(db, links[key]!, id, ids as number[]);
    const record = (await this.get(id))!;
    await this.extend('onAfterWrite', record, write);
    return record;
  }

  private async selectAll(table: string, stage: Stage): Promise<{ query: Query }> {
    if (stage !== 'Stage' && stage !== 'Live')
      throw new TypeError(`A stage is "Stage" or "Live", not "${stage}".`);
    const source = (await this.extend('augmentSource', table, stage)).at(-1) ?? table;
    return { query: this.db.selectFrom(`${source} as ${table}`).selectAll(table) as Query };
  }

  private async withLinks(rows: Row[], stage: Stage): Promise<Item[]> {
    for (const [key, { table, from, to }] of Object.entries(this.links)) {
      const lists = new Map(rows.map((row) => [row.id, (row[key] = [] as unknown[])]));
      const { query } = await this.selectAll(table, stage);
      for (const batch of inBatches([...lists.keys()]))
        for (const link of await query.where(from, 'in', batch).orderBy('position').execute())
          lists.get(link[from])!.push(link[to]);
    }
    return rows as Item[];
  }
}

export async function writeLinks(
  db: Database,
  { table, from, to }: Link,
  id: number,
  ids: number[],
): Promise<void> {
  await db.deleteFrom(table).where(from, '=', id).execute();
  const rows = [...new Set(ids)].map((other, position) => ({ [from]: id, [to]: other, position }));
  for (const batch of inBatches(rows)) await db.insertInto(table).values(batch).execute();
}
