import type { Database } from '../data/database.js';
import { digest } from './secrets.js';

export const attemptWindowMinutes = 15;

/** From one place, and from all unknown places together. */
const [mostFromOne, mostFromAll] = [5, 50];
const all = '*';

/** Where a password comes from. A browser in which that user has signed in before is `isKnown`. */
export interface Source {
  key: string;
  isKnown: boolean;
}

/** Counts wrong passwords by name, be that an account's or not, and by source, so that a stranger locks out only strangers. */
export class Attempts {
  constructor(private readonly db: Database) {}

  /** Counted before the password is looked at, so that guesses sent side by side are limited too. */
  async take(name: string, { key, isKnown }: Source): Promise<boolean> {
    await this.db.deleteFrom('cms_attempts').where('expires_at', '<', Date.now()).execute();
    if ((await this.add(name, digest(key))) > mostFromOne) return false;
    return isKnown || (await this.add(name, all)) <= mostFromAll;
  }

  /** The password was right. */
  async giveBack(name: string, { key, isKnown }: Source): Promise<void> {
    const { db } = this;
    await db
      .deleteFrom('cms_attempts')
      .where('name', '=', digest(name))
      .where('source', '=', digest(key))
      .execute();
    const counted = db.updateTable('cms_attempts').where('name', '=', digest(name)).where('source', '=', all);
    if (!isKnown) await counted.set({ count: db.sql`count - 1` }).execute();
  }

  async forget(name: string): Promise<void> {
    await this.db.deleteFrom('cms_attempts').where('name', '=', digest(name)).execute();
  }

  /** By the name's digest, since people do type their password there. */
  private async add(name: string, source: string): Promise<number> {
    const { count } = await this.db
      .insertInto('cms_attempts')
      .values({
        name: digest(name),
        source,
        count: 1,
        expires_at: Date.now() + attemptWindowMinutes * 60_000,
      })
      .onConflict((conflict) =>
        conflict.columns(['name', 'source']).doUpdateSet({ count: this.db.sql`cms_attempts.count + 1` }),
      )
      .returning('count')
      .executeTakeFirstOrThrow();
    return count as number;
  }
}
