import { isSameOrigin } from '../../../src/dom/urls.js';
import { parseJson } from '../../../src/protocol/json.js';
import { RequestError } from '../../../src/requests/errors.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { t } from '../../../src/translations/translate.js';
import type { FileBrowser, Listing, ListQuery } from '../types.js';
import { graphqlBody, listingInGraphql } from './graphql.js';

export const speaksGraphql = ({ src }: FileBrowser): boolean => /graphql\/?$/.test(src) && isSameOrigin(src);

const withIds = <Item extends { id?: unknown }>(list: Item[] | undefined): Item[] =>
  Array.isArray(list) ? list.filter((each) => each?.id) : [];

export async function fetchListing(
  host: FileBrowser,
  query: ListQuery,
  signal: AbortSignal,
): Promise<Listing> {
  const url = new URL(host.src, document.baseURI);
  const isGraphql = speaksGraphql(host);
  if (!isGraphql)
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, String(value));
  const response = await requestsFor(host)({
    url: url.href,
    headers: { Accept: 'application/json', ...(isGraphql && { 'Content-Type': 'application/json' }) },
    body: isGraphql ? graphqlBody(query) : undefined,
    quiet: true,
    signal,
  });
  const json = parseJson(response);
  const listing = (isGraphql ? listingInGraphql(json) : json) as Partial<Listing> | undefined;
  if (!Array.isArray(listing?.files)) throw new RequestError(t('requestUnexpected'), response);
  const [path, folders, files] = [withIds(listing.path), withIds(listing.folders), withIds(listing.files)];
  return { path, folders, files, total: Number(listing.total) || files.length };
}
