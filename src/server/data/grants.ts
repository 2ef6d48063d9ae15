import type { Grants } from '../assets/grants.js';
import { dayMilliseconds } from '../time.js';
import { untyped, type Transactions } from './database.js';

/** An asset store's grants, for a day each, shared by all processes. */
export function databaseGrants(database: Transactions): Grants {
  const db = untyped(database);
  return {
    async add(visitor, file) {
      const expires_at = Date.now() + dayMilliseconds;
      await db.deleteFrom('cms_grants').where('expires_at', '<', Date.now()).execute();
      await db
        .insertInto('cms_grants')
        .values({ visitor, file, expires_at })
        .onConflict((conflict) => conflict.columns(['visitor', 'file']).doUpdateSet({ expires_at }))
        .execute();
    },
    delete: (visitor, file) =>
      db.deleteFrom('cms_grants').where('visitor', '=', visitor).where('file', '=', file).execute(),
    async has(visitor, file) {
      const grants = db.selectFrom('cms_grants').select('file').where('expires_at', '>', Date.now());
      return Boolean(await grants.where('visitor', '=', visitor).where('file', '=', file).executeTakeFirst());
    },
  };
}
