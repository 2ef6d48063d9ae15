import type { Dialect, DialectAdapter, Kysely, Migration } from 'kysely';
import { loadPeer } from '../peer.js';
import { withTransactions, type AnyTables, type Database } from './database.js';
import { ownMigrations } from './migrations.js';

type KyselyModule = typeof import('kysely');

async function postgres({ PostgresDialect }: KyselyModule, connectionString: string): Promise<Dialect> {
  const { Pool, TypeOverrides, types } = (await loadPeer('pg', () => import('pg'))).default;
  const parsers = new TypeOverrides();
  // Counts and times come as numbers, as they do from SQLite.
  parsers.setTypeParser(types.builtins.INT8, Number);
  const pool = new Pool({ connectionString, types: parsers, connectionTimeoutMillis: 30_000 });
  // An idle connection that breaks is replaced, but would otherwise end the process.
  return new PostgresDialect({ pool: pool.on('error', console.error) });
}

async function sqlite({ SqliteAdapter, SqliteDialect }: KyselyModule, path: string): Promise<Dialect> {
  const { default: Sqlite } = await loadPeer('libsql', () => import('libsql'));
  const database = new Sqlite(path);
  database.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON');
  // libsql aborts the process when it is handed a boolean.
  const bindable = (values: unknown): unknown[] =>
    (values as unknown[]).map((value) => (typeof value === 'boolean' ? Number(value) : value));
  const dialect = new SqliteDialect({
    database: {
      close: () => void database.close(),
      prepare(text) {
        const statement = database.prepare(text);
        return {
          reader: statement.reader,
          all: (values) => statement.all(bindable(values)),
          run: (values) => statement.run(bindable(values)),
          iterate: (values) => statement.iterate(bindable(values)),
        };
      },
    },
  });
  // SQLite can roll back schema changes, but Kysely does not ask it to. With this, a killed migration leaves no half.
  const createAdapter = (): DialectAdapter =>
    Object.defineProperty(new SqliteAdapter(), 'supportsTransactionalDdl', { value: true });
  return Object.assign(dialect, { createAdapter });
}

/** Opens Postgres for a `postgres://` URL, or else the SQLite file at that path, and brings its schema up to date. */
export async function openDatabase<Tables = AnyTables>(
  location: string,
  migrations?: Record<string, Migration>,
): Promise<Database<Tables>> {
  const kind = /^postgres(ql)?:/.test(location) ? 'postgres' : 'sqlite';
  if (!location || (kind === 'sqlite' && location.includes('://')))
    throw new Error('A database is a postgres:// URL, or the path of an SQLite file.');
  const kysely = await loadPeer('kysely', () => import('kysely'));
  const db: Kysely<AnyTables> = new kysely.Kysely({
    dialect: await (kind === 'postgres' ? postgres : sqlite)(kysely, location),
  });
  const ownTables = { migrationTableName: 'cms_migration', migrationLockTableName: 'cms_migration_lock' };
  for (const [list, tables] of [
    [ownMigrations, ownTables],
    [migrations, {}],
  ] as const) {
    if (!list) continue;
    const provider = { getMigrations: async () => list };
    const { error } = await new kysely.Migrator({ db, provider, ...tables }).migrateToLatest();
    if (!error) continue;
    await db.destroy();
    const reason = (error as Error).message.replace(
      /^corrupted migrations: (.* is missing)/,
      'It is from a later release: $1',
    );
    throw new Error(`The database could not be opened or migrated. ${reason}`, { cause: error });
  }
  return withTransactions(db, { kind, sql: kysely.sql }) as unknown as Database<Tables>;
}
