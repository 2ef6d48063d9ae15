// Rows of related records, whose fields are named by position: `lines-0-text` in Django, `lines[0][text]` in Rails
// and PHP. A position is another record's once somebody has added or deleted a row.
import { all, first } from '../dom/query.js';
import type { Control } from './entries.js';

interface RowName {
  /** Up to the number. */
  list: string;
  index: number;
  rest: string;
}

function parse(name: string): RowName | undefined {
  const [, list, index, rest] = /^(.*[-[])(\d+)((?:-|\]\[).*)$/.exec(name) ?? [];
  return list ? { list, index: Number(index), rest: rest! } : undefined;
}

/** Gives the function that tells the id of the record in a field's row. */
export function rowIdsIn(groups: Map<string, Control[]>): (name: string) => string | undefined {
  const ids = new Map<string, string>();
  for (const [name, [control]] of groups) {
    const row = control!.type === 'hidden' ? parse(name) : undefined;
    if (!row) continue;
    // Django's key may have any name, and is the first hidden field of its row.
    const isKey = /^\W+id\]?$/.test(row.rest) || (row.list.endsWith('-') && !ids.has(row.list + row.index));
    if (isKey) ids.set(row.list + row.index, control!.value);
  }
  return (name) => {
    const row = ids.size ? parse(name) : undefined;
    return row && ids.get(row.list + row.index);
  };
}

type Named = [name: string, field: { rowId?: string }];

/**
 * The name that a drafted field has among the `present` ones. A stored row is found by its id, and new rows come
 * after the stored ones. The field of a row that is gone gets a name that no control has.
 */
export function nameNow([name, { rowId }]: Named, drafted: Named[], present: Named[]): string {
  const row = rowId === undefined ? undefined : parse(name);
  if (!row) return name;
  const indexesIn = (fields: Named[], isWanted: (id: string) => boolean): number[] =>
    fields.flatMap(([each, { rowId: id }]) => {
      const other = parse(each);
      return other?.list === row.list && id !== undefined && isWanted(id) ? other.index : [];
    });
  if (rowId) {
    const indexes = indexesIn(present, (id) => id === rowId);
    if (!indexes.length) return `${name} (${rowId})`;
    return indexes.includes(row.index) ? name : row.list + indexes[0] + row.rest;
  }
  const firstFree = Math.max(-1, ...indexesIn(present, Boolean)) + 1;
  const firstNew = Math.min(...indexesIn(drafted, (id) => !id));
  return row.list + (row.index + Math.max(0, firstFree - firstNew)) + row.rest;
}

/** Presses the "Add another" of a Django inline until this field's row is there. */
export function addRowFor(form: HTMLFormElement, name: string): void {
  const row = parse(name);
  const count = row && first<HTMLInputElement>(form, `[name="${CSS.escape(row.list)}TOTAL_FORMS"]`);
  const inline = count?.closest('.inline-group');
  if (!row || !count || !inline) return;
  const adder = all(inline, '.add-row a').at(-1);
  for (let missing = row.index + 1 - Number(count.value); missing > 0; missing--) adder?.click();
}
