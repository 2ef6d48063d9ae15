// Where the pages stand in the tree. That has no draft: a move shows on the site at once.
import { fold, searchTerms } from 'cms-elements/csv';
import { found, Refusal } from 'cms-elements/server';
import { sql } from 'kysely';
import type { Database, Page } from '../database/schema.js';

export type Entry = Pick<Page, 'id' | 'parent_id' | 'title' | 'kind' | 'position'>;

export class Outline {
  private readonly byId = new Map<number, Entry>();
  private readonly byParent = new Map<number | null, Entry[]>();

  private constructor(entries: Entry[]) {
    for (const entry of entries) {
      this.byId.set(entry.id, entry);
      if (!this.byParent.get(entry.parent_id)?.push(entry)) this.byParent.set(entry.parent_id, [entry]);
    }
  }

  static async read(db: Database): Promise<Outline> {
    const columns = ['id', 'parent_id', 'title', 'kind', 'position'] as const;
    return new Outline(
      await db.selectFrom('pages').select(columns).orderBy('position').orderBy('id').execute(),
    );
  }

  get(id: number | null): Entry | undefined {
    return this.byId.get(id ?? 0);
  }

  childrenOf(id: number | null): Entry[] {
    return this.byParent.get(id) ?? [];
  }

  /** A page and its ancestors. */
  wayTo(id: number | null): Entry[] {
    const entry = this.get(id);
    return entry ? [...this.wayTo(entry.parent_id), entry] : [];
  }

  search(text: string): Entry[] {
    const terms = searchTerms(text);
    return [...this.byId.values()].filter(({ title }) => terms.every((term) => fold(title).includes(term)));
  }

  /** Whether the page can lie under this parent: one that exists, and is neither itself nor below it. */
  canHold(parentId: number, pageId: number): boolean {
    const way = this.wayTo(parentId);
    return way.length > 0 && !way.some(({ id }) => id === pageId);
  }
}

export async function putLast(db: Database, id: number): Promise<void> {
  const position = sql<number>`(select max(position) + 1 from pages)`;
  await db.updateTable('pages').set({ position }).where('id', '=', id).execute();
}

/** Puts a page ahead of `beforeId`, or with null, last. */
export function movePage(
  db: Database,
  id: number,
  parentId: number | null,
  beforeId: number | null,
): Promise<void> {
  return db.transact(async () => {
    const outline = await Outline.read(db);
    const before = outline.get(beforeId);
    if (found(outline.get(id), 'page').kind === 'home')
      throw new Refusal('The home page stays where it is.', 409);
    if (parentId !== null && !outline.canHold(parentId, id))
      throw new Refusal('That parent is gone, or lies below this page.', 409);
    if (beforeId !== null && before?.parent_id !== parentId)
      throw new Refusal('Someone else has rearranged these pages meanwhile.', 409);
    await db.updateTable('pages').set({ parent_id: parentId }).where('id', '=', id).execute();
    if (!before) return putLast(db, id);
    await db
      .updateTable('pages')
      .set({ position: sql`case when id = ${id} then ${before.position} else position + 1 end` })
      .where((page) => page.or([page('id', '=', id), page('position', '>=', before.position)]))
      .execute();
  });
}
