import { isAbort } from '../../../../src/requests/errors.js';
import type { Row } from '../../../../src/values/columns.js';
import type { GridQuery, RowFetcher } from '../../types.js';
import type { Result } from '../client-source.js';
import { DataSource } from './data-source.js';
import { fetchRange, type Part } from './fetch-range.js';

const blockSize = 100;
const mostBlocks = 50;
const exportBlockSize = 1000;

/** Rows that a server sorts and searches, fetched a block at a time as they come into view. */
export class JsonSource extends DataSource {
  private origin?: string | RowFetcher;
  /** Of the list that is showing, by their number. */
  private blocks = new Map<number, Row[]>();
  private inView: [from: number, to: number] = [0, 0];
  private readonly fetching = new Map<number, AbortController>();

  async matchingRows(): Promise<Row[]> {
    return (await this.fetchPart(this.query, 0, Infinity)).rows;
  }

  override stop(): void {
    super.stop();
    this.need(0, 0);
  }

  protected override takeInput(): boolean {
    const origin = this.host.fetchRows ?? this.host.src;
    const isNew = this.origin !== origin;
    this.origin = origin;
    return super.takeInput() || isNew;
  }

  /** Fetches what will be in view before anything changes, so that the old rows stay until the new are there. */
  protected async fetch(query: GridQuery, signal: AbortSignal): Promise<Result> {
    const start = (query.page - 1) * query.pageSize;
    const [from, to] = this.isShown(query)
      ? this.inView
      : [start, start + Math.min(query.pageSize || 1, blockSize)];
    const [first, last] = [from, Math.max(from, to - 1)].map((position) =>
      Math.floor(position / blockSize),
    ) as [number, number];
    const { rows, total } = await this.fetchPart(
      query,
      first * blockSize,
      (last - first + 1) * blockSize,
      signal,
    );
    const show = (): void => {
      this.need(0, 0);
      this.blocks = new Map();
      for (let block = first; block <= last; block++) this.blocks.set(block, rows.splice(0, blockSize));
      this.redraw();
    };
    return { total, show };
  }

  protected rowAt(position: number): [Row, string] | undefined {
    const row = this.blocks.get(Math.floor(position / blockSize))?.[position % blockSize];
    return row && [row, String(row.id ?? position)];
  }

  /** Blocks that have left the view before arriving are given up, so that dragging the scrollbar costs little. */
  protected override need(from: number, to: number): void {
    this.inView = [from, to];
    const isNeeded = (block: number): boolean => block * blockSize < to && (block + 1) * blockSize > from;
    for (const [block, request] of this.fetching) {
      if (isNeeded(block)) continue;
      request.abort();
      this.fetching.delete(block);
    }
    for (let block = Math.floor(from / blockSize); isNeeded(block); block++) {
      if (!this.blocks.has(block) && !this.fetching.has(block)) void this.fetchBlock(block);
    }
  }

  /** One that failed stays in `fetching`, so that it is not asked for again at every scroll event. */
  private async fetchBlock(block: number): Promise<void> {
    const request = new AbortController();
    this.fetching.set(block, request);
    try {
      const { rows } = await this.fetchPart(this.query, block * blockSize, blockSize, request.signal);
      request.signal.throwIfAborted();
      this.fetching.delete(block);
      this.blocks.set(block, rows);
      if (this.blocks.size > mostBlocks) this.blocks.delete(this.blocks.keys().next().value!);
      this.followView();
    } catch (error) {
      if (!isAbort(error)) this.error = (error as Error).message;
      this.host.requestUpdate();
    }
  }

  /** Asks as often as it takes, since a server may cap the limit. */
  private async fetchPart(
    { search, sort }: GridQuery,
    offset: number,
    count: number,
    signal = new AbortController().signal,
  ): Promise<Part> {
    const rows: Row[] = [];
    for (;;) {
      const limit = Math.min(count - rows.length, exportBlockSize);
      const part = await fetchRange(this.host, { offset: offset + rows.length, limit, search, sort, signal });
      for (const row of part.rows) rows.push(row ?? {});
      if (!part.rows.length || rows.length >= count || offset + rows.length >= part.total)
        return { rows, total: part.total };
    }
  }
}
