import type { DefaultQueryCompiler, Dialect, DialectAdapter, QueryCompiler } from 'kysely';
import { storable } from '../admin/forms.js';
import { loadPeer } from '../peer.js';
import { SqliteDriver } from './sqlite-driver.js';
import { SqliteFile } from './sqlite-file.js';
import { WriteLock } from './write-lock.js';

type KyselyModule = typeof import('kysely');

/** A NUL would cut a text short in SQLite, and is an error in Postgres. */
function storingAnyText(Compiler: typeof DefaultQueryCompiler): () => QueryCompiler {
  class StoringCompiler extends Compiler {
    protected override addParameter(value: unknown): void {
      super.addParameter(typeof value === 'string' ? storable(value) : value);
    }
  }
  return () => new StoringCompiler();
}

export async function postgresDialect(
  kysely: KyselyModule,
  connectionString: string,
  timeout: number,
): Promise<Dialect> {
  const { Pool, TypeOverrides, types } = (await loadPeer('pg', () => import('pg'))).default;
  const parsers = new TypeOverrides();
  // Counts and times come as numbers, as they do from SQLite.
  parsers.setTypeParser(types.builtins.INT8, Number);
  const pool = new Pool({
    connectionString,
    types: parsers,
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // A connection that breaks is replaced, but would end the process if nobody listened. Its queries fail by themselves.
  pool.on('error', ({ message }) => console.error(`A connection to the database broke: ${message}`));
  pool.on('connect', (client) => client.on('error', () => {}));
  const createQueryCompiler = storingAnyText(kysely.PostgresQueryCompiler);
  return Object.assign(new kysely.PostgresDialect({ pool }), { createQueryCompiler });
}

export async function sqliteDialect(kysely: KyselyModule, path: string, timeout: number): Promise<Dialect> {
  const { default: Sqlite } = await loadPeer('libsql', () => import('libsql'));
  const connect = (): InstanceType<typeof Sqlite> => {
    const database = new Sqlite(path);
    database.exec('PRAGMA busy_timeout = 0; PRAGMA foreign_keys = ON');
    return database;
  };
  const isInMemory = /:memory:|mode=memory/.test(path);
  const open = (): SqliteFile => new SqliteFile(connect, timeout);
  const driver = new SqliteDriver(open(), isInMemory ? undefined : open(), new WriteLock(timeout));
  return {
    createDriver: () => driver,
    createQueryCompiler: storingAnyText(kysely.SqliteQueryCompiler),
    createIntrospector: (db) => new kysely.SqliteIntrospector(db),
    // SQLite can roll back schema changes, but Kysely does not ask it to. With this, a killed migration leaves no half.
    createAdapter: (): DialectAdapter =>
      Object.defineProperty(new kysely.SqliteAdapter(), 'supportsTransactionalDdl', { value: true }),
  };
}
