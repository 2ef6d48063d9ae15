// Runs in the page. Each library has its defaults, but that none waits for a pause in the typing.
/* global mar10, TomSelect */
import { timeUntil, watchTasks } from './timing.js';

let seed = 1;
const pick = (words) => words[(seed = (seed * 48271) % 2147483647) % words.length];
const materials =
  'Alder Ash Beech Birch Brass Cedar Clay Copper Cork Elm Felt Glass Hazel Kōwhai Larch Oak'.split(' ');
const things =
  'Lamp Bowl Tray Stool Kettle Vase Shelf Mug Basket Board Clock Planter Hook Mirror Carafe'.split(' ');
const records = Array.from({ length: 10_000 }, (_, index) => ({
  id: `n${index}`,
  title: `${pick(materials)} ${pick(things)} ${10_000 + index}`,
}));

/** 25 sections of 19 topics of 20 pages, in the tree's order. */
function nested(titleKey) {
  const left = records.values();
  const level = ([count, ...below]) =>
    Array.from({ length: count }, () => {
      const { id, title } = left.next().value;
      return { id, key: id, [titleKey]: title, ...(below.length && { children: level(below) }) };
    });
  return level([25, 19, 20]);
}

const box = document.querySelector('main');
const firstShown = (root, selector, count = 1) => {
  const shown = [];
  for (const each of root.querySelectorAll(selector))
    if (each.checkVisibility() && shown.push(each.textContent.trim()) === count) break;
  return shown;
};

const trees = {
  'cms-elements'(nodes) {
    const tree = Object.assign(document.createElement('cms-tree'), { fetchNodes: () => nodes });
    tree.style.height = '100%';
    box.append(tree);
    return {
      rows: '[role=treeitem]',
      expand: () => tree.expandAll(),
      search: (text) => (tree.search = text),
    };
  },
  jsTree(data) {
    jQuery(box).jstree({
      core: { data, animation: 0 },
      plugins: ['search'],
      search: { show_only_matches: true },
    });
    const tree = jQuery(box).jstree(true);
    return { rows: '.jstree-anchor', expand: () => tree.open_all(), search: (text) => tree.search(text) };
  },
  Wunderbaum(source) {
    const tree = new mar10.Wunderbaum({ element: box, source, filter: { mode: 'hide', autoExpand: true } });
    return { rows: '.wb-title', expand: () => tree.expandAll(), search: (text) => tree.filterNodes(text) };
  },
};

function typeInto(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

const pickers = {
  'cms-elements'(select) {
    const picker = box.appendChild(document.createElement('cms-picker'));
    picker.append(select);
    const input = () => picker.shadowRoot.querySelector('input');
    return {
      isReady: input,
      shown: () => firstShown(picker.shadowRoot, '[role=option]', 8),
      open: () => input().click(),
      type: (text) => typeInto(input(), text),
    };
  },
  Select2(select) {
    jQuery(select).select2();
    return {
      isReady: () => box.querySelector('.select2'),
      shown: () => firstShown(document, '.select2-results__option', 8),
      open: () => jQuery(select).select2('open'),
      type: (text) => typeInto(document.querySelector('.select2-search__field'), text),
    };
  },
  'Tom Select'(select) {
    const picker = new TomSelect(select, { refreshThrottle: 0 });
    return {
      isReady: () => box.querySelector('.ts-control'),
      shown: () => firstShown(box, '.ts-dropdown .option', 8),
      open: () => picker.focus(),
      type: (text) => typeInto(picker.control_input, text),
    };
  },
};

const holds = (title, text) => text.split(' ').every((word) => title.toLowerCase().includes(word));

/** A page, and not a branch, far down the tree. */
const wanted = records[9998].title;

window.bench = {
  async tree(library, step) {
    const nodes = nested(library === 'jsTree' ? 'text' : 'title');
    const longest = watchTasks();
    let view;
    const shown = () => firstShown(box, view.rows, 3);
    const paint = await timeUntil(
      () => (view = trees[library](nodes)),
      () => shown()[0] === records[0].title,
    );
    const steps = {
      'expand all': () => timeUntil(view.expand, () => shown()[2] === records[2].title),
      'search, one hit': () =>
        timeUntil(
          () => view.search(wanted),
          () => shown()[2] === wanted,
        ),
      'search, many': () =>
        timeUntil(
          () => view.search('lamp'),
          () => shown().some((title) => holds(title, 'lamp')),
        ),
    };
    const isThere = step === 'search, many' && shown().some((title) => holds(title, 'lamp'));
    if (isThere) throw new Error('The search has to change the first rows.');
    return { paint, [step]: await steps[step](), 'longest task': longest() };
  },

  async picker(library) {
    const select = document.createElement('select');
    select.append(...records.map(({ id, title }) => new Option(title, id)));
    box.append(select);
    await timeUntil(
      () => {},
      () => true,
    );
    const longest = watchTasks();
    let view;
    const start = await timeUntil(
      () => (view = pickers[library](select)),
      () => view.isReady(),
    );
    const open = await timeUntil(view.open, () => view.shown().length > 1);
    const keys = [];
    for (const text of ['c', 'cl', 'clo', 'cloc', 'clock']) {
      const isRight = () => view.shown().length > 1 && view.shown().every((title) => holds(title, text));
      keys.push(await timeUntil(() => view.type(text), isRight));
    }
    const key = keys.reduce((sum, each) => sum + each) / keys.length;
    return { start, open, 'mean key': key, 'slowest key': Math.max(...keys), 'longest task': longest() };
  },
};
