import type { RawBuilder } from 'kysely';
import type { Transactions } from './database.js';

const longestSearch = 200;

/** Any case of a character, in brackets, which both SQLite's `glob` and a regular expression read alike. */
function anyCaseOf(character: string): string | undefined {
  if (!/\p{L}/u.test(character)) return undefined;
  const [upper, lower] = [character.toUpperCase(), character.toLowerCase()];
  const cases = [character, upper, lower, upper.toLowerCase(), upper === 'Σ' ? 'ς' : ''];
  return `[${[...new Set(cases.filter((each) => [...each].length === 1))].join('')}]`;
}

/** A condition that a column holds a text, in any case. `lower` and `like` know only ASCII in SQLite and in some locales. */
export function containsText({ kind, sql }: Transactions, column: string, text: string): RawBuilder<boolean> {
  const characters = [...text.normalize()].slice(0, longestSearch);
  const patternWith = (escape: (character: string) => string): string =>
    characters.map((each) => anyCaseOf(each) ?? escape(each)).join('');
  const value = sql`coalesce(${sql.ref(column)}, '')`;
  return kind === 'sqlite'
    ? sql<boolean>`${value} glob ${`*${patternWith((each) => each.replace(/[*?[]/, '[$&]'))}*`}`
    : sql<boolean>`${value} ~ ${patternWith((each) => each.replace(/[!-/:-@[-`{-~]/, '\\$&'))}`;
}
