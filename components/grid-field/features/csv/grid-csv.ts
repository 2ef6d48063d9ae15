import { csvLines, writeCsv } from '../../../../src/csv/write.js';
import { download } from '../../../../src/dom/download.js';
import { inRanges, inSlices } from '../../../../src/ordering/slices.js';
import { RequestError } from '../../../../src/requests/errors.js';
import { t } from '../../../../src/translations/translate.js';
import type { Writes } from '../writes.js';
import type { Grid, GridColumn } from '../../types.js';

export { importRows } from './import-dialog.js';

/** Saves the rows that the search shows, in their order, with the columns that are showing. */
export async function exportRows(host: Grid, writes: Writes, columns: GridColumn[]): Promise<void> {
  const source = host.source!;
  const rows = await (source.matchingRows?.() ??
    writes.post('rows', {}, { context: source.context(), quiet: true }));
  if (!Array.isArray(rows)) throw new RequestError(t('requestUnexpected'));
  const parts = [writeCsv(columns, [])];
  await inSlices(inRanges(rows.length, (from, to) => parts.push(csvLines(columns, rows.slice(from, to)))));
  download(new File(parts, `${host.name || 'export'}.csv`, { type: 'text/csv;charset=utf-8' }));
}
