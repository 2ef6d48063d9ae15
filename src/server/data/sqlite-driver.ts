import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import type { SqliteFile } from './sqlite-file.js';
import type { WriteLock } from './write-lock.js';

const isRead = ({ query, sql }: CompiledQuery): boolean =>
  query.kind === 'SelectQueryNode' || /^\s*select\b/i.test(sql);

const needsNoTransaction = /^\s*(pragma|vacuum|attach|detach|explain|begin|commit|end|rollback|savepoint)\b/i;

/** What Kysely takes for a connection. It has the writer only for a transaction, or for one statement. */
class Session implements DatabaseConnection {
  private isOpen = false;

  constructor(private readonly driver: SqliteDriver) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { writer, reader, lock } = this.driver;
    const run = (file: SqliteFile): Promise<QueryResult<Row>> => file.run(query.sql, query.parameters);
    if (this.isOpen) {
      this.checkNotUndone();
      return run(writer);
    }
    if (isRead(query) && reader && !lock.isFree) return run(reader);
    return lock.during(async () => {
      if (isRead(query) || needsNoTransaction.test(query.sql) || writer.isInTransaction) return run(writer);
      await writer.exec('begin immediate');
      try {
        const result = await run(writer);
        await writer.exec('commit');
        return result;
      } finally {
        if (writer.isInTransaction) await writer.exec('rollback');
      }
    });
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    const { writer, reader, lock } = this.driver;
    const ownsLock = !this.isOpen && !reader;
    if (ownsLock) await lock.take();
    try {
      for (const row of (this.isOpen ? writer : (reader ?? writer)).iterate(query.sql, query.parameters))
        yield { rows: [row as Row] };
    } finally {
      if (ownsLock) lock.release();
    }
  }

  /** With the file's lock at once, so that no later statement can find it taken. */
  async begin(): Promise<void> {
    const { writer, lock } = this.driver;
    await lock.take();
    this.isOpen = true;
    await writer.exec('begin immediate').catch(async (error: unknown) => {
      await this.end();
      throw error;
    });
  }

  async commit(): Promise<void> {
    this.checkNotUndone();
    await this.driver.writer.exec('commit');
    await this.end();
  }

  /** Undoes whatever is not committed. */
  async end(): Promise<void> {
    const { writer, lock } = this.driver;
    if (!this.isOpen) return;
    this.isOpen = false;
    try {
      if (writer.isInTransaction) await writer.exec('rollback');
    } finally {
      lock.release();
    }
  }

  async tell(verb: string, savepoint: string): Promise<void> {
    await this.driver.writer.exec(`${verb} "${savepoint.replaceAll('"', '""')}"`);
  }

  /** After some errors, such as a full disk, SQLite undoes the transaction by itself. */
  private checkNotUndone(): void {
    if (!this.driver.writer.isInTransaction) throw new Error('An earlier error has undone this transaction.');
  }
}

/** Writers take turns on one connection. Meanwhile, reads go to a second, which a database in memory cannot have. */
export class SqliteDriver implements Driver {
  constructor(
    readonly writer: SqliteFile,
    readonly reader: SqliteFile | undefined,
    readonly lock: WriteLock,
  ) {}

  async init(): Promise<void> {
    await this.writer.exec('PRAGMA journal_mode = WAL');
  }

  async acquireConnection(): Promise<Session> {
    return new Session(this);
  }

  beginTransaction(session: Session): Promise<void> {
    return session.begin();
  }

  commitTransaction(session: Session): Promise<void> {
    return session.commit();
  }

  rollbackTransaction(session: Session): Promise<void> {
    return session.end();
  }

  savepoint(session: Session, name: string): Promise<void> {
    return session.tell('savepoint', name);
  }

  rollbackToSavepoint(session: Session, name: string): Promise<void> {
    return session.tell('rollback to', name);
  }

  releaseSavepoint(session: Session, name: string): Promise<void> {
    return session.tell('release', name);
  }

  releaseConnection(session: Session): Promise<void> {
    return session.end();
  }

  async destroy(): Promise<void> {
    this.reader?.close();
    this.writer.close();
  }
}
