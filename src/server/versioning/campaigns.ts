import { isId, untyped, type Database, type Row } from '../data/database.js';
import { found, Refusal } from '../refusal.js';
import { texts } from '../texts.js';
import { keyOf, type Ref } from './ownership.js';
import type { Status, Versioning } from './versioning.js';

export interface Campaign {
  id: number;
  name: string;
  /** In milliseconds. Null while it is open. */
  published_at: number | null;
}

export interface CampaignItem extends Ref {
  /** `implicit` if it is there only because another item owns it. */
  added: 'explicit' | 'implicit';
  status: Status | 'archived';
  draft?: Row;
}

export type CampaignAction = 'create' | 'delete' | 'addObject' | 'removeObject' | 'publish';

/** For `publish`, it is asked about the campaign, and then about each record in it. */
export type CampaignPermission<User> = (
  user: User,
  action: CampaignAction,
  about: { campaign?: Campaign; ref?: Ref },
) => boolean | Promise<boolean>;

/** Sets of records that are published together. */
export class Campaigns<User extends { name: string }> {
  private readonly db: Database;

  constructor(
    private readonly versioning: Versioning,
    private readonly can: CampaignPermission<User>,
  ) {
    if (typeof can !== 'function')
      throw new TypeError('Campaigns need a function that says who may do what.');
    this.db = untyped(versioning.db);
  }

  /** The newest first. */
  async list(): Promise<Campaign[]> {
    return (await this.db
      .selectFrom('cms_campaigns')
      .selectAll()
      .orderBy('id', 'desc')
      .execute()) as unknown as Campaign[];
  }

  async get(id: number): Promise<Campaign | undefined> {
    if (!isId(id)) return undefined;
    return (await this.db.selectFrom('cms_campaigns').selectAll().where('id', '=', id).executeTakeFirst()) as
      Campaign | undefined;
  }

  async create(name: string, user: User): Promise<Campaign> {
    await this.permit(user, 'create', {});
    return (await this.db
      .insertInto('cms_campaigns')
      .values({ name })
      .returningAll()
      .executeTakeFirstOrThrow()) as unknown as Campaign;
  }

  /** Its records stay as they are. */
  async delete(id: number, user: User): Promise<void> {
    await this.permit(user, 'delete', { campaign: found(await this.get(id), texts.campaign) });
    await this.db.deleteFrom('cms_campaigns').where('id', '=', id).execute();
  }

  /** An open campaign's implicit items follow what its records own now. A published one's are as they were. */
  async items(id: number): Promise<CampaignItem[]> {
    const { published_at } = found(await this.get(id), texts.campaign);
    const rows = this.db
      .selectFrom('cms_campaign_items')
      .select(['table_name as table', 'record_id as id', 'added']);
    const stored = (await rows
      .where('campaign_id', '=', id)
      .orderBy('added')
      .orderBy('table_name')
      .orderBy('record_id')
      .execute()) as unknown as CampaignItem[];
    const items = new Map(
      stored.map((item): [string, CampaignItem] => [keyOf(item), { ...item, status: 'archived' }]),
    );
    for (const { table, id: recordId, status, draft } of await this.versioning.withOwned(stored)) {
      const ref = { table, id: recordId };
      const added = items.get(keyOf(ref))?.added;
      if (added || !published_at)
        items.set(keyOf(ref), { ...ref, added: added ?? 'implicit', status, draft });
    }
    return [...items.values()];
  }

  addObject(id: number, ref: Ref, user: User): Promise<void> {
    return this.change(id, user, 'addObject', ref, async () => {
      found(await this.versioning.status(ref));
      await this.store(id, ref, 'explicit');
    });
  }

  /** One that another item owns stays, as an implicit one. */
  removeObject(id: number, ref: Ref, user: User): Promise<void> {
    return this.change(id, user, 'removeObject', ref, async () => {
      const items = this.db.deleteFrom('cms_campaign_items').where('campaign_id', '=', id);
      if (isId(ref.id))
        await items.where('table_name', '=', ref.table).where('record_id', '=', ref.id).execute();
    });
  }

  /** All or nothing. It closes the campaign, and passes over records that have been archived. */
  publish(id: number, user: User): Promise<void> {
    return this.change(id, user, 'publish', undefined, async (campaign) => {
      const items = (await this.items(id)).filter(({ status }) => status !== 'archived');
      if (!items.length) throw new Refusal(texts.campaignEmpty, 409);
      for (const item of items) {
        await this.permit(user, 'publish', { campaign, ref: { table: item.table, id: item.id } });
        await this.store(id, item, item.added);
      }
      await this.versioning.publish(items, { author: user.name });
      await this.db
        .updateTable('cms_campaigns')
        .set({ published_at: Date.now() })
        .where('id', '=', id)
        .execute();
    });
  }

  private async store(campaign_id: number, { table, id }: Ref, added: string): Promise<void> {
    const item = this.db
      .insertInto('cms_campaign_items')
      .values({ campaign_id, table_name: table, record_id: id, added });
    await item.onConflict((conflict) => conflict.doNothing()).execute();
  }

  private change(
    id: number,
    user: User,
    action: CampaignAction,
    ref: Ref | undefined,
    job: (campaign: Campaign) => Promise<void>,
  ): Promise<void> {
    return this.db.transact(async () => {
      const campaign = found(await this.get(id), texts.campaign);
      await this.permit(user, action, { campaign, ref });
      if (campaign.published_at) throw new Refusal(texts.campaignClosed, 409);
      await job(campaign);
    });
  }

  private async permit(...question: Parameters<CampaignPermission<User>>): Promise<void> {
    if (!(await this.can(...question))) throw new Refusal(texts.notPermitted, 403);
  }
}
