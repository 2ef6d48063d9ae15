import { webUrl } from '../../../../src/dom/urls.js';
import { warn } from '../../../../src/element/warn.js';
import { parseJson } from '../../../../src/protocol/json.js';
import { isAbort, RequestError } from '../../../../src/requests/errors.js';
import { requestsFor } from '../../../../src/requests/pipeline.js';
import { t } from '../../../../src/translations/translate.js';
import type { Row } from '../../../../src/values/columns.js';
import type { FetchedRows, GetJson, Grid, RowRange } from '../../types.js';

export interface Part {
  rows: Row[];
  total: number;
}

function getterFor(host: Grid, signal: AbortSignal): GetJson {
  return async (address, parameters = {}) => {
    const url = webUrl(address);
    if (!url) throw new RequestError(t('requestBadUrl', { url: address ?? '' }));
    for (const [name, value] of Object.entries(parameters))
      if (value != null && value !== '') url.searchParams.set(name, String(value));
    const headers = { Accept: 'application/json' };
    const response = await requestsFor(host)({ url: url.href, signal, quiet: true, headers });
    return { json: parseJson(response), headers: response.headers };
  };
}

async function ask(host: Grid, range: RowRange): Promise<Partial<FetchedRows> | undefined> {
  const get = getterFor(host, range.signal);
  if (host.fetchRows) return host.fetchRows(range, get);
  const { offset, limit, search, sort } = range;
  const { json } = await get(host.src!, {
    offset,
    limit,
    search,
    sort: sort?.column,
    direction: sort?.direction,
  });
  const { rows, total } = (json ?? {}) as Partial<FetchedRows>;
  return { rows, total };
}

/** Rejects with an error whose message is fit to show, whatever the page's `fetchRows` has thrown. */
export async function fetchRange(host: Grid, range: RowRange): Promise<Part> {
  const answer = await ask(host, range).catch((error: Partial<Error> | undefined) => {
    if (isAbort(error) || (error?.message && !(error instanceof TypeError))) throw error;
    warn(host, `fetchRows failed. ${error?.message ?? ''}`);
    throw new RequestError(t('requestUnexpected'));
  });
  range.signal.throwIfAborted();
  const skipped = range.offset - (answer?.offset ?? range.offset);
  // A header gives the total as text.
  if (!Array.isArray(answer?.rows) || !/^\d+$/.test(String(answer.total)) || !(skipped >= 0)) {
    warn(
      host,
      host.fetchRows
        ? 'fetchRows must resolve with {rows: […], total: number}, and with no offset past the one it was given.'
        : 'src must answer with the JSON {rows: […], total: number}. For other answers, set fetchRows.',
    );
    throw new RequestError(t('requestUnexpected'));
  }
  return { rows: answer.rows.slice(skipped), total: Number(answer.total) };
}
