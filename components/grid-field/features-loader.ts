import { describeLoadFailure } from '../../src/element/load-failure.js';
import { notify } from '../../src/events/bus.js';
import { translationsArriving } from '../../src/translations/translate.js';
import { selectors } from './sources/server/markup.js';
import { searchSchemaOf } from './sources/server/state.js';
import type { Grid, Features } from './types.js';

type Parts = typeof import('./features/grid-features.js');

const extras = [
  'selectable',
  'reorderable',
  'adjustable',
  'importable',
  'exportable',
  'pageSizes',
  'actionUrl',
] as const;

/** Kept, so that every grid after the first has them at once. */
let loadedParts: Parts | undefined;

/** Resolves with undefined if they cannot be fetched, which the editor has been told by then. */
export async function loadParts(): Promise<Parts | undefined> {
  try {
    [loadedParts] = await Promise.all([import('./features/grid-features.js'), translationsArriving()]);
  } catch (error) {
    notify(describeLoadFailure(error), 'error');
  }
  return loadedParts;
}

/** Loads, on first use, all that a server's grid can do without: the toolbar, the other sources, and the extras. */
export class FeaturesLoader {
  features?: Features;

  constructor(
    private readonly host: Grid,
    private readonly onLoad: () => void,
  ) {}

  get parts(): Parts | undefined {
    return loadedParts;
  }

  /** Whether the toolbar is to be there from the start. A server's grid may have a button that asks for it. */
  get isWanted(): boolean {
    const { host } = this;
    const search = searchSchemaOf(host);
    return Boolean(
      !host.server ||
      extras.some((name) => host[name]) ||
      host.bulkActionList.length ||
      // A clone's original had it, so the clone's search button is hidden.
      host.matches('.cms-grid-has-tools') ||
      (search && (Object.keys(search.filters ?? {}).length || !host.querySelector(selectors.searchButton))),
    );
  }

  async load(): Promise<void> {
    if (!loadedParts) {
      this.host.arriving = loadParts();
      await this.host.arriving;
    }
    if (this.features || !loadedParts) return;
    this.features = new loadedParts.GridFeatures(this.host);
    this.host.requestUpdate();
    this.onLoad();
  }
}
