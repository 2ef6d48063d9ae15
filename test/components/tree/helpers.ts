import { sendMouse } from '@web/test-runner-commands';
import '../../../components/index.js';
import { frame, inShadow, isVisible, mount, until, words } from '../../support/browser.js';

export const lists = `<ul>
  <li data-id="1" data-fixed><a href="#home">Home</a></li>
  <li data-id="2"><a href="#about" class="font-icon-folder">About <span class="badge">Draft</span></a><ul>
    <li data-id="3"><a href="#team">Team</a><ul><li data-id="4"><a href="#zoe">Zoë</a></li></ul></li>
    <li data-id="5" data-leaf data-actions="view"><a href="#history">History</a></li></ul></li>
  <li data-id="6"><a href="#shop">Shop</a></li></ul>`;

let trees = 0;

/** Each has a name of its own, since trees of one name carry on from each other. */
export async function mountTree(attributes = '', markup = lists, name = `tree${++trees}`) {
  const tree = await mount(`<cms-tree name="${name}" label="Pages" ${attributes}>${markup}</cms-tree>`);
  tree.style.cssText = 'width: 320px; height: 400px';
  await frame();
  return tree;
}

export const rowsOf = (tree) => [...tree.querySelectorAll('[role=treeitem]')].filter(isVisible);

/** The titles that show, with a dash for each level. */
export const outlineOf = (tree) =>
  rowsOf(tree)
    .sort((one, other) => one.getBoundingClientRect().top - other.getBoundingClientRect().top)
    .map((row) => '-'.repeat(row.ariaLevel - 1) + words(row).replace(' Draft', ''))
    .join(' ');

export const shows = (tree, outline) =>
  until(() => outlineOf(tree) === outline).catch(() => {
    throw new Error(`It shows "${outlineOf(tree)}", not "${outline}".`);
  });

export const row = (tree, id) => tree.querySelector(`[data-id="${id}"] > [role=treeitem]`);
export const control = (tree, id, name) => tree.querySelector(`[data-id="${id}"] > [data-control=${name}]`);
export const focusedId = () => document.activeElement.parentElement.dataset.id;
export const spoken = (tree) => words(inShadow(tree, '.spoken'));
export const toastTexts = () => words(document.querySelector('cms-toasts')?.shadowRoot ?? new Text());

export const button = (tree, label) =>
  [...tree.shadowRoot.querySelectorAll('button')].find((each) => words(each) === label);

export async function menuEntries(tree) {
  const entries = () => [...tree.querySelectorAll('[role=menuitem]')].filter(isVisible);
  await until(() => entries().length);
  return entries();
}

/** `height` is the share of the row, from its top. */
export async function pointAt(element, height = 0.5) {
  const box = element.getBoundingClientRect();
  await sendMouse({ type: 'move', position: [box.x + 120, box.y + box.height * height].map(Math.round) });
  await frame();
}

export async function dragOver(tree, id, targetId, height) {
  await pointAt(row(tree, id));
  await sendMouse({ type: 'down' });
  await pointAt(row(tree, id), 0.8);
  await pointAt(row(tree, targetId), height);
  return row(tree, targetId).parentElement.dataset.drop;
}

export const release = () => sendMouse({ type: 'up' });
