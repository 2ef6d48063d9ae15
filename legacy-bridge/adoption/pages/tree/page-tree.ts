// Speaks the stock page tree's requests for a `cms-tree`.
import type {
  CmsTree,
  NodeData,
  NodeQuery,
  TreeAction,
  TreeChange,
} from '../../../../components/tree/index.js';
import { valuesOf } from '../../../../src/arrays.js';
import { parseHtml } from '../../../../src/dom/create.js';
import { all, first, textOf } from '../../../../src/dom/query.js';
import { withParameters } from '../../../../src/dom/urls.js';
import { emit, notify } from '../../../../src/events/bus.js';
import type { Lent } from '../../../../src/hooks.js';
import { statusText } from '../../../../src/protocol/headers.js';
import { parseJson } from '../../../../src/protocol/json.js';
import { tokenInputs } from '../../../../src/protocol/tokens.js';
import type { CmsRequestInit, CmsResponse } from '../../../../src/requests/types.js';
import { borrowFromKit } from '../../../borrow.js';
import { useStockClient } from '../../fall-back.js';
import { disallowedUnder, hintsIn } from '../hints.js';
import { addAction, isListLink, nodeOf, nodesIn } from './nodes.js';
import { followMove, openPageId, reloadForm } from './open-page.js';
import { queryForTerm } from './search.js';

export { showSearch } from './search.js';

type Move = Extract<TreeChange, { siblings: string[] }>;
type NodeReply = Record<string, { html?: string; ParentID?: number } | undefined>;

class PageTree {
  /** The element with the server's attributes, which name the addresses. */
  private readonly holder: HTMLElement;
  private batchActions: TreeAction[] = [];
  /** Those that have fields of their own to fill in. */
  private stockOnly: string[] = [];

  constructor(
    private readonly tree: CmsTree,
    private readonly panel: HTMLElement,
    private readonly kit: Lent,
  ) {
    this.holder = tree.parentElement!;
    tree.sendChange = (change) =>
      'siblings' in change ? this.move(change) : this.runBatch(change.action, change.ids);
    tree.canMove = (node, parent) =>
      !disallowedUnder(hintsIn(this.holder), String(parent?.type ?? 'Root')).includes(String(node.type));
    tree.addEventListener(
      'cms.tree-acting',
      (event) => this.openInstead(event.detail) && event.preventDefault(),
    );
  }

  async fetch({ parent, search, id }: NodeQuery, signal: AbortSignal): Promise<NodeData[]> {
    if (id) return this.wayTo(id, signal);
    const url = parent
      ? withParameters(this.holder.dataset.urlTree!, { ID: parent, ajax: '1' })
      : this.panel.dataset.urlTreeview! + (search ? `?${await queryForTerm(search)}` : '');
    const markup = parseHtml((await this.send({ url, signal })).text);
    if (parent) return nodesIn(first(markup, 'li')?.parentNode, this.commonActions);
    if (!first(markup, '.cms-tree')) throw new Error(this.kit.t('requestUnexpected'));
    if (!search) this.takeSurroundings(markup);
    return nodesIn(first(markup, '.Root > ul'), this.commonActions);
  }

  private get commonActions(): string[] {
    return ['duplicate', 'duplicatewithchildren', ...this.batchActions.map(({ name }) => name)];
  }

  /** The page's own is newer after signing in again. */
  private get token(): Record<string, string> {
    const [input] = tokenInputs(document);
    return input
      ? { [input.name]: input.value }
      : Object.fromEntries(new URLSearchParams(this.holder.dataset.extraParams));
  }

  private send(request: CmsRequestInit): Promise<CmsResponse> {
    return this.kit.requestsFor(this.tree)({ ...request, quiet: true });
  }

  /** The server describes one node at a time, and names its parent. */
  private async wayTo(id: string, signal: AbortSignal, below?: NodeData[]): Promise<NodeData[]> {
    const url = withParameters(this.holder.dataset.urlUpdatetreenodes!, { ids: id });
    const { html, ParentID } =
      (parseJson(await this.send({ url, signal })) as NodeReply | undefined)?.[id] ?? {};
    const item = html && first(parseHtml(html), 'li');
    const nodes = item
      ? nodeOf(item, this.commonActions).map((node) => ({ ...node, children: below ?? node.children }))
      : [];
    return ParentID && nodes.length ? this.wayTo(String(ParentID), signal, nodes) : nodes;
  }

