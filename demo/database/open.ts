import { Kysely, Migrator, SqliteAdapter, SqliteDialect, type DialectAdapter } from 'kysely';
import Sqlite from 'libsql';
import { migrations } from './migrations.js';
import type { Database } from './schema.js';

/** SQLite can roll back schema changes, but Kysely does not ask it to. With this, a killed migration leaves no half. */
class TransactionalSqliteDialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return Object.defineProperty(new SqliteAdapter(), 'supportsTransactionalDdl', { value: true });
  }
}

/** Opens or creates the database, and brings its schema up to date. */
export async function openDatabase(path: string): Promise<Database> {
  const database = new Sqlite(path);
  database.exec('PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON; PRAGMA busy_timeout = 5000');
  const db: Database = new Kysely({ dialect: new TransactionalSqliteDialect({ database }) });
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => migrations },
  }).migrateToLatest();
  if (error) throw new Error(`The database at ${path} could not be migrated.`, { cause: error });
  return db;
}
