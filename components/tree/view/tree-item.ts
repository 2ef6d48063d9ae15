import { create } from '../../../src/dom/create.js';
import { addNamedIcon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import type { NodeData } from '../../../src/trees/types.js';

/** What the link holds, for a node that has come as data. */
export function TreeItem({ node }: { node: NodeData }): DocumentFragment {
  const badges = Array.isArray(node.badges) ? node.badges : [];
  const holder = create(
    'span',
    {},
    create('span', { class: 'text' }, String(node.title ?? '') || t('untitledRecord')),
    ...badges.flatMap((text) => [' ', create('span', { class: 'badge' }, String(text))]),
  );
  addNamedIcon(holder, String(node.icon));
  const content = new DocumentFragment();
  content.append(...holder.childNodes);
  return content;
}
