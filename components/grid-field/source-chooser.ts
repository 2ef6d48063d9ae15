import { loadParts, type FeaturesLoader } from './features-loader.js';
import { selectors } from './sources/server/markup.js';
import { ServerGrid } from './sources/server/server-grid.js';
import { queryOf } from './sources/server/state.js';
import type { Grid, GridQuery, RowSource, ServerRows } from './types.js';

/** Gives a grid the source that suits what it holds, and keeps what is asked of it until that source has loaded. */
export class SourceChooser {
  private early?: Partial<GridQuery>;

  constructor(
    private readonly host: Grid,
    private readonly loader: FeaturesLoader,
  ) {}

  get current(): RowSource | ServerRows | undefined {
    return this.host.source ?? this.host.server;
  }

  /** The query that is showing or on its way. */
  get asked(): Partial<GridQuery> {
    const { source, server } = this.host;
    return { ...(source?.wanted ?? source?.query ?? (server && queryOf(this.host))), ...this.early };
  }

  ask(changes: Partial<GridQuery>): void {
    const { source, server } = this.host;
    if (source) return void source.load(changes);
    this.early = { ...this.early, ...changes };
    if (server) this.read();
  }

  /** Takes note of changed markup or properties. */
  read(): void {
    const { host, loader } = this;
    host.renderNow();
    if (!host.hasUpdated || !host.isConnected) return;
    const before = this.current;
    host.server = host.querySelector(selectors.grid) ? (host.server ?? new ServerGrid(host)) : undefined;
    host.source = loader.parts?.sourceFor(host);
    if (before !== host.source && before !== host.server) before?.stop();
    if (loader.isWanted) void loader.load();
    const { early } = this;
    if (host.source) this.early = undefined;
    else if (early && !loader.isWanted) void loadParts().then((parts) => parts && this.read());
    this.current?.read(early);
  }
}
