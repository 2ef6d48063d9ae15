import { isSameOrigin } from '../../../src/dom/urls.js';
import { parseJson } from '../../../src/protocol/json.js';
import { RequestError } from '../../../src/requests/errors.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import type { CmsRequestInit } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import type { FileBrowser, Listing, ListQuery } from '../types.js';
import { isStockSource, stockListing, stockRequest } from './stock-files.js';

export const isStockServer = ({ src }: FileBrowser): boolean => isStockSource(src) && isSameOrigin(src);

const withIds = <Item extends { id?: unknown }>(list: Item[] | undefined): Item[] =>
  Array.isArray(list) ? list.filter((each) => each?.id) : [];

function plainRequest(src: string, query: ListQuery): CmsRequestInit {
  const url = new URL(src, document.baseURI);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, String(value));
  return { url: url.href };
}

export async function fetchListing(
  host: FileBrowser,
  query: ListQuery,
  signal: AbortSignal,
): Promise<Listing> {
  const isStock = isStockServer(host);
  const request = isStock ? stockRequest(host.src, query) : plainRequest(host.src, query);
  const headers = { Accept: 'application/json', ...request.headers };
  const response = await requestsFor(host)({ ...request, headers, quiet: true, signal });
  const json = parseJson(response);
  const listing = (isStock ? stockListing(json) : json) as Partial<Listing> | undefined;
  if (!Array.isArray(listing?.files)) throw new RequestError(t('requestUnexpected'), response);
  const [path, folders, files] = [withIds(listing.path), withIds(listing.folders), withIds(listing.files)];
  return { path, folders, files, total: Number(listing.total) || files.length };
}
