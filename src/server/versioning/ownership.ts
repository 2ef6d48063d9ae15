import { parseShortcodes } from '../../shortcodes/parse.js';
import { asRow } from './records.js';

/** Names a record. */
export interface Ref {
  table: string;
  id: number;
}

export const keyOf = ({ table, id }: Ref): string => `${table}:${id}`;

export interface Ownership<Item> {
  /** By a column or link with ids: the table of the records that are published along. */
  owns?: Record<string, string>;
  /** By a column with HTML: the table of the files that its shortcodes name. */
  ownsFilesIn?: Record<string, string>;
  /** Any others, such as rows that point at this one. */
  alsoOwns?(record: Item): Ref[] | Promise<Ref[]>;
}

export const fileIdsIn = (html: string): number[] =>
  parseShortcodes(html, ['image', 'file_link']).flatMap((part) =>
    typeof part === 'string' ? [] : Number(part.attributes.id) || [],
  );

export async function ownedBy<Item extends object>(record: Item, ownership: Ownership<Item>): Promise<Ref[]> {
  const { owns = {}, ownsFilesIn = {}, alsoOwns } = ownership;
  const refs = (table: string, ids: unknown[]): Ref[] =>
    ids.flatMap((id) => (id ? { table, id: Number(id) } : []));
  return [
    ...Object.entries(owns).flatMap(([key, table]) => refs(table, [asRow(record)[key]].flat())),
    ...Object.entries(ownsFilesIn).flatMap(([key, table]) =>
      refs(table, fileIdsIn(String(asRow(record)[key] ?? ''))),
    ),
    ...((await alsoOwns?.(record)) ?? []),
  ];
}
