import type { Database } from '../data/database.js';
import { columnsOf, type Table } from '../data/table.js';

export const liveName = (table: string): string => `live_${table}`;

/** Creates a table's live tables, and gives them any column that has been added since. Resolves with the live columns. */
export async function prepareLiveTables(
  db: Database,
  { name, links }: Pick<Table, 'name' | 'links'>,
  isUnversioned: (column: string) => boolean,
): Promise<string[]> {
  const { sql } = db;
  const all = await columnsOf(db, name);
  const columns = [...all].filter(([column]) => !isUnversioned(column));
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
  return columns.map(([column]) => column);
}
