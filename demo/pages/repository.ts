import { parseShortcodes } from 'cms-elements/server';
import { sql } from 'kysely';
import type { Database, Page, PageContent } from '../database/schema.js';

export type Stage = 'Stage' | 'Live';
export type PageStatus = 'draft' | 'modified' | 'published';
export type DraftPage = Page & { status: PageStatus };

const contentColumns = [
  'title',
  'segment',
  'summary',
  'content',
  'contact_email',
  'banner_id',
  'gallery',
] as const;

export const idsIn = (list: string): number[] => (list ? list.split(',').map(Number) : []);

/** Those of the files that a page shows or links to. */
export const fileIdsOf = ({ banner_id, gallery, content }: PageContent): number[] => [
  ...parseShortcodes(content, ['image', 'file_link']).flatMap((part) =>
    typeof part === 'string' ? [] : Number(part.attributes.id) || [],
  ),
  ...(banner_id ? [banner_id] : []),
  ...idsIn(gallery),
];

function statusOf(draft: Page, live: PageContent | undefined, unpublishedFiles: Set<number>): PageStatus {
  if (!live) return 'draft';
  if (fileIdsOf(draft).some((id) => unpublishedFiles.has(id))) return 'modified';
  return contentColumns.every((column) => draft[column] === live[column]) ? 'published' : 'modified';
}

export async function draftPages(db: Database): Promise<DraftPage[]> {
  const drafts = await db.selectFrom('pages').selectAll().orderBy('id').execute();
  const live = new Map((await livePages(db)).map((page) => [page.id, page]));
  const files = await db
    .selectFrom('files')
    .select('id')
    .where(sql<boolean>`live_hash is not hash or live_filename is not filename`)
    .execute();
  const unpublished = new Set(files.map(({ id }) => id));
  return drafts.map((draft) => ({ ...draft, status: statusOf(draft, live.get(draft.id), unpublished) }));
}

export function livePages(db: Database): Promise<Page[]> {
  return db
    .selectFrom('live_pages')
    .innerJoin('pages', 'pages.id', 'live_pages.id')
    .selectAll('live_pages')
    .select(['pages.kind', 'pages.parent_id'])
    .orderBy('pages.id')
    .execute();
}

export async function savePage(db: Database, id: number, content: Partial<Page>): Promise<void> {
  await db.updateTable('pages').set(content).where('id', '=', id).execute();
}

export async function publishPage(db: Database, id: number): Promise<void> {
  const content = await db
    .selectFrom('pages')
    .select(contentColumns)
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  await db
    .insertInto('live_pages')
    .values({ id, ...content })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(content))
    .execute();
}

export async function createPage(
  db: Database,
  content: PageContent,
  parentId: number | null,
): Promise<number> {
  const values = { ...content, parent_id: parentId, kind: 'page' } as const;
  return (await db.insertInto('pages').values(values).returning('id').executeTakeFirstOrThrow()).id;
}

export async function unpublishPage(db: Database, id: number): Promise<void> {
  await db.deleteFrom('live_pages').where('id', '=', id).execute();
}

/** Makes the draft what is published again. */
export async function revertPage(db: Database, id: number): Promise<void> {
  await savePage(
    db,
    id,
    await db.selectFrom('live_pages').select(contentColumns).where('id', '=', id).executeTakeFirstOrThrow(),
  );
}

/** The page's children move up to its place. */
export async function deletePage(db: Database, { id, parent_id }: Page): Promise<void> {
  await db.updateTable('pages').set({ parent_id }).where('parent_id', '=', id).execute();
  await db.deleteFrom('pages').where('id', '=', id).execute();
}

/** The pages that `page` could move under: not itself, nor one below it. */
export function possibleParents(pages: Page[], page: Page): Page[] {
  const isWithin = (other: Page | undefined): boolean =>
    other !== undefined && (other.id === page.id || isWithin(pages.find(({ id }) => id === other.parent_id)));
  return pages.filter((other) => !isWithin(other));
}

export function pageUrl(page: Page, stage?: Stage): string {
  return `/${page.kind === 'home' ? '' : page.segment}${stage ? `?stage=${stage}` : ''}`;
}

export const editUrl = (id: number | 'new'): string => `admin/pages/edit/show/${id}`;
