import { escapeHtml, tableWithId } from 'cms-elements/server';
import type { ColumnDefinitionBuilder, CreateTableBuilder, Migration } from 'kysely';
import { companionMigrations } from './companion-migrations.js';
import { searchText } from './search.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const unique = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().unique();
const linkTo =
  (other: string) =>
  (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
    column.notNull().references(other).onDelete('cascade');

function withPageContent<Column extends string>(
  table: CreateTableBuilder<string, Column>,
): CreateTableBuilder<string> {
  return table
    .addColumn('title', 'text', required)
    .addColumn('segment', 'text', unique)
    .addColumn('summary', 'text', required)
    .addColumn('content', 'text', required)
    .addColumn('contact_email', 'text', required)
    .addColumn('banner_id', 'integer', (column) => column.references('files.id'));
}

/** Plain text, in which an empty line ends a paragraph, as HTML. */
export const paragraphsOf = (text: string): string =>
  text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`)
    .join('\n');

/** Run in the order of their names. One that has been released is never edited: add another. */
export const migrations: Record<string, Migration> = {
  '001-content': {
    async up(db) {
      await tableWithId(db, 'files')
        .addColumn('key', 'text', unique)
        .addColumn('name', 'text', required)
        .addColumn('type', 'text', required)
        .addColumn('size', 'integer', required)
        .execute();
      await withPageContent(tableWithId(db, 'pages'))
        .addColumn('parent_id', 'integer', (column) => column.references('pages.id'))
        .addColumn('kind', 'text', required)
        .execute();
      await withPageContent(
        db.schema
          .createTable('live_pages')
          .addColumn('id', 'integer', (column) =>
            column.primaryKey().references('pages.id').onDelete('cascade'),
          ),
      ).execute();
      await tableWithId(db, 'products')
        .addColumn('title', 'text', required)
        .addColumn('code', 'text', unique)
        .addColumn('price_cents', 'integer', required)
        .addColumn('stock', 'integer', required)
        .addColumn('status', 'text', required)
        .addColumn('featured', 'integer', required)
        .execute();
      await tableWithId(db, 'users')
        .addColumn('name', 'text', required)
        .addColumn('password_hash', 'text')
        .addColumn('attempts', 'integer', required)
        .addColumn('attempts_since', 'bigint', required)
        .addColumn('link_digest', 'text')
        .addColumn('link_expires_at', 'bigint', required)
        .execute();
      await db.schema
        .createTable('sessions')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
        .addColumn('token', 'text', required)
        .addColumn('expires_at', 'bigint', required)
        .execute();
    },
  },
  '002-grids': {
    async up(db) {
      const products = db.schema.alterTable('products');
      await products
        .addColumn('added', 'text', (column) => column.notNull().defaultTo('2026-01-01'))
        .execute();
      await products.addColumn('position', 'integer', (column) => column.notNull().defaultTo(0)).execute();
      await products.addColumn('search_text', 'text', (column) => column.notNull().defaultTo('')).execute();
      for (const { id, title, code, status } of await db.selectFrom('products').selectAll().execute()) {
        await db
          .updateTable('products')
          .set({ position: id, search_text: searchText(title, code, status) })
          .where('id', '=', id)
          .execute();
      }
      await tableWithId(db, 'sales')
        .addColumn('day', 'text', required)
        .addColumn('product', 'text', required)
        .addColumn('town', 'text', required)
        .addColumn('quantity', 'integer', required)
        .addColumn('total', 'double precision', required)
        .addColumn('note', 'text', required)
        .addColumn('search_text', 'text', required)
        .execute();
    },
  },
  // files/unhashed.ts moves the bytes of the rows that this leaves without a hash.
  '003-assets': {
    async up(db) {
      await tableWithId(db, 'folders')
        .addColumn('parent_id', 'integer', required)
        .addColumn('name', 'text', required)
        .execute();
      const files = db.schema.alterTable('files');
      await files.dropColumn('type').execute();
      await files.addColumn('folder_id', 'integer', (column) => column.notNull().defaultTo(0)).execute();
      for (const name of ['filename', 'hash', 'search_text', 'title'])
        await files.addColumn(name, 'text', (column) => column.notNull().defaultTo('')).execute();
      for (const name of ['live_filename', 'live_hash']) await files.addColumn(name, 'text').execute();
      for (const table of ['pages', 'live_pages'])
        await db.schema
          .alterTable(table)
          .addColumn('gallery', 'text', (column) => column.notNull().defaultTo(''))
          .execute();
    },
  },
  '004-rich-text': {
    async up(db) {
      for (const table of ['pages', 'live_pages']) {
        for (const { id, content } of await db.selectFrom(table).select(['id', 'content']).execute())
          await db
            .updateTable(table)
            .set({ content: paragraphsOf(content) })
            .where('id', '=', id)
            .execute();
      }
    },
  },
  ...companionMigrations,
  '008-tree-and-relations': {
    async up(db) {
      await db.schema
        .alterTable('pages')
        .addColumn('position', 'integer', (column) => column.notNull().defaultTo(0))
        .execute();
      await db
        .updateTable('pages')
        .set((row) => ({ position: row.ref('id') }))
        .execute();
      await tableWithId(db, 'tags')
        .addColumn('title', 'text', required)
        .addColumn('key', 'text', unique)
        .execute();
      for (const [table, column, other] of [
        ['product_tags', 'tag_id', 'tags.id'],
        ['related_products', 'related_id', 'products.id'],
      ] as const) {
        await db.schema
          .createTable(table)
          .addColumn('product_id', 'integer', linkTo('products.id'))
          .addColumn(column, 'integer', linkTo(other))
          .addPrimaryKeyConstraint(`${table}_key`, ['product_id', column])
          .execute();
        // Or each deleted row would be looked for in the whole table.
        await db.schema.createIndex(`${table}_back`).on(table).column(column).execute();
      }
    },
  },
};
