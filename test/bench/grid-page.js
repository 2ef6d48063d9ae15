// Runs in the page. Each library has its default comparisons, and is set up both to scroll and to page if it can.
/* global agGrid, Tabulator, DataTable */
import { timeUntil, watchTasks } from './timing.js';

const fields = ['title', 'code', 'town', 'status', 'price', 'stock'];

const withoutAccents = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');

function makeRows(count, hasAccents) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (words) => words[below(words.length)];
  const [materials, things, towns, statuses] = [
    'Alder Ash Beech Birch Brass Cedar Clay Copper Cork Elm Felt Glass Hazel Kōwhai Larch Linen Maple Oak Slate Willow',
    'Lamp Bowl Tray Stool Kettle Vase Shelf Mug Basket Board Clock Planter Hook Mirror Candlestick Carafe',
    'Aarhus Bergen Besançon Cork Dunedin Évora Ghent Graz Kraków Lübeck Malmö Porto Turku York',
    'Active Paused Retired',
  ].map((words) => (hasAccents ? words : withoutAccents(words)).split(' '));
  const rows = Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    title: `${pick(materials)} ${pick(things)} ${1_000_000 + below(9_000_000)}`,
    code: `P-${String(index + 1).padStart(7, '0')}`,
    town: pick(towns),
    status: pick(statuses),
    price: below(100_000) / 100,
    stock: below(500),
  }));
  // As they would arrive from a server.
  return JSON.parse(JSON.stringify(rows));
}

const rowHolds = (row, text) => fields.some((field) => String(row[field]).toLowerCase().includes(text));
const textOf = (element) => element?.textContent ?? '';

const libraries = {
  'cms-elements'(box, rows, pageSize) {
    const grid = Object.assign(document.createElement('cms-grid-field'), {
      columns: fields.map((name) => ({ name })),
      rows,
      pageSize,
    });
    grid.style.height = '100%';
    box.append(grid);
    return {
      grid,
      firstRow: () => textOf(grid.querySelector('tr[aria-rowindex="2"]')),
      sort: () => (grid.sort = { column: 'title', direction: 'asc' }),
      search: (text) => (grid.search = text),
    };
  },
  'AG Grid'(box, rowData, pageSize) {
    const api = agGrid.createGrid(box, {
      rowData,
      columnDefs: fields.map((field) => ({ field })),
      animateRows: false,
      ...(pageSize && { pagination: true, paginationPageSize: pageSize, paginationPageSizeSelector: false }),
    });
    return {
      firstRow: () => [...box.querySelectorAll('.ag-row[row-index="0"]')].map(textOf).join(),
      sort: () => api.applyColumnState({ state: [{ colId: 'title', sort: 'asc' }] }),
      search: (text) => api.setGridOption('quickFilterText', text),
    };
  },
  Tabulator(box, data, pageSize) {
    const table = new Tabulator(box, {
      data,
      height: 600,
      ...(pageSize && { pagination: true, paginationSize: pageSize }),
      columns: fields.map((field) => ({ field, title: field, width: 180 })),
    });
    return {
      firstRow: () => textOf(box.querySelector('.tabulator-row')),
      sort: () => table.setSort('title', 'asc'),
      search: (text) => table.setFilter((row) => rowHolds(row, text)),
    };
  },
  DataTables(box, data, pageSize) {
    const options = {
      data,
      columns: fields.map((name) => ({ data: name, title: name })),
      order: [],
      deferRender: true,
      ...(pageSize ? { pageLength: pageSize } : { scroller: true, scrollY: 480 }),
    };
    const table = new DataTable(box.appendChild(document.createElement('table')), options);
    return {
      firstRow: () => textOf(table.table().body().rows[0]),
      sort: () => table.order([[0, 'asc']]).draw(),
      search: (text) => table.search(text).draw(),
    };
  },
  'Vaadin Grid'(box, items) {
    box.innerHTML = `<vaadin-grid style="height:100%">${fields.map((path) => `<vaadin-grid-sort-column path="${path}"></vaadin-grid-sort-column>`).join('')}</vaadin-grid>`;
    const grid = Object.assign(box.firstChild, { items });
    const cellsOf = (row) =>
      [...(row?.querySelectorAll('slot') ?? [])].flatMap((slot) => slot.assignedNodes());
    return {
      firstRow: () =>
        cellsOf(
          [...grid.shadowRoot.querySelectorAll('#items tr')].find((row) => row.index === 0 && !row.hidden),
        )
          .map(textOf)
          .join(),
      sort: () => (grid.firstChild.direction = 'asc'),
      // It has no search of its own.
      search: (text) => (grid.items = items.filter((row) => rowHolds(row, text))),
    };
  },
};

const timeUntilShown = (start, firstRow, expected) =>
  timeUntil(start, () => firstRow().includes(expected.code));

const search = 'retired';
let rows, expected, view;

window.bench = {
  prepare({ count, hasAccents }) {
    rows = makeRows(count, hasAccents);
    expected = {
      paint: rows[0],
      sort: rows.reduce((least, row) => (row.title < least.title ? row : least)),
      search: rows.find((row) => rowHolds(row, search)),
    };
    if (expected.search === expected.paint) throw new Error('The search has to change the first row.');
  },
  paint: ({ library, pageSize }) =>
    timeUntilShown(
      () => (view = libraries[library](document.querySelector('main'), rows, pageSize)),
      () => view.firstRow(),
      expected.paint,
    ),
  /** Until the page's script tags have run. */
  loadTime: () => performance.getEntriesByType('navigation')[0].domInteractive,
  sort: () => timeUntilShown(view.sort, view.firstRow, expected.sort),
  search: () => timeUntilShown(() => view.search(search), view.firstRow, expected.search),

  'search, last row': () =>
    timeUntilShown(() => view.search(rows.at(-1).code.toLowerCase()), view.firstRow, rows.at(-1)),

  /** Jumps through the whole list in a hundred frames, and checks that the last row is there at the end. */
  async scroll() {
    while (view.grid.shadowRoot.querySelector('[aria-busy=true]')) await new Promise(requestAnimationFrame);
    const viewport = view.grid.shadowRoot.querySelector('.viewport');
    for (let step = 1; step <= 101; step++) {
      viewport.scrollTop = (viewport.scrollHeight * step) / 100;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
    const { ariaRowCount } = view.grid.querySelector('table');
    if (view.grid.getItems().at(-1).ariaRowIndex !== ariaRowCount)
      throw new Error('The last row was not reached.');
  },

  watchTasks: () => void (window.bench.longestTask = watchTasks()),
};
