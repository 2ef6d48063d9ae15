import { notify } from '../../src/events/bus.js';
import { t } from '../../src/translations/translate.js';
import { selectors } from './server/markup.js';
import { searchSchemaOf } from './server/state.js';
import type { Grid, Tools } from './types.js';

type Parts = typeof import('./tools/grid-tools.js');

/** Kept, so that every grid after the first has them at once. */
let loadedParts: Parts | undefined;

export async function loadParts(): Promise<void> {
  loadedParts = await import('./tools/grid-tools.js');
}

/** Loads, on first use, all that a server's grid can do without: the toolbar, the other sources, and the extras. */
export class ToolsLoader {
  tools?: Tools;

  constructor(
    private readonly host: Grid,
    private readonly onLoad: () => void,
  ) {}

  get parts(): Parts | undefined {
    return loadedParts;
  }

  /** Whether a server's grid has asked for any of the extras, or has a search to show: one in use, or one that no button opens. */
  get isWanted(): boolean {
    const { selectable, reorderable, adjustable, importable, exportable, pageSizes, bulkActions, actionUrl } =
      this.host;
    const search = searchSchemaOf(this.host);
    const showsSearch =
      search &&
      (Object.keys(search.filters ?? {}).length > 0 || !this.host.querySelector(selectors.searchButton));
    return [
      selectable,
      reorderable,
      adjustable,
      importable,
      exportable,
      pageSizes,
      bulkActions.length,
      actionUrl,
      showsSearch,
    ].some(Boolean);
  }

  async load(): Promise<void> {
    if (this.tools) return;
    try {
      if (!loadedParts) await loadParts();
    } catch (error) {
      return notify(t('requirementFailed', { urls: (error as Error).message }), 'error');
    }
    if (this.tools) return;
    this.tools = new loadedParts!.GridTools(this.host);
    this.host.requestUpdate();
    this.onLoad();
  }
}
