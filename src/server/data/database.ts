import { AsyncLocalStorage } from 'node:async_hooks';
import type { Kysely, Sql } from 'kysely';
import { Turns } from '../turns.js';
import { busy, WriteLock } from './write-lock.js';

export type Row = Record<string, unknown>;

/** Tables that are known only by name. */
export type AnyTables = Record<string, Row>;

/** What `openDatabase` adds to Kysely. */
export interface Transactions {
  readonly kind: 'sqlite' | 'postgres';
  /** Kysely's own tag. */
  readonly sql: Sql;
  /**
   * Runs `job` all or nothing, and one at a time across all processes. Every query that starts from this database
   * within it is part of it, and so is another `transact`, which can fail alone.
   */
  transact<T>(job: () => Promise<T>): Promise<T>;
  /** Within `transact`: runs `job` once after the commit, however often it is given. */
  afterCommit(job: () => Promise<unknown>): void;
}

export type Database<Tables = AnyTables> = Kysely<Tables> & Transactions;

/** For the companion's parts, which take a database of any tables. */
export const untyped = (db: Transactions): Database => db as Database;

/** Ids are 32-bit in Postgres, which refuses to compare them with anything else. */
export const isId = (value: unknown): value is number =>
  Number.isInteger(value) && Math.abs(value as number) < 2 ** 31;

/** Few enough for the parameters of one statement. */
export const inBatches = <T>(items: T[], size = 2000): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );

interface Scope {
  open?: Kysely<AnyTables>;
  followUps: Set<() => Promise<unknown>>;
  depth: number;
  /** Savepoints cannot overlap. */
  turns: Turns;
}

interface Sharing {
  /** A pool of its own for plain reads, so that writers who wait for a row cannot take every connection. */
  reader?: Kysely<AnyTables>;
  timeout: number;
}

const lockNotAvailable = '55P03';

export function withTransactions(
  root: Kysely<AnyTables>,
  facts: Pick<Transactions, 'kind' | 'sql'>,
  { reader, timeout }: Sharing,
): Database {
  const scopes = new AsyncLocalStorage<Scope>();
  const lock = new WriteLock(timeout);

  /** SQLite's transactions take turns by themselves. */
  async function awaitOtherProcesses(open: Kysely<AnyTables>): Promise<void> {
    if (facts.kind === 'sqlite') return;
    await facts.sql`select set_config('lock_timeout', ${String(timeout)}, true)`.execute(open);
    const locking = open.updateTable('cms_state').set({ value: '' }).where('name', '=', 'lock');
    await locking.execute().catch((error: { code?: string }) => {
      throw error.code === lockNotAvailable ? busy() : error;
    });
  }

  async function within<T>(open: Kysely<AnyTables>, job: () => Promise<T>): Promise<[T, Scope['followUps']]> {
    const scope: Scope = {
      open,
      followUps: new Set(),
      depth: (scopes.getStore()?.depth ?? 0) + 1,
      turns: new Turns(),
    };
    // Work that outlives the job goes back to the pool.
    return [await scopes.run(scope, job).finally(() => delete scope.open), scope.followUps];
  }

  /** A savepoint, so that whoever catches its failure finds nothing of it left. */
  async function nested<T>({ open, depth, followUps }: Scope, job: () => Promise<T>): Promise<T> {
    const tell = (verb: string): Promise<unknown> => facts.sql.raw(`${verb} cms_${depth}`).execute(open!);
    await tell('savepoint');
    try {
      const [result, added] = await within(open!, job);
      for (const followUp of added) followUps.add(followUp);
      return result;
    } catch (error) {
      await tell('rollback to savepoint');
      throw error;
    } finally {
      await tell('release savepoint');
    }
  }

  const added: Transactions = {
    ...facts,
    async transact(job) {
      const outer = scopes.getStore();
      if (outer?.open) return outer.turns.take('', () => nested(outer, job));
      const [result, followUps] = await lock.during(() =>
        root.transaction().execute(async (open) => {
          await awaitOtherProcesses(open);
          return within(open, job);
        }),
      );
      // The change stands, so a failure here must not look like its own.
      for (const followUp of followUps) await followUp().catch(console.error);
      return result;
    },
    afterCommit(job) {
      const scope = scopes.getStore();
      if (!scope?.open) throw new Error('afterCommit can be called only within transact.');
      scope.followUps.add(job);
    },
  };
  return new Proxy(root, {
    get(_root, key) {
      if (Object.hasOwn(added, key)) return added[key as keyof Transactions];
      if (key === 'destroy') return async () => void (await Promise.all([root.destroy(), reader?.destroy()]));
      const target = scopes.getStore()?.open ?? (key === 'selectFrom' ? reader : undefined) ?? root;
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'fn' ? value.bind(target) : value;
    },
  }) as Database;
}
