// Lists the files of a Silverstripe admin: by GraphQL, or from version 6 on by a plain request. It pages a folder's files and folders as one list.
import { withParameters } from '../../../src/dom/urls.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import type { CmsRequestInit } from '../../../src/requests/types.js';
import type { Folder, Listing, ListQuery } from '../types.js';

interface FolderNode extends Folder {
  parents?: Folder[];
  ancestors?: Folder[];
  children?: { pageInfo?: { totalCount?: number }; nodes?: (StoredFile & Folder)[] };
}

const query = `query ReadFiles($rootFilter: FileFilterInput, $childrenFilter: FileFilterInput, $limit: Int!, $offset: Int!) {
  readFiles(filter: $rootFilter) { ... on Folder {
    id title parents { id title }
    children(filter: $childrenFilter, limit: $limit, offset: $offset) {
      pageInfo { totalCount }
      nodes { id name title category url ... on File { extension size draft modified smallThumbnail thumbnail } }
    }
  } }
}`;

function graphqlBody({ folder, search, limit, offset }: ListQuery): string {
  const rootFilter = { id: search ? 0 : Number(folder), anyChildId: null };
  const childrenFilter = search ? { name: search, recursive: true } : { recursive: false };
  return JSON.stringify({
    operationName: 'ReadFiles',
    query,
    variables: { rootFilter, childrenFilter, limit, offset },
  });
}

const isGraphql = (src: string): boolean => /graphql\/?$/.test(src);

export const isStockSource = (src: string): boolean =>
  isGraphql(src) || /\/assets-open\/api\/read\/?$/.test(src);

export function stockRequest(src: string, list: ListQuery): CmsRequestInit {
  if (isGraphql(src))
    return { url: src, headers: { 'Content-Type': 'application/json' }, body: graphqlBody(list) };
  const { folder, search, limit, offset } = list;
  const address = `${src.replace(/\/$/, '')}/${search ? 0 : Number(folder)}`;
  return { url: withParameters(address, { page: String(offset / limit + 1), 'filter[name]': search }) };
}

export function stockListing(json: unknown): Listing | undefined {
  const reply = json as { data?: { readFiles?: FolderNode[] }; errors?: { message?: string }[] } | undefined;
  const folder = reply?.data || reply?.errors ? reply.data?.readFiles?.[0] : (json as FolderNode | undefined);
  if (!folder && reply?.errors?.[0]?.message) throw new Error(reply.errors[0].message);
  const nodes = folder?.children?.nodes;
  if (!nodes) return undefined;
  return {
    path: [...(folder.parents ?? folder.ancestors ?? []), folder].filter(({ id }) => Number(id)),
    folders: nodes.filter(({ category }) => category === 'folder'),
    files: nodes.filter(({ category }) => category !== 'folder'),
    total: folder.children!.pageInfo?.totalCount ?? 0,
  };
}
