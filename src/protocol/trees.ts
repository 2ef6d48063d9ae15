// How the nodes of a tree are asked for, and the shapes of the answers. docs/tree.md describes them.
import { parseHtml } from '../dom/create.js';
import { withParameters } from '../dom/urls.js';
import { RequestError } from '../requests/errors.js';
import type { CmsResponse, SendInit } from '../requests/types.js';
import { t } from '../translations/translate.js';
import { nodesIn } from '../trees/markup.js';
import type { NodeData, NodeFetcher, NodeQuery } from '../trees/types.js';
import { isWholePage } from './fragments.js';
import { parseJson } from './json.js';

interface StockNode {
  id: number;
  title: string;
  disabled?: boolean;
  count?: number;
  children?: StockNode[];
  contextString?: string;
}

/** That of a Silverstripe tree dropdown. */
const isStockAddress = (src: string): boolean => /\/field\/[^/]+\/tree\/?(\?|$)/.test(src);

function fromStock({ id, title, disabled, count = 0, children = [], contextString }: StockNode): NodeData {
  const path = contextString?.split('/').filter(Boolean).join(' › ');
  // A long list of children is left out, or cut down to the path of the value.
  const isListed = children.length >= count;
  return { id, title, disabled, path, match: true, children: isListed ? children.map(fromStock) : true };
}

function stockNodesOf(response: CmsResponse, { id }: NodeQuery): NodeData[] | undefined {
  const { children } = (parseJson(response) ?? {}) as Partial<StockNode>;
  if (!Array.isArray(children)) return undefined;
  const towards = (nodes: StockNode[]): NodeData[] =>
    nodes.flatMap((node) => {
      if (String(node.id) === id) return fromStock(node);
      const below = towards(node.children ?? []);
      return below.length ? { ...fromStock(node), children: below } : [];
    });
  return id ? towards(children) : children.map(fromStock);
}

function nodesOf(response: CmsResponse): NodeData[] | undefined {
  const json = parseJson(response);
  if (json !== undefined || isWholePage(response)) return Array.isArray(json) ? json : undefined;
  const markup = parseHtml(response.text);
  const nodes = nodesIn(markup.querySelector('li[data-id]')?.parentNode ?? markup);
  // Text with no node in it is some notice, and not an empty branch.
  return nodes.length || !markup.textContent!.trim() ? nodes : undefined;
}

export function nodesAt(src: string, send: SendInit): NodeFetcher {
  return async (query, signal) => {
    const { parent, search, id, open } = query;
    const isStock = isStockAddress(src);
    const parameters = isStock
      ? { ID: parent, forceValue: id, search, flatList: search && '1', format: 'json' }
      : { parent, search, id, open: open?.join() };
    const url = withParameters(src, parameters);
    const response = await send({
      url,
      signal,
      quiet: true,
      headers: { Accept: 'application/json, text/html' },
    });
    const nodes = isStock ? stockNodesOf(response, query) : nodesOf(response);
    if (!nodes) throw new RequestError(t('requestUnexpected'), response);
    return nodes;
  };
}
