import { setTimeout as pause } from 'node:timers/promises';
import type { QueryResult } from 'kysely';
import type Sqlite from 'libsql';
import { busy } from './write-lock.js';

const longestPause = 50;

const isBusy = (error: unknown): boolean => /^SQLITE_BUSY/.test((error as { code?: string }).code ?? '');

/** libsql aborts the process when it is handed a boolean, and binds every number as a real: 5 would be the text "5.0". */
const bindable = (value: unknown): unknown =>
  typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value;

/** One connection to an SQLite file, which waits for other processes without blocking this one. */
export class SqliteFile {
  private database: Sqlite.Database;

  constructor(
    private readonly connect: () => Sqlite.Database,
    private readonly timeout: number,
  ) {
    this.database = connect();
  }

  get isInTransaction(): boolean {
    return this.database.inTransaction;
  }

  /** For statements without parameters or results. */
  exec(sql: string): Promise<unknown> {
    return this.patiently(() => this.database.exec(sql));
  }

  run<Row>(sql: string, parameters: readonly unknown[]): Promise<QueryResult<Row>> {
    return this.patiently(() => {
      try {
        const [statement, values] = [this.database.prepare(sql), parameters.map(bindable)];
        if (statement.reader) return { rows: statement.all(values) as Row[] };
        const { changes, lastInsertRowid } = statement.run(values);
        return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
      } catch (error) {
        // libsql never resets a prepared statement that has failed as busy, and until then nothing is committed.
        if (isBusy(error) && !this.isInTransaction) this.reconnect();
        throw error;
      }
    });
  }

  iterate(sql: string, parameters: readonly unknown[]): Iterable<unknown> {
    return this.database.prepare(sql).iterate(parameters.map(bindable));
  }

  close(): void {
    this.database.close();
  }

  private reconnect(): void {
    this.close();
    this.database = this.connect();
  }

  private async patiently<T>(attempt: () => T): Promise<T> {
    const end = Date.now() + this.timeout;
    for (let wait = 1; ; wait = Math.min(2 * wait, longestPause)) {
      try {
        return attempt();
      } catch (error) {
        if (!isBusy(error)) throw error;
        if (Date.now() > end) throw busy();
      }
      await pause(wait * (0.5 + Math.random()));
    }
  }
}
