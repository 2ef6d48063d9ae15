import { fold, searchTerms } from 'cms-elements/csv';
import { sql, type RawBuilder } from 'kysely';

const mostTerms = 10;

/** What goes in a table's `search_text`. */
export const searchText = (...texts: string[]): string => fold(texts.join(' '));

/** A condition that every word of `search` is in the row's `search_text`. */
export function matchesSearch(search: string): RawBuilder<boolean> {
  const conditions = searchTerms(search)
    .slice(0, mostTerms)
    .map((term) => sql`instr(search_text, ${term}) > 0`);
  return sql<boolean>`${sql.join([sql`1`, ...conditions], sql` and `)}`;
}
