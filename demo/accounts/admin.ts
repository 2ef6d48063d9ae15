// The demo's one account, and the two ways into it: a password, and a link that works once.
import type { Database } from '../database/schema.js';
import { digest, hashPassword, matchesHash, randomSecret } from './secrets.js';

export const adminId = 1;
export const attemptWindowMinutes = 15;

const mostAttempts = 5;
const linkLifetime = 24 * 60 * 60 * 1000;

export async function createAdmin(db: Database): Promise<void> {
  await db
    .insertInto('users')
    .values({ id: adminId, name: 'Admin', attempts: 0, attempts_since: 0, link_expires_at: 0 })
    .execute();
}

async function passwordHash(db: Database): Promise<string | null> {
  return (
    await db.selectFrom('users').select('password_hash').where('id', '=', adminId).executeTakeFirstOrThrow()
  ).password_hash;
}

export const hasPassword = async (db: Database): Promise<boolean> => (await passwordHash(db)) !== null;

/** Changing the password ends the sessions that the old one opened. */
export async function setPassword(db: Database, password: string): Promise<void> {
  const present = await passwordHash(db);
  if (present && (await matchesHash(password, present))) return;
  await db
    .updateTable('users')
    .set({ password_hash: await hashPassword(password), attempts: 0 })
    .where('id', '=', adminId)
    .execute();
  if (present) await db.deleteFrom('sessions').where('user_id', '=', adminId).execute();
}

/** Counted before the password is looked at, so that guesses sent side by side are limited too. */
async function takeAttempt(db: Database): Promise<boolean> {
  const admin = db.updateTable('users').where('id', '=', adminId);
  const windowStart = Date.now() - attemptWindowMinutes * 60_000;
  await admin
    .set({ attempts: 0, attempts_since: Date.now() })
    .where('attempts_since', '<', windowStart)
    .execute();
  const counted = admin
    .set((user) => ({ attempts: user('attempts', '+', 1) }))
    .where('attempts', '<', mostAttempts);
  return Boolean(await counted.returning('id').executeTakeFirst());
}

export async function checkPassword(db: Database, password: string): Promise<'right' | 'wrong' | 'locked'> {
  if (!(await takeAttempt(db))) return 'locked';
  const hash = await passwordHash(db);
  if (!hash || !(await matchesHash(password, hash))) return 'wrong';
  await db.updateTable('users').set({ attempts: 0 }).where('id', '=', adminId).execute();
  return 'right';
}

/** The path of a new link. The one before it stops working. */
export async function createSignInLink(db: Database): Promise<string> {
  const secret = randomSecret();
  await db
    .updateTable('users')
    .set({ link_digest: digest(secret), link_expires_at: Date.now() + linkLifetime })
    .where('id', '=', adminId)
    .execute();
  return `/Security/link?token=${secret}`;
}

export async function useSignInLink(db: Database, secret: string): Promise<boolean> {
  const used = await db
    .updateTable('users')
    .set({ link_digest: null })
    .where('link_digest', '=', digest(secret))
    .where('link_expires_at', '>', Date.now())
    .returning('id')
    .executeTakeFirst();
  return Boolean(used);
}
