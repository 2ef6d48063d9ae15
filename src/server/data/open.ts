import type { Kysely, Migration } from 'kysely';
import { loadPeer } from '../peer.js';
import { withTransactions, type AnyTables, type Database } from './database.js';
import { postgresDialect, sqliteDialect } from './dialects.js';
import { isPostgres, ownMigrations } from './migrations.js';

type KyselyModule = typeof import('kysely');

export interface DatabaseOptions {
  /** How long to wait for a connection, or for another writer, in milliseconds. 30,000 by default. */
  timeout?: number;
}

/** Where a query would find this table, or else create it. Kysely would take one in any schema for it. */
async function schemaOf(
  { sql }: KyselyModule,
  db: Kysely<AnyTables>,
  table: string,
): Promise<string | undefined> {
  if (!isPostgres(db)) return undefined;
  const { rows } = await sql<{ name: string | null }>`select coalesce(
    (select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace where pg_class.oid = to_regclass(${table})),
    current_schema()) as name`.execute(db);
  if (!rows[0]!.name) throw new Error('No schema of its search_path exists. Create that first.');
  return rows[0]!.name;
}

async function migrate(
  kysely: KyselyModule,
  db: Kysely<AnyTables>,
  migrations: Record<string, Migration>,
  migrationTableName: string,
): Promise<void> {
  const { error } = await new kysely.Migrator({
    db,
    provider: { getMigrations: async () => migrations },
    migrationTableName,
    migrationLockTableName: `${migrationTableName}_lock`,
    migrationTableSchema: await schemaOf(kysely, db, migrationTableName),
  }).migrateToLatest();
  if (error) throw error;
}

/** Opens Postgres for a `postgres://` URL, or else the SQLite file at that path, and brings its schema up to date. */
export async function openDatabase<Tables = AnyTables>(
  location: string,
  migrations?: Record<string, Migration>,
  { timeout = 30_000 }: DatabaseOptions = {},
): Promise<Database<Tables>> {
  const kind = /^postgres(ql)?:/.test(location) ? 'postgres' : 'sqlite';
  if (!location || (kind === 'sqlite' && location.includes('://')))
    throw new Error('A database is a postgres:// URL, or the path of an SQLite file.');
  if (!Number.isInteger(timeout) || timeout < 1)
    throw new Error(`timeout is a whole number of milliseconds, not ${timeout}.`);
  const kysely = await loadPeer('kysely', () => import('kysely'));
  const connect = async (): Promise<Kysely<AnyTables>> =>
    new kysely.Kysely({
      dialect: await (kind === 'postgres' ? postgresDialect : sqliteDialect)(kysely, location, timeout),
    });
  const db = await connect();
  try {
    await migrate(kysely, db, ownMigrations, 'cms_migration');
    if (migrations) await migrate(kysely, db, migrations, kysely.DEFAULT_MIGRATION_TABLE);
  } catch (error) {
    await db.destroy();
    const reason = (error as Error).message.replace(
      /^corrupted migrations: (.* is missing)/,
      'It is from a later release: $1',
    );
    throw new Error(`The database could not be opened or migrated. ${reason}`, { cause: error });
  }
  const reader = kind === 'postgres' ? await connect() : undefined;
  return withTransactions(db, { kind, sql: kysely.sql }, { reader, timeout }) as unknown as Database<Tables>;
}
