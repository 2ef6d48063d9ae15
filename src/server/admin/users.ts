import { untyped, type Database, type Row, type Transactions } from '../data/database.js';
import { dayMilliseconds } from '../time.js';
import { Attempts, type Source } from './attempts.js';
import { storable } from './forms.js';
import { digest, hashPassword, matchesHash, randomSecret } from './secrets.js';

export interface User {
  id: number;
  name: string;
  isAdministrator: boolean;
}

/** Who is trying a password. */
export interface Client {
  address?: string;
  /** The secret that `rememberBrowser` gave it. */
  browser?: string;
}

export const browserLifetimeDays = 365;

const asStored = (name: string): string => storable(name).toLowerCase();

export const userOf = ({ id, name, is_administrator }: Row): User =>
  ({ id, name, isAdministrator: Boolean(is_administrator) }) as User;

/** Accounts, and the two ways into one: a password, and a link that works once. Names are kept in lower case. */
export class Users {
  private readonly db: Database;
  private readonly attempts: Attempts;

  constructor(db: Transactions) {
    this.db = untyped(db);
    this.attempts = new Attempts(this.db);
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
      const password_hash = await hashPassword(password);
      await db.transact(async () => {
        await db.updateTable('cms_users').set({ password_hash }).where('id', '=', id).execute();
        await this.attempts.forget(asStored(given));
        for (const table of present ? ['cms_sessions', 'cms_browsers'] : [])
          await db.deleteFrom(table).where('user_id', '=', id).execute();
      });
    }
    return userOf((await this.named(given))!);
  }

  async hasPassword(name: string): Promise<boolean> {
    return Boolean((await this.named(name))?.password_hash);
  }

  async checkPassword(
    name: string,
    password: string,
    client: Client = {},
  ): Promise<User | 'wrong' | 'locked'> {
    const row = await this.named(name);
    const source = await this.sourceOf(client, row);
    if (!(await this.attempts.take(asStored(name), source))) return 'locked';
    // As slow for a name that does not exist.
    if (!row?.password_hash) return hashPassword(password).then(() => 'wrong');
    if (!(await matchesHash(password, row.password_hash as string))) return 'wrong';
    await this.attempts.giveBack(asStored(name), source);
    return userOf(row);
  }

  /** Gives the secret by which a browser is known from now on, for this user and those that `former` stood for. */
  async rememberBrowser({ id: user_id }: Pick<User, 'id'>, former = ''): Promise<string> {
    const { db } = this;
    const secret = randomSecret();
    const browser = { id: digest(secret), expires_at: Date.now() + browserLifetimeDays * dayMilliseconds };
    await db.deleteFrom('cms_browsers').where('expires_at', '<', Date.now()).execute();
    await db.updateTable('cms_browsers').set({ id: browser.id }).where('id', '=', digest(former)).execute();
    await db
      .insertInto('cms_browsers')
      .values({ ...browser, user_id })
      .onConflict((conflict) => conflict.columns(['id', 'user_id']).doUpdateSet(browser))
      .execute();
    return secret;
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

  private async sourceOf({ address = '', browser = '' }: Client, user: Row | undefined): Promise<Source> {
    const known = await this.db
      .selectFrom('cms_browsers')
      .select('id')
      .where('id', '=', digest(browser))
      .where('user_id', '=', user?.id ?? 0)
      .where('expires_at', '>', Date.now())
      .executeTakeFirst();
    return known
      ? { key: `browser ${browser}`, isKnown: true }
      : { key: `address ${address}`, isKnown: false };
  }
}
