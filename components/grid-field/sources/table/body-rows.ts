// What each row of a table's body is: a record, a detail of one, or the heading or total of a group.
import { textOf } from '../../../../src/dom/query.js';
import { controlSelector } from '../../../../src/forms/entries.js';
import { isTotalLabel } from '../../../../src/values/totals.js';
import { ownCells, ownSpanOf } from '../../cell-grid.js';
import { headerCellsOf, isRecord } from '../../table-parts.js';
import { hasOnlyHeadings } from './header.js';

type TableRow = HTMLTableRowElement;

/** Records that are sorted among themselves. */
export interface Group {
  records: TableRow[];
  /** These show with any of its records. */
  headings: TableRow[];
  totals: TableRow[];
}

export interface BodyRows {
  groups: Group[];
  /** The rows that span the table, by the record that they follow and belong to. */
  details: Map<TableRow, TableRow[]>;
  /** Copies of the header, which a long table has every so often. */
  repeatedHeaders: TableRow[];
}

/** Such as a subtotal, a discount, tax and a total. */
const mostTotals = 6;

const emptyGroup = (): Group => ({ records: [], headings: [], totals: [] });

const isSpanning = (row: TableRow): boolean =>
  !isRecord(row) && row.cells.length > 0 && row.style.visibility !== 'hidden';

/** A spanning row heads the records below it if it is marked up so, or if that is the table's pattern. */
function headingsAmong(rows: TableRow[], hasSections: boolean): Set<TableRow> {
  const spanning = rows.filter((row) => isSpanning(row) && !row.querySelector(controlSelector));
  const plain = spanning.filter((row) => !hasOnlyHeadings(row));
  const leadRecords = plain.length > 1 && plain[0] === rows[0] && plain.at(-1) !== rows.at(-1);
  return new Set(
    spanning.filter(
      (row) => leadRecords || hasOnlyHeadings(row) || (hasSections && !row.previousElementSibling),
    ),
  );
}

const labelOf = (row: TableRow): HTMLTableCellElement | undefined => ownCells(row).find(textOf);

/** The rows at the end, from the first with a total's label. A record may be called Total too, so they have to stand out. */
function totalsAmong(rows: TableRow[], ordinary: TableRow): TableRow[] {
  const weightOf = (cell: Element): string => getComputedStyle(cell.firstElementChild ?? cell).fontWeight;
  const standsOut = (label?: HTMLTableCellElement): boolean =>
    Boolean(label && (ownSpanOf(label) > 1 || weightOf(label) > weightOf(labelOf(ordinary) ?? label)));
  const last = rows.slice(-mostTotals);
  const start = last.findIndex(
    (row) => row !== ordinary && isTotalLabel(textOf(labelOf(row))) && standsOut(labelOf(row)),
  );
  return start < 0 ? [] : last.slice(start);
}

export function readBody(table: HTMLTableElement): BodyRows {
  const sections = [...table.tBodies].map((body) => [...body.rows]);
  const rows = sections.flat();
  const headings = headingsAmong(rows, sections.length > 1);
  // Some tables give each record, with its details, a section of its own.
  const sectionsAreGroups = sections.some((section) => section.filter(isRecord).length > 1);
  const wordsOf = (cells: Element[]): string => [...new Set(cells)].map(textOf).join();
  const header = wordsOf(headerCellsOf(table));

  let group: Group = emptyGroup();
  const body: BodyRows = { groups: [group], details: new Map(), repeatedHeaders: [] };
  for (const row of rows) {
    const startsGroup = headings.has(row) || (sectionsAreGroups && !row.previousElementSibling);
    if (startsGroup && group.records.length) body.groups.push((group = emptyGroup()));
    if (headings.has(row)) group.headings.push(row);
    else if (isSpanning(row)) body.details.get(group.records.at(-1)!)?.push(row);
    else if (!isRecord(row)) continue;
    else if (hasOnlyHeadings(row) && wordsOf(ownCells(row)) === header) body.repeatedHeaders.push(row);
    else {
      group.records.push(row);
      body.details.set(row, []);
    }
  }
  const [ordinary] = body.details.keys();
  for (const each of body.groups) {
    each.totals = totalsAmong(each.records, ordinary!);
    each.records.length -= each.totals.length;
  }
  return body;
}

/** The rows in their order, but group by group. */
export function byGroup(rows: TableRow[], groups: Group[]): TableRow[] {
  if (groups.length === 1) return rows;
  const places = new Map(groups.flatMap(({ records }, place) => records.map((row) => [row, place] as const)));
  return rows.toSorted((one, other) => places.get(one)! - places.get(other)!);
}

export const groupOf = (row: TableRow, { groups }: BodyRows): Group | undefined =>
  groups.find(({ records }) => records.includes(row));

/** By record: the rows that a reader takes to be about it, which are its details and its group's headings. */
export function contextOf({ groups, details }: BodyRows): Map<TableRow, TableRow[]> {
  return new Map(
    groups.flatMap(({ records, headings }) =>
      records.map((row) => [row, [...headings, ...details.get(row)!]] as const),
    ),
  );
}

export function showFrames({ groups, repeatedHeaders }: BodyRows, onPage: Set<TableRow>): void {
  for (const row of repeatedHeaders) row.toggleAttribute('data-off-page', true);
  for (const { records, headings, totals } of groups) {
    const isAway = records.length > 0 && !records.some((row) => onPage.has(row));
    for (const row of [...headings, ...totals]) row.toggleAttribute('data-off-page', isAway);
  }
}
