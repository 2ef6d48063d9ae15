// The grid against four libraries at 100,000 rows, and against itself at 1,000,000.
import { readFileSync } from 'node:fs';
import { kit, styles } from '../support/script-tags.js';
import {
  bundled,
  fromPackage,
  heapAfterCollection,
  median,
  verdict,
  versionOf,
  withBrowser,
} from './harness.js';

const runs = Number(process.env.RUNS ?? 3);
const own = 'cms-elements';
const pageSize = 25;

const peers = {
  'AG Grid': {
    name: 'ag-grid-community',
    script: fromPackage('ag-grid-community/dist/ag-grid-community.min.js'),
  },
  Tabulator: {
    name: 'tabulator-tables',
    script: fromPackage('tabulator-tables/dist/js/tabulator.min.js'),
    css: fromPackage('tabulator-tables/dist/css/tabulator.min.css'),
  },
  DataTables: {
    name: 'datatables.net',
    script: bundled(
      "import DataTable from 'datatables.net'; import 'datatables.net-scroller'; window.DataTable = DataTable",
    ),
    css: fromPackage('datatables.net-dt/css/dataTables.dataTables.min.css'),
  },
  'Vaadin Grid': {
    name: '@vaadin/grid',
    cannotPage: true,
    script: bundled("import '@vaadin/grid'; import '@vaadin/grid/vaadin-grid-sort-column.js'"),
  },
};

await withBrowser(async (browser, site) => {
  /** A new page with the library's script tag and the rows. What the kit fetches on first use is timed with its paint. */
  async function inFreshPage(setUp, measure) {
    const peer = peers[setUp.library];
    site.route('/peer.js', {
      headers: { 'content-type': 'text/javascript; charset=utf-8' },
      body: peer?.script,
    });
    site.route('/timing.js', { body: readFileSync('test/bench/timing.js') });
    site.route('/bench.js', { body: readFileSync('test/bench/grid-page.js') });
    const tags = peer ? `<style>${peer.css ?? ''}</style><script src="/peer.js"></script>` : styles + kit;
    site.route('/', {
      body: `<!doctype html><html lang="en">${tags}<main style="height:600px"></main><script type="module" src="/bench.js"></script>`,
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(site.origin);
    const step = (name) => page.evaluate(([method, ...args]) => window.bench[method](...args), [name, setUp]);
    await step('prepare');
    const session = await page.context().newCDPSession(page);
    const megabytes = async () => {
      const { usedSize, backingStorageSize } = await heapAfterCollection(session);
      return (usedSize + backingStorageSize) / 1e6;
    };
    const before = await megabytes();
    const result = await measure(step, async () => (await megabytes()) - before);
    await page.close();
    return result;
  }

  async function measure(setUp, actions) {
    const samples = [];
    for (let run = 0; run < runs; run++) {
      const sample = {};
      for (const action of actions) {
        await inFreshPage(setUp, async (step, addedMegabytes) => {
          sample.paint = await step('paint');
          sample['load and paint'] = (await step('loadTime')) + sample.paint;
          await step('watchTasks');
          sample[action] = await step(action);
          if (setUp.library === own && !setUp.pageSize) await step('scroll');
          sample['longest task'] = Math.max(sample['longest task'] ?? 0, await step('longestTask'));
          if (action === 'sort') sample['added MB'] = await addedMegabytes();
        });
      }
      samples.push(sample);
    }
    const summary = (key) =>
      (key === 'longest task' ? (values) => Math.max(...values) : median)(
        samples.map((sample) => sample[key]),
      );
    return Object.fromEntries(
      Object.keys(samples[0]).map((key) => [key, Math.round(summary(key) * 10) / 10]),
    );
  }

  async function measureLibrary(library, pageSize, count = 100_000) {
    const setUp = { library, pageSize, count };
    const plain = await measure(setUp, ['sort', 'search', 'search, last row']);
    const accented = await measure({ ...setUp, hasAccents: true }, ['sort']);
    const longest = Math.max(plain['longest task'], accented['longest task']);
    return { ...plain, 'sort, accents': accented.sort, 'longest task': longest };
  }

  const rivals = {};
  for (const [library, { name, cannotPage }] of process.env.OWN_ONLY ? [] : Object.entries(peers)) {
    rivals[`${library} ${versionOf(name)}`] = await measureLibrary(library, 0);
    if (!cannotPage) rivals[`${library}, paged`] = await measureLibrary(library, pageSize);
  }
  const small = await measureLibrary(own, 0);
  const paged = await measureLibrary(own, pageSize);
  const large = await measureLibrary(own, 0, 1_000_000);

  console.log(
    `\nGrids: Chromium ${browser.version()}, 100,000 rows × 6 columns, milliseconds, medians of ${runs}`,
  );
  const timed = ['paint', 'sort', 'sort, accents', 'search', 'search, last row'];
  console.table({ ...rivals, [own]: small, [`${own}, paged`]: paged, [`${own}, 1,000,000 rows`]: large }, [
    'load and paint',
    ...timed,
    'added MB',
    'longest task',
  ]);
  for (const key of timed) {
    const slower = Math.max(small[key], paged[key]);
    const ratio = slower / Math.min(...Object.values(rivals).map((rival) => rival[key]));
    if (ratio)
      console.log(`${key}: ${ratio.toFixed(2)} × the fastest peer. Goal of 0.5: ${verdict(ratio <= 0.5)}`);
  }
  for (const key of [...timed, 'added MB']) {
    const ratio = large[key] / small[key];
    console.log(`${key} at ten times the rows: ${ratio.toFixed(1)} ×. Goal of 12: ${verdict(ratio <= 12)}`);
  }
  console.log(
    `Longest task at 1,000,000 rows, or 0 if under 50 ms. Goal of 100: ${verdict(large['longest task'] <= 100)}`,
  );
});
