import { confirmAction } from '../../../src/dialogs/confirm.js';
import { readList } from '../../../src/element/warn.js';
import { notify } from '../../../src/events/bus.js';
import { kept, t } from '../../../src/translations/translate.js';
import type { NodeLoader } from '../../../src/trees/loader.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import type { Tree, TreeAction } from '../types.js';
import { sendChange, storesChanges } from './changes.js';

const mostNamed = 10;

export function actionsIn(host: Tree, property: 'actions' | 'batchActions'): TreeAction[] {
  return readList<TreeAction>(host, property, host[property]).filter(
    (action) => typeof action?.name === 'string' && typeof action.title === 'string',
  );
}

export function appliesTo({ name }: TreeAction, { data }: TreeNode): boolean {
  return !Array.isArray(data.actions) || data.actions.includes(name);
}

function titlesOf(nodes: TreeNode[]): string {
  const titles = nodes.slice(0, mostNamed).map(({ title }) => t('fieldQuoted', { label: title }));
  if (nodes.length > mostNamed) titles.push(t('treeOthers', { count: nodes.length - mostNamed }));
  return kept('list', (language) => new Intl.ListFormat(language)).format(titles);
}

/** Says which nodes it is for, and which it leaves out. */
function confirmScope(action: TreeAction, nodes: TreeNode[], leftOut: TreeNode[]): Promise<boolean> {
  const ids = new Set(nodes.map(({ id }) => id));
  const hasOthersBelow = nodes.some((node) => !node.isLoaded || node.children.some(({ id }) => !ids.has(id)));
  const sentences = [
    t('treeScope', { titles: titlesOf(nodes) }),
    hasOthersBelow && t('treeScopeBelow'),
    leftOut.length && t('treeScopeLeftOut', { titles: titlesOf(leftOut) }),
    action.confirm,
  ];
  return confirmAction({
    heading: t('treeQuestion', { action: action.title, count: nodes.length }),
    text: sentences.filter(Boolean).join(' '),
    confirmLabel: action.title,
    danger: action.danger,
  });
}

/** Asks if need be, and sends. Resolves with the nodes that it was done to, or undefined if nothing was sent. */
export async function runAction(
  host: Tree,
  loader: NodeLoader,
  action: TreeAction,
  chosen: TreeNode[],
): Promise<TreeNode[] | undefined> {
  const nodes = chosen.filter((node) => appliesTo(action, node));
  const leftOut = chosen.filter((node) => !appliesTo(action, node));
  const asks = chosen.length > 1 || action.confirm || action.danger;
  if (asks && !(await confirmScope(action, nodes, leftOut))) return undefined;
  const detail = { name: host.name, action: action.name, ids: nodes.map(({ id }) => id) };
  if (!host.emitCmsEvent('cms.tree-acting', detail) || !storesChanges(host)) return undefined;
  try {
    const { answer, status } = await loader.during(
      sendChange(host, { action: action.name, ids: detail.ids }),
    );
    const reasons = new Map(Object.entries((answer as { failed?: object } | null)?.failed ?? {}));
    if (status) notify(status, 'success');
    for (const reason of new Set(reasons.values())) {
      const titles = titlesOf(nodes.filter(({ id }) => reasons.get(id) === reason));
      notify(t('treeFailedFor', { titles, reason: String(reason) }), 'error');
    }
    const done = nodes.filter(({ id }) => !reasons.has(id));
    if (done.length) host.emitCmsEvent('cms.tree-acted', { ...detail, ids: done.map(({ id }) => id) });
    return done;
  } catch (error) {
    notify((error as Error).message, 'error');
    return [];
  }
}
