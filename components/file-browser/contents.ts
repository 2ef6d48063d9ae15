import { warn } from '../../src/element/warn.js';
import type { FileBrowser, Listing } from './types.js';
import { fetchListing, isStockServer } from './server/server.js';

const partSize = 50;

const distinct = <Item extends { id: unknown }>(list: Item[]): Item[] => [
  ...new Map(list.map((each) => [String(each.id), each])).values(),
];

/** What the browser lists. The old files stay until the new arrive, and after a failure. */
export class Contents {
  listing?: Listing;
  /** The folder and search that `listing` answers. */
  shown = { folder: '', search: '' };
  error?: string;
  private asked?: string;
  private loading?: AbortController;
  private parts = 0;
  private total = 0;

  constructor(
    private readonly host: FileBrowser,
    private readonly onShow: (isOtherList: boolean) => void,
  ) {}

  get busy(): boolean {
    return Boolean(this.loading);
  }

  get hasMore(): boolean {
    return this.parts * partSize < this.total;
  }

  /** Loads what the element's properties ask for, if that is new. */
  follow(): void {
    const { src, folder, search } = this.host;
    const asked = JSON.stringify([src, folder, search]);
    if (asked === this.asked) return;
    this.asked = asked;
    void this.load(0, 1);
  }

  /** As many parts as are showing, so that the editor keeps their place. */
  reload(): Promise<boolean> {
    return this.load(0, Math.max(1, this.parts));
  }

  more(): Promise<boolean> {
    return this.busy || this.error ? this.reload() : this.load(this.parts, this.parts + 1);
  }

  stop(): void {
    if (this.loading) this.asked = undefined;
    this.loading?.abort();
    this.loading = undefined;
  }

  private async load(from: number, to: number): Promise<boolean> {
    const { host } = this;
    if (!host.src) {
      warn(host, 'needs a src.');
      return false;
    }
    this.loading?.abort();
    this.loading = new AbortController();
    const { signal } = this.loading;
    const query = { folder: host.folder ?? '', search: (host.search ?? '').trim() };
    const isOtherList = query.folder !== this.shown.folder || query.search !== this.shown.search;
    const parts = from ? [this.listing!] : [];
    host.requestUpdate();
    try {
      const end = isOtherList ? 1 : to;
      for (let part = from; part < end; part++)
        parts.push(await fetchListing(host, { ...query, offset: part * partSize, limit: partSize }, signal));
      signal.throwIfAborted();
      const { path, total } = parts.at(-1)!;
      const [folders, files] = [
        distinct(parts.flatMap((each) => each.folders)),
        distinct(parts.flatMap((each) => each.files)),
      ];
      this.listing = { path, folders, files, total: total - (isStockServer(host) ? folders.length : 0) };
      Object.assign(this, { shown: query, parts: end, total, error: undefined });
      this.onShow(isOtherList);
    } catch (error) {
      if (signal.aborted) return false;
      this.error = (error as Error).message;
    }
    this.loading = undefined;
    host.requestUpdate();
    return !this.error;
  }
}
