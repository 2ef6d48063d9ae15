// Lists the files of a Silverstripe admin. It pages a folder's files and folders as one list.
import type { StoredFile } from '../../../src/events/event-map.js';
import type { Folder, Listing, ListQuery } from '../types.js';

interface FolderNode extends Folder {
  parents?: Folder[];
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

export function graphqlBody({ folder, search, limit, offset }: ListQuery): string {
  const rootFilter = { id: search ? 0 : Number(folder), anyChildId: null };
  const childrenFilter = search ? { name: search, recursive: true } : { recursive: false };
  return JSON.stringify({
    operationName: 'ReadFiles',
    query,
    variables: { rootFilter, childrenFilter, limit, offset },
  });
}

export function listingInGraphql(json: unknown): Listing | undefined {
  const reply = json as { data?: { readFiles?: FolderNode[] }; errors?: { message?: string }[] } | undefined;
  const folder = reply?.data?.readFiles?.[0];
  if (!folder && reply?.errors?.[0]?.message) throw new Error(reply.errors[0].message);
  const nodes = folder?.children?.nodes;
  if (!nodes) return undefined;
  return {
    path: [...(folder.parents ?? []), folder].filter(({ id }) => Number(id)),
    folders: nodes.filter(({ category }) => category === 'folder'),
    files: nodes.filter(({ category }) => category !== 'folder'),
    total: folder.children!.pageInfo?.totalCount ?? 0,
  };
}
