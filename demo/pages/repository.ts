import {
  Refusal,
  Table,
  type History,
  type Ref,
  type Status,
  type Versioning,
  type Write,
} from 'cms-elements/server';
import type { Database, Page } from '../database/schema.js';
import type { FileLibrary } from '../files/library.js';
import { putLast } from './outline.js';

/** A campaign's stage is the live site as it will be once that is published. */
export type Stage = 'Stage' | 'Live' | `Campaign${number}`;
export type DraftPage = Page & { status: Status; version?: number };

export const pageRef = ({ id }: { id: number }): Ref => ({ table: 'pages', id });

export class Pages {
  readonly table: Table<Page>;
  readonly history: History<Page>;

  constructor(
    private readonly db: Database,
    private readonly versioning: Versioning,
    private readonly files: FileLibrary,
  ) {
    this.table = new Table(db, 'pages', {
      gallery: { table: 'page_pictures', from: 'page_id', to: 'file_id' },
    });
    this.table.addExtension({
      name: 'tree',
      onBeforeWrite: (write) => write.action === 'restored' && this.fitRestored(write),
      onAfterWrite: async ({ id, parent_id }, { before }) => {
        if (parent_id !== before?.parent_id) await putLast(db, id);
      },
      // Its children move up to its place.
      onBeforeDelete: ({ id, parent_id }) =>
        db.updateTable('pages').set({ parent_id }).where('parent_id', '=', id).execute(),
    });
    this.history = versioning.add(this.table, {
      owns: { banner_id: 'files', gallery: 'files' },
      ownsFilesIn: { content: 'files' },
      unversioned: ['kind', 'parent_id', 'position'],
    });
  }

  /** Those of these ids, each with its status. */
  async drafts(ids: number[]): Promise<DraftPage[]> {
    const members = await this.versioning.withOwned(ids.map((id) => pageRef({ id })));
    return members.flatMap(({ table, draft, status }) =>
      table === 'pages' ? { ...(draft as unknown as Page), status } : [],
    );
  }

  async ofKind(kind: 'home' | 'shop'): Promise<DraftPage> {
    const { id } = await this.db
      .selectFrom('pages')
      .select('id')
      .where('kind', '=', kind)
      .executeTakeFirstOrThrow();
    return (await this.drafts([id]))[0]!;
  }

  /** Every draft, with siblings in the editors' order. */
  async inOrder(): Promise<Page[]> {
    return (await this.table.list()).sort((one, other) => one.position - other.position);
  }

  /** The published ones of `drafts`. Those in `asDrafts` are shown as they will be once they are published. */
  async live(drafts: Page[], asDrafts: number[] = []): Promise<Page[]> {
    const live = new Map((await this.table.list('Live')).map((page) => [page.id, page]));
    return drafts.flatMap((draft) =>
      asDrafts.includes(draft.id) ? draft : live.has(draft.id) ? { ...draft, ...live.get(draft.id) } : [],
    );
  }

  async inBothStages(): Promise<Page[]> {
    const drafts = await this.table.list();
    return [...drafts, ...(await this.live(drafts))];
  }

  /** What an old version names may be gone, or another page's, by now. */
  private async fitRestored({ values, before }: Write<Page>): Promise<void> {
    const others = (await this.inBothStages()).filter(({ id }) => id !== values.id);
    const rival = others.find(({ segment }) => segment === values.segment);
    if (rival)
      throw new Refusal(`“${rival.title}” has the address “${rival.segment}” now. Change that first.`, 409);
    values.parent_id = before
      ? before.parent_id
      : (others.find(({ id }) => id === values.parent_id)?.id ?? null);
    values.banner_id = (await this.files.find([values.banner_id ?? 0]))[0]?.id ?? null;
    values.gallery = (await this.files.find(values.gallery ?? [])).map(({ id }) => id);
  }
}

export const idsIn = (list: string): number[] => (list ? list.split(',').map(Number) : []);

export function pageUrl(page: Page, stage?: Stage): string {
  return `/${page.kind === 'home' ? '' : page.segment}${stage ? `?stage=${stage}` : ''}`;
}

export const editUrl = (id: number | 'new'): string => `admin/pages/edit/show/${id}`;
