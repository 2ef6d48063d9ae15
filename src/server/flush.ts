import { randomUUID } from 'node:crypto';
import type { Context, MiddlewareHandler } from 'hono';
import { untyped, type Database, type Transactions } from './data/database.js';

export interface Flushable {
  /** `isOrigin` is true in the one process where the flush began, which is the one to clear shared storage. */
  flush(how: { isOrigin: boolean }): unknown;
}

const [markPath, scriptPath] = ['/_cms/flush', '/_cms/flush.js'];

/** Asks, where a stream would take one of the browser's six connections for each tab. */
const watcher = `(() => {
  let known = new URL(document.currentScript.src).searchParams.get('since');
  async function look() {
    const response = document.hidden ? undefined : await fetch('${markPath}').catch(() => {});
    const mark = response?.ok ? await response.text() : known;
    if (mark === known) return;
    known = mark;
    document.dispatchEvent(new CustomEvent('cms.flush'));
  }
  setInterval(look, 10000);
  document.addEventListener('visibilitychange', look);
})();`;

/** Empties caches in every process that shares the database, and in the admin pages that are open. */
export class Flusher {
  private readonly db: Database;
  private readonly flushables: Flushable[] = [];
  private mark = '';
  private following: Promise<void> = Promise.resolve();

  constructor(db: Transactions) {
    this.db = untyped(db);
  }

  /** For a script tag on admin pages, which then emit `cms.flush`. */
  get scriptUrl(): string {
    return `${scriptPath}?since=${this.mark}`;
  }

  register(...flushables: Flushable[]): this {
    this.flushables.push(...flushables);
    return this;
  }

  /** Call it once all are registered. The first process to start with a new `release` flushes. */
  async start(release: string): Promise<void> {
    this.mark = await this.read('flush');
    const claim = this.db.updateTable('cms_state').set({ value: release }).where('name', '=', 'release');
    if (await claim.where('value', '!=', release).returning('name').executeTakeFirst()) await this.flush();
  }

  async flush(): Promise<void> {
    await this.runAll(true);
    this.mark = randomUUID();
    await this.db.updateTable('cms_state').set({ value: this.mark }).where('name', '=', 'flush').execute();
  }

  /** Catches up with other processes before each request, and obeys `?flush=1` from whoever `mayFlush`. */
  middleware(mayFlush: (c: Context) => unknown): MiddlewareHandler {
    return async (c, next) => {
      const mark = await this.read('flush');
      if (mark !== this.mark) [this.mark, this.following] = [mark, this.runAll(false)];
      await this.following;
      // A link or an image on another site must not be able to.
      const isAsked =
        c.req.query('flush') === '1' && !/^(cross|same)-site$/.test(c.req.header('Sec-Fetch-Site') ?? '');
      if (isAsked && (await mayFlush(c))) await this.flush();
      if (c.req.path === markPath) return c.text(mark, 200, { 'Cache-Control': 'no-store' });
      return c.req.path === scriptPath ? c.body(watcher, 200, { 'Content-Type': 'text/javascript' }) : next();
    };
  }

  private async read(name: string): Promise<string> {
    return (
      await this.db.selectFrom('cms_state').select('value').where('name', '=', name).executeTakeFirstOrThrow()
    ).value as string;
  }

  /** One that fails does not keep the others from it. */
  private async runAll(isOrigin: boolean): Promise<void> {
    for (const each of this.flushables) {
      try {
        await each.flush({ isOrigin });
      } catch (error) {
        console.error(error);
      }
    }
  }
}
