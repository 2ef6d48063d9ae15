import { AsyncLocalStorage } from 'node:async_hooks';
import { Recent } from '../recent.js';
import { dayMilliseconds } from '../time.js';

/** Which visitor may see which protected file. Processes that share a store have to share this too. */
export interface Grants {
  add(visitor: string, file: string): unknown;
  delete(visitor: string, file: string): unknown;
  has(visitor: string, file: string): boolean | Promise<boolean>;
}

export interface Visitor {
  id: string;
  /** Whether anything has been granted in this request. */
  hasGained?: boolean;
}

export const visitors = new AsyncLocalStorage<Visitor>();

/** Code outside any request is a visitor of its own, whom no request can pass for. */
export const presentVisitor = (): Visitor => visitors.getStore() ?? { id: 'process' };

/** No cookie can pass for one. */
export const namedVisitor = (name: string): Visitor => ({ id: `named:${name}` });

/** Runs `job` with the store's grants applying to this visitor. */
export const asVisitor = <T>(id: string, job: () => T): T => visitors.run(namedVisitor(id), job);

/** Keeps the newest 100,000 grants, for a day each. */
export class MemoryGrants implements Grants {
  private readonly ends = new Recent<number>(100_000);

  add(...pair: [string, string]): void {
    this.ends.set(JSON.stringify(pair), Date.now() + dayMilliseconds);
  }

  delete(...pair: [string, string]): void {
    this.ends.delete(JSON.stringify(pair));
  }

  has(...pair: [string, string]): boolean {
    return (this.ends.get(JSON.stringify(pair)) ?? 0) > Date.now();
  }
}
