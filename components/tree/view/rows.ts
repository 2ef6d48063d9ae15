// Shows the rows that are in sight, each at its own place in a list that is as high as all of them.
import { create } from '../../../src/dom/create.js';
import { rowsInSight } from '../../../src/dom/rows-in-sight.js';
import { addIcon, addNamedIcon, type IconName } from '../../../src/theme/icons.js';
import { generated, labelIn, listIn } from '../../../src/trees/markup.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import type { Outline, Row } from '../state/outline.js';
import type { Lists } from './lists.js';

export type Control = 'toggle' | 'tick' | 'grip' | 'more';

const icons: Record<Control, IconName> = { toggle: 'next', tick: 'check', grip: 'grip', more: 'more' };

/** What a row shows besides its node. */
export interface RowState {
  controls: Control[];
  isActive: boolean;
  isCurrent: boolean;
  isLoading: boolean;
  isHeld: boolean;
}

export const controlSelector = (control: Control): string => `[data-control=${control}]`;

/** For the pointer alone. The keyboard has keys for each on the link, which is what screen readers are given. */
function makeControl(control: Control): HTMLElement {
  const element = create('span', { 'data-control': control, 'aria-hidden': 'true', [generated]: '' });
  addNamedIcon(element, icons[control]);
  return element;
}

function setControls(item: HTMLElement, wanted: Control[]): void {
  const present = [...item.children].filter((child) => child.hasAttribute('data-control'));
  const nameOf = (child: Element): Control => child.getAttribute('data-control') as Control;
  present.filter((child) => !wanted.includes(nameOf(child))).forEach((child) => child.remove());
  item.append(...wanted.filter((each) => !present.map(nameOf).includes(each)).map(makeControl));
}

function undress(item: HTMLElement): void {
  item.removeAttribute('data-row');
  setControls(item, []);
}

export class Rows {
  /** Those that were last drawn. */
  drawn: Row[] = [];
  private items = new Map<TreeNode, HTMLElement>();

  constructor(
    private readonly lists: Lists,
    private readonly outline: Outline,
  ) {}

  labelOf(node: TreeNode | undefined): HTMLElement | undefined {
    const item = node && this.items.get(node);
    return item && labelIn(item);
  }

  /** Gives a title that is cut off a tooltip, unless the server has written one. */
  explain(node: TreeNode | undefined): void {
    const label = this.labelOf(node);
    const isCutOff = (box: Element): boolean => box.scrollWidth > box.clientWidth;
    if (label && [label, ...label.children].some(isCutOff)) label.title ||= node!.title;
  }

  /** Leaves the items as another tree may take them over. */
  clear(): void {
    this.items.forEach(undress);
  }

  setHeight(): void {
    this.lists.top.style.setProperty('--rows', String(this.outline.rows.length));
  }

  /** `pinned` rows are drawn wherever they are, as the one with the focus has to be. */
  draw(viewport: Element, pinned: Row[], stateOf: (node: TreeNode) => RowState): void {
    const { lists, outline } = this;
    const { from, to } = rowsInSight(lists.top, viewport, outline.rows.length);
    const wanted = new Set<Row>();
    for (const start of [...outline.rows.slice(from, to), ...pinned])
      for (let row: Row | undefined = start; row && !wanted.has(row); row = row.parent) wanted.add(row);
    this.drawn = [...wanted].sort((one, other) => one.index - other.index);

    const before = this.items;
    this.items = new Map(this.drawn.map(({ node }) => [node, lists.itemOf(node)]));
    const kept = new Set(this.items.values());
    for (const [node, item] of before) {
      if (!this.items.has(node)) lists.drop(node);
      if (!kept.has(item)) undress(item);
    }
    const families = new Map<TreeNode, TreeNode[]>(this.drawn.map(({ node }) => [node.parent!, []]));
    for (const { node } of this.drawn) families.get(node.parent!)!.push(node);
    families.forEach((children, parent) => lists.putInOrder(parent, children));
    for (const row of this.drawn) this.dress(row, stateOf(row.node));
  }

  private dress({ node, parent, index, level, position, siblingCount }: Row, state: RowState): void {
    const { outline } = this;
    const item = this.items.get(node)!;
    const label = labelIn(item)!;
    const isBranch = outline.isBranch(node);
    // The lists are only for nesting. Levels and places are stated, since not all rows are there to be counted.
    item.role = 'none';
    listIn(item)?.setAttribute('role', 'none');
    item.dataset.row = outline.hits ? (outline.hits.has(node.id) ? 'hit' : 'way') : '';
    item.toggleAttribute('data-held', state.isHeld);
    item.style.setProperty('--offset', String(index - (parent?.index ?? 0)));
    item.style.setProperty('--level', String(level));
    Object.assign(label, {
      role: 'treeitem',
      tabIndex: state.isActive ? 0 : -1,
      ariaLevel: String(level),
      ariaPosInSet: String(position),
      ariaSetSize: String(siblingCount),
      ariaExpanded: isBranch ? String(outline.isOpen(node)) : null,
      ariaChecked: state.controls.includes('tick') ? String(outline.ticked.has(node.id)) : null,
      ariaCurrent: state.isCurrent ? 'page' : null,
      ariaBusy: state.isLoading ? 'true' : null,
    });
    addIcon(label);
    setControls(item, isBranch ? ['toggle', ...state.controls] : state.controls);
  }
}
