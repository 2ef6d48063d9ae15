import { isPostgres } from 'cms-elements/server';
import { sql, type Kysely, type Migration } from 'kysely';

type AnyDatabase = Parameters<Migration['up']>[0];

/** Counting a million rows takes far longer than reading a page of them. */
async function keepCountOfProducts(db: Kysely<unknown>): Promise<void> {
  await sql`create table product_count as select count(*) as total from products`.execute(db);
  for (const [event, sign, rows] of [
    ['insert', '+', 'new'],
    ['delete', '-', 'old'],
  ]) {
    const name = `count_product_${event}`;
    const statements = isPostgres(db)
      ? [
          `create function ${name}() returns trigger language plpgsql as $$ begin
            update product_count set total = total ${sign} (select count(*) from changed); return null; end $$`,
          `create trigger ${name} after ${event} on products referencing ${rows} table as changed execute function ${name}()`,
        ]
      : [
          `create trigger ${name} after ${event} on products begin update product_count set total = total ${sign} 1; end`,
        ];
    for (const statement of statements) await sql.raw(statement).execute(db);
  }
}

async function moveGalleries(db: AnyDatabase, pages: string, links: string): Promise<void> {
  await sql`create table ${sql.table(links)} (page_id integer not null, file_id integer not null, position integer not null,
    primary key (page_id, file_id))`.execute(db);
  for (const { id, gallery } of await db.selectFrom(pages).select(['id', 'gallery']).execute()) {
    const rows = (gallery.match(/\d+/g) ?? []).map((file: string, position: number) => ({
      page_id: id,
      file_id: Number(file),
      position,
    }));
    if (rows.length) await db.insertInto(links).values(rows).execute();
  }
  await db.schema.alterTable(pages).dropColumn('gallery').execute();
}

/** Those that hand the demo's accounts and stages to the companion. */
export const companionMigrations: Record<string, Migration> = {
  '005-accounts': {
    async up(db) {
      await sql`insert into cms_users (name, is_administrator, password_hash, attempts, attempts_since)
        select lower(name), 1, password_hash, attempts, attempts_since from users`.execute(db);
      for (const table of ['sessions', 'users']) await db.schema.dropTable(table).execute();
    },
  },
  '006-versioning': {
    async up(db) {
      await moveGalleries(db, 'pages', 'page_pictures');
      await moveGalleries(db, 'live_pages', 'live_page_pictures');
      await sql`create table live_files (id integer primary key, filename text, hash text)`.execute(db);
      await sql`insert into live_files select id, live_filename, live_hash from files where live_hash is not null`.execute(
        db,
      );
      for (const column of ['live_filename', 'live_hash'])
        await db.schema.alterTable('files').dropColumn(column).execute();
    },
  },
  '007-long-lists': {
    async up(db) {
      for (const key of [
        'position',
        'lower(title)',
        'lower(code)',
        'price_cents',
        'stock',
        'status',
        'added',
      ])
        await sql
          .raw(`create index products_by_${key.replace(/^lower|\W/g, '')} on products (${key}, id)`)
          .execute(db);
      await keepCountOfProducts(db);
    },
  },
};
