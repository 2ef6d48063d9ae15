import { untyped, type Database, type Row, type Transactions } from '../data/database.js';
import { dayMilliseconds } from '../time.js';
import { storable } from './forms.js';
import { digest, hashPassword, matchesHash, randomSecret } from './secrets.js';

export interface User {
  id: number;
  name: string;
  isAdministrator: boolean;
}

export const attemptWindowMinutes = 15;
const mostAttempts = 5;

const asStored = (name: string): string => storable(name).toLowerCase();

export const userOf = ({ id, name, is_administrator }: Row): User =>
  ({ id, name, isAdministrator: Boolean(is_administrator) }) as User;

/** Accounts, and the two ways into one: a password, and a link that works once. Names are kept in lower case. */
export class Users {
  private readonly db: Database;

  constructor(db: Transactions) {
    this.db = untyped(db);
  }

  /** Adds or changes an account. Changing its password ends its sessions. */
  async set(
    given: string,
    { password, isAdministrator }: { password?: string; isAdministrator?: boolean } = {},
  ): Promise<User> {
    const { db } = this;
    const account = db.insertInto('cms_users').values({ name: asStored(given), is_administrator: 0 });
    await account.onConflict((conflict) => conflict.column('name').doNothing()).execute();
    const { id, password_hash: present } = (await this.named(given))!;
    const update = db.updateTable('cms_users').where('id', '=', id);
    if (isAdministrator !== undefined)
      await update.set({ is_administrator: Number(isAdministrator) }).execute();
    if (password && !(present && (await matchesHash(password, present as string)))) {
      await update.set({ password_hash: await hashPassword(password), attempts: 0 }).execute();
      if (present) await db.deleteFrom('cms_sessions').where('user_id', '=', id).execute();
    }
    return userOf((await this.named(given))!);
  }

  async hasPassword(name: string): Promise<boolean> {
    return Boolean((await this.named(name))?.password_hash);
  }

  async checkPassword(name: string, password: string): Promise<User | 'wrong' | 'locked'> {
    const row = await this.named(name);
    if (row && !(await this.takeAttempt(row.id))) return 'locked';
    // As slow for a name that does not exist.
    if (!row?.password_hash) return hashPassword(password).then(() => 'wrong');
    if (!(await matchesHash(password, row.password_hash as string))) return 'wrong';
    await this.db.updateTable('cms_users').set({ attempts: 0 }).where('id', '=', row.id).execute();
    return userOf(row);
  }

  /** The path of a new link, which works once within a day. The one before it stops working. */
  async createSignInLink(name: string): Promise<string> {
    const [row, secret] = [await this.named(name), randomSecret()];
    if (!row) throw new Error(`There is no user "${name}".`);
    const link = { link_digest: digest(secret), link_expires_at: Date.now() + dayMilliseconds };
    await this.db.updateTable('cms_users').set(link).where('id', '=', row.id).execute();
    return `/Security/link?token=${secret}`;
  }

  async useSignInLink(secret: string): Promise<User | undefined> {
    const row = await this.db
      .updateTable('cms_users')
      .set({ link_digest: null })
      .where('link_digest', '=', digest(secret))
      .where('link_expires_at', '>', Date.now())
      .returningAll()
      .executeTakeFirst();
    return row && userOf(row);
  }

  private named(name: string): Promise<Row | undefined> {
    return this.db.selectFrom('cms_users').selectAll().where('name', '=', asStored(name)).executeTakeFirst();
  }

  /** Counted before the password is looked at, so that guesses sent side by side are limited too. */
  private async takeAttempt(id: unknown): Promise<boolean> {
    const user = this.db.updateTable('cms_users').where('id', '=', id);
    const windowStart = Date.now() - attemptWindowMinutes * 60_000;
    await user
      .set({ attempts: 0, attempts_since: Date.now() })
      .where('attempts_since', '<', windowStart)
      .execute();
    const counted = user.set({ attempts: this.db.sql`attempts + 1` }).where('attempts', '<', mostAttempts);
    return Boolean(await counted.returning('id').executeTakeFirst());
  }
}
