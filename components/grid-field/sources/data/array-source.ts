import { arrayOf } from '../../../../src/arrays.js';
import { nextPaint } from '../../../../src/dom/next-paint.js';
import type { Row } from '../../../../src/values/columns.js';
import type { GridQuery, LocalRows } from '../../types.js';
import type { Result } from '../client-source.js';
import { DataSource } from './data-source.js';
import { indexAt, inOrder, LocalOrder, sortByIds, type Order } from '../local-order.js';

const screenful = 40;

/** The element's `rows`. Edits, moves and imports change that list itself. */
export class ArraySource extends DataSource {
  private rows: Row[] = [];
  /** The list that is showing, which differs from `rows` while a new one is being sorted. */
  private view: { rows: Row[]; order: Order } = { rows: [], order: undefined };
  private readonly order = new LocalOrder();
  /** For rows that have no id. One is never given out twice, so that a selection cannot slip to another row. */
  private readonly ownIds = new WeakMap<Row, string>();
  private readonly givenIds = new Set<string>();

  readonly local: LocalRows = {
    matchingIds: () => arrayOf(this.total, (position) => this.rowAt(position)![1]),
    setValue: (id, column, value) =>
      void Object.assign(this.rows[this.indexOf(id)] ?? {}, { [column]: value }),
    move: (id, position) => {
      const from = this.indexOf(id);
      if (from >= 0) this.rows.splice(position, 0, ...this.rows.splice(from, 1));
    },
    arrange: (ids) => sortByIds(this.rows, ids, (row, index) => this.idOf(row, index)),
    add: (rows) => rows.forEach((row) => this.rows.push(row)),
  };

  async matchingRows(): Promise<Row[]> {
    const { rows, order: shown } = this.view;
    const order = this.isPartial
      ? await this.order.of(rows, this.columns, this.query, new AbortController().signal)
      : shown;
    return inOrder(rows, order).map((row) => row ?? {});
  }

  protected override takeInput(): boolean {
    const isNew = this.rows !== this.host.rowList;
    this.rows = this.host.rowList;
    return super.takeInput() || isNew;
  }

  protected async fetch(query: GridQuery, signal: AbortSignal, isFresh: boolean): Promise<Result> {
    const { rows } = this;
    if (isFresh) this.order.forget();
    const resultOf = (order: Order): Result => ({
      total: order?.length ?? rows.length,
      show: () => {
        this.view = { rows, order };
        this.redraw();
      },
    });
    const onFirstFound = async (first: Uint32Array): Promise<void> => {
      // A pager could not say how many pages there are.
      if (query.pageSize || first.length < screenful) return;
      this.presentPart(query, resultOf(first));
      await nextPaint();
    };
    return resultOf(await this.order.of(rows, this.columns, query, signal, { onFirstFound }));
  }

  protected rowAt(position: number): [Row, string] | undefined {
    const index = indexAt(this.view.order, position);
    const row = this.view.rows[index] ?? {};
    return [row, this.idOf(row, index)];
  }

  private idOf(row: Row, index: number): string {
    if (row.id != null) return String(row.id);
    if (!this.ownIds.has(row)) {
      const id = this.givenIds.has(String(index)) ? `${index}-${this.givenIds.size}` : String(index);
      this.ownIds.set(row, id);
      this.givenIds.add(id);
    }
    return this.ownIds.get(row)!;
  }

  private indexOf(id: string): number {
    return this.rows.findIndex((row, index) => this.idOf(row, index) === id);
  }
}
