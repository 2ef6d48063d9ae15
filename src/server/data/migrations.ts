import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely, Migration } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

/** For migrations, which get a plain Kysely. */
export const isPostgres = <Tables>(db: Kysely<Tables>): boolean =>
  db.getExecutor().adapter.constructor.name === 'PostgresAdapter';

/** Starts a table whose `id` counts up and is never used twice, in either database. */
export function tableWithId<Tables>(db: Kysely<Tables>, name: string): CreateTableBuilder<string, 'id'> {
  const table = db.schema.createTable(name);
  return isPostgres(db)
    ? table.addColumn('id', 'serial', (column) => column.primaryKey())
    : table.addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement());
}

/** The companion's own tables. One that has been released is never edited: add another. */
export const ownMigrations: Record<string, Migration> = {
  '001': {
    async up(db) {
      await db.schema
        .createTable('cms_state')
        .addColumn('name', 'text', (column) => column.primaryKey())
        .addColumn('value', 'text', required)
        .execute();
      await db
        .insertInto('cms_state')
        .values(['lock', 'flush', 'release'].map((name) => ({ name, value: '' })))
        .execute();
      await tableWithId(db, 'cms_users')
        .addColumn('name', 'text', (column) => column.notNull().unique())
        .addColumn('is_administrator', 'integer', required)
        .addColumn('password_hash', 'text')
        .addColumn('attempts', 'integer', (column) => column.notNull().defaultTo(0))
        .addColumn('attempts_since', 'bigint', (column) => column.notNull().defaultTo(0))
        .addColumn('link_digest', 'text')
        .addColumn('link_expires_at', 'bigint', (column) => column.notNull().defaultTo(0))
        .execute();
      await db.schema
        .createTable('cms_sessions')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('user_id', 'integer', (column) =>
          column.notNull().references('cms_users.id').onDelete('cascade'),
        )
        .addColumn('token', 'text', required)
        .addColumn('expires_at', 'bigint', required)
        .execute();
      await db.schema
        .createTable('cms_grants')
        .addColumn('visitor', 'text', required)
        .addColumn('file', 'text', required)
        .addColumn('expires_at', 'bigint', required)
        .addPrimaryKeyConstraint('cms_grants_key', ['visitor', 'file'])
        .execute();
      await db.schema.createIndex('cms_grants_expiry').on('cms_grants').column('expires_at').execute();
      await db.schema
        .createTable('cms_versions')
        .addColumn('table_name', 'text', required)
        .addColumn('record_id', 'integer', required)
        .addColumn('version', 'integer', required)
        .addColumn('action', 'text', required)
        .addColumn('author', 'text', required)
        .addColumn('time', 'bigint', required)
        .addColumn('record', 'text', required)
        .addPrimaryKeyConstraint('cms_versions_key', ['table_name', 'record_id', 'version'])
        .execute();
      await tableWithId(db, 'cms_file_chores')
        .addColumn('table_name', 'text', required)
        .addColumn('filename', 'text', required)
        .addColumn('hash', 'text', required)
        .execute();
      await tableWithId(db, 'cms_campaigns')
        .addColumn('name', 'text', required)
        .addColumn('published_at', 'bigint')
        .execute();
      await db.schema
        .createTable('cms_campaign_items')
        .addColumn('campaign_id', 'integer', (column) =>
          column.notNull().references('cms_campaigns.id').onDelete('cascade'),
        )
        .addColumn('table_name', 'text', required)
        .addColumn('record_id', 'integer', required)
        .addColumn('added', 'text', required)
        .addPrimaryKeyConstraint('cms_campaign_items_key', ['campaign_id', 'table_name', 'record_id'])
        .execute();
    },
  },
  '002': {
    async up(db) {
      await db.schema
        .createTable('cms_attempts')
        .addColumn('name', 'text', required)
        .addColumn('source', 'text', required)
        .addColumn('count', 'integer', required)
        .addColumn('expires_at', 'bigint', required)
        .addPrimaryKeyConstraint('cms_attempts_key', ['name', 'source'])
        .execute();
      await db.schema.createIndex('cms_attempts_expiry').on('cms_attempts').column('expires_at').execute();
      await db.schema
        .createTable('cms_browsers')
        .addColumn('id', 'text', required)
        .addColumn('user_id', 'integer', (column) =>
          column.notNull().references('cms_users.id').onDelete('cascade'),
        )
        .addColumn('expires_at', 'bigint', required)
        .addPrimaryKeyConstraint('cms_browsers_key', ['id', 'user_id'])
        .execute();
    },
  },
  '003': {
    async up(db) {
      await db.schema
        .alterTable('cms_file_chores')
        .addColumn('held_until', 'bigint', (column) => column.notNull().defaultTo(0))
        .execute();
    },
  },
};
