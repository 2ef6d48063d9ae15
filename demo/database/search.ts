import { fold, searchTerms } from 'cms-elements/csv';
import { storable } from 'cms-elements/server';
import { sql, type RawBuilder } from 'kysely';

const mostTerms = 10;

/** What goes in a table's `search_text`. */
export const searchText = (...texts: string[]): string => fold(texts.join(' '));

/** A quote, which may be typed or typeset, stands for any character. */
const patternFor = (term: string): string => term.replace(/[!%_]/g, '!$&').replace(/['"‘’“”]/g, '_');

/** A condition that every word of `search` is in the row's `search_text`. */
export function matchesSearch(search: string): RawBuilder<boolean> {
  const conditions = searchTerms(storable(search))
    .slice(0, mostTerms)
    .map((term) => sql`search_text like ${`%${patternFor(term)}%`} escape '!'`);
  return sql<boolean>`${sql.join([sql`true`, ...conditions], sql` and `)}`;
}
