import { warn } from '../../../src/element/warn.js';
import { ArraySource } from './data/array-source.js';
import { JsonSource } from './data/json-source.js';
import { TableSource } from './table/table-source.js';
import { PagedSource } from './server-paged/paged-source.js';
import type { Grid, RowSource } from '../types.js';
import { ServerSource } from './server/server-source.js';

/** The source for what the grid holds: the present one, if that is still the right kind. */
export function sourceFor(host: Grid): RowSource | undefined {
  const { source: present, server } = host;
  if (server) return present instanceof ServerSource ? present : new ServerSource(host, server);
  const hasTable = host.querySelector('table:not(.cms-grid-data)');
  if (!hasTable && !host.columnList.length) {
    // A script may yet set them, as long as the page is loading.
    if ((host.src || host.fetchRows) && document.readyState === 'complete')
      warn(host, `${host.src ? 'src' : 'fetchRows'} needs columns, each with a name.`);
    return undefined;
  }
  const TableKind = host.serverPaged ? PagedSource : TableSource;
  const DataKind = host.src || host.fetchRows ? JsonSource : ArraySource;
  const Source = hasTable ? TableKind : DataKind;
  return present instanceof Source ? present : new Source(host);
}