  private takeSurroundings(markup: DocumentFragment): void {
    const { holder, tree } = this;
    const { t } = this.kit;
    if (holder.dataset.urlTree) return;
    Object.assign(holder.dataset, first(markup, '.cms-tree')!.dataset);
    const options = all<HTMLOptionElement>(markup, '.cms-batch-actions [name=Action] option');
    // The tree shows no archived page to restore.
    this.batchActions = options
      .filter(({ value }) => value.includes('/') && !value.endsWith('/restore'))
      .map((option) => {
        const takesBelow = /\/(unpublish|archive)$/.test(option.value);
        return {
          name: option.value,
          title: textOf(option),
          danger: takesBelow,
          confirm: takesBelow ? t('pagesTakesBelow') : undefined,
        };
      })
      .sort((one, other) => Number(one.danger) - Number(other.danger));
    const hasFields = (name: string): boolean =>
      Boolean(markup.getElementById(`BatchActionParameters_${name.split('/').pop()}`));
    this.stockOnly = this.batchActions.map(({ name }) => name).filter(hasFields);
    const types = Object.entries(hintsIn(holder).All ?? {});
    tree.batchActions = this.batchActions;
    tree.actions = [
      {
        name: 'list',
        title: t('pagesAsList'),
        href: this.panel.dataset.urlListviewroot!.replace(/0$/, '{id}'),
      },
      { name: 'duplicate', title: t('pagesDuplicate') },
      { name: 'duplicatewithchildren', title: t('pagesDuplicateAll') },
      ...types.map(([type, { title }]) => ({
        name: addAction(type),
        title: t('pagesAddHere', { type: title }),
      })),
    ];
    const toolbar = first(markup, '.cms-content-toolbar');
    const add = toolbar && first<HTMLAnchorElement>(toolbar, '[data-url-addpage]');
    if (add && openPageId()) add.href = add.dataset.urlAddpage!.replace('%s', openPageId()!);
    first(markup, '.cms-actions-tools-row')?.remove();
    if (toolbar) holder.before(toolbar);
  }

  /** Adding and duplicating are addresses, which lead to the new page. Returns whether this action is such a one. */
  private openInstead({ action, ids: [id] }: { action: string; ids: string[] }): boolean {
    const { urlAddpage, urlDuplicate, urlDuplicatewithchildren } = this.holder.dataset;
    if (this.stockOnly.includes(action)) {
      void useStockClient();
      return true;
    }
    const [kind = '', type = ''] = action.split(':');
    const pattern = {
      add: urlAddpage,
      duplicate: urlDuplicate,
      duplicatewithchildren: urlDuplicatewithchildren,
    }[kind];
    const url = pattern?.replace('%s', id!).replace('%s', encodeURIComponent(type));
    if (url) emit('cms.navigate', { url: withParameters(url, this.token) });
    return Boolean(url);
  }

  private async move({ id, parent, siblings }: Move): Promise<void> {
    const body = new URLSearchParams({ ID: id, ParentID: parent || '0' });
    for (const sibling of siblings.filter((each) => !isListLink(each))) body.append('SiblingIDs[]', sibling);
    const response = await this.send({
      url: withParameters(this.holder.dataset.urlSavetreenode!, this.token),
      body,
    });
    if (statusText(response)) notify(statusText(response), 'success');
    followMove(id, parent || '0');
  }

  private async runBatch(url: string, ids: string[]): Promise<{ failed: Record<string, string> }> {
    const { t } = this.kit;
    const asked = await this.send({ url: withParameters(`${url}/applicablepages/`, { csvIDs: ids.join() }) });
    const applicable = valuesOf(parseJson(asked) ?? []).map(String);
    const due = ids.filter((id) => applicable.includes(id));
    const body = new URLSearchParams({ csvIDs: due.join(), Action: url, ...this.token });
    const response = due.length ? await this.send({ url, body }) : undefined;
    const reply = (response && parseJson(response)) as
      Record<string, Record<string, unknown> | undefined> | undefined;
    if (response && !reply) throw new Error(t('requestUnexpected'));
    const isDone = (id: string): boolean =>
      ['success', 'modified', 'deleted'].some((key) => reply?.[key]?.[id]) && !reply?.error?.[id];
    const [{ length: count }, action] = [
      ids.filter(isDone),
      this.batchActions.find(({ name }) => name === url)!.title,
    ];
    if (count) notify(t('pagesDone', { action, count }), 'success');
    const open = openPageId() ?? '';
    if (isDone(open) && url.endsWith('/archive'))
      emit('cms.navigate', { url: this.panel.dataset.urlListviewroot!.split('?')[0]! });
    else if (isDone(open)) reloadForm();
    return {
      failed: Object.fromEntries(ids.filter((id) => !isDone(id)).map((id) => [id, t('pagesNotApplicable')])),
    };
  }
}

const pageTrees = new WeakMap<CmsTree, PageTree>();

export async function pageTreeOf(tree: CmsTree, panel: HTMLElement): Promise<PageTree> {
  const kit = await borrowFromKit();
  if (!pageTrees.has(tree)) pageTrees.set(tree, new PageTree(tree, panel, kit));
  return pageTrees.get(tree)!;
}
