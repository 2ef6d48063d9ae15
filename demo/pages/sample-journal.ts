import type { Database } from '../database/schema.js';

const [entriesToAYear, lastYear] = [60, 2026];
const deeds = 'Turning Mending Oiling Glazing Weaving Carving Casting Drying Sanding Firing Packing'.split(
  ' ',
);
const things =
  'bowls lamps trays stools kettles vases shelves mugs baskets clocks hooks mirrors carafes'.split(' ');
const woods = 'alder ash beech birch cedar elm hazel'.split(' ');

/** Thousands of pages, to show the tree at work. They are written past the history, which would take minutes. */
export async function addSampleJournal(db: Database, years: number): Promise<void> {
  let position = 1000;
  async function add(
    parent_id: number | null,
    pages: [title: string, segment: string][],
    drafts = 0,
  ): Promise<number> {
    const contents = pages.map(([title, segment]) => ({
      title,
      segment,
      summary: 'From the workshop journal.',
      content: '<p>Another week at the bench.</p>',
      contact_email: '',
    }));
    const rows = await db
      .insertInto('pages')
      .values(
        contents.map((content) => ({ ...content, parent_id, kind: 'page' as const, position: position++ })),
      )
      .returning(['id', 'title', 'segment', 'summary', 'content', 'contact_email'])
      .execute();
    await db.insertInto('live_pages').values(rows.slice(drafts)).execute();
    return rows[0]!.id;
  }

  if (!years) return;
  const journal = await add(null, [['Journal', 'journal']]);
  for (let year = lastYear; year > lastYear - years; year--) {
    const entries = Array.from({ length: entriesToAYear }, (_, index): [string, string] => {
      const number = year * entriesToAYear + index;
      const [deed, wood, thing] = [deeds, woods, things].map((words) => words[number % words.length]);
      return [`${deed} ${wood} ${thing}`, `journal-${year}-${index + 1}`];
    });
    await add(await add(journal, [[String(year), `journal-${year}`]]), entries, year === lastYear ? 8 : 0);
  }
}
