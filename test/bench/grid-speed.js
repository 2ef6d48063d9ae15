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
    script: bundled("import '@vaadin/grid'; import '@vaadin/grid/vaadin-grid-sort-column.js'"),
  },
};

await withBrowser(async (browser, site) => {
  /** A new page with the library's code and the rows in place, and nothing drawn or computed yet. */
  async function inFreshPage(library, count, measure) {
    const peer = peers[library];
    site.route('/peer.js', {
      headers: { 'content-type': 'text/javascript; charset=utf-8' },
      body: peer?.script,
    });
    site.route('/bench.js', { body: readFileSync('test/bench/grid-page.js') });
    const tags = peer ? `<style>${peer.css ?? ''}</style><script src="/peer.js"></script>` : styles + kit;
    site.route('/', {
      body: `<!doctype html><html lang="en">${tags}<main style="height:600px"></main><script type="module" src="/bench.js"></script>`,
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(site.origin);
    const step = (name) =>
      page.evaluate(([method, ...args]) => window.bench[method](...args), [name, library, count]);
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

  async function measure(library, count) {
    const samples = [];
    for (let run = 0; run < runs; run++) {
      const sample = {};
      for (const action of ['sort', 'search', 'search, last row']) {
        await inFreshPage(library, count, async (step, addedMegabytes) => {
          sample.paint = await step('paint');
          await step('watchTasks');
          sample[action] = await step(action);
          if (library === own) await step('scroll');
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

  const rivals = {};
  if (!process.env.OWN_ONLY)
    for (const [library, { name }] of Object.entries(peers))
      rivals[`${library} ${versionOf(name)}`] = await measure(library, 100_000);
  const [small, large] = [await measure(own, 100_000), await measure(own, 1_000_000)];

  console.log(
    `\nGrids: Chromium ${browser.version()}, 100,000 rows × 6 columns, milliseconds, medians of ${runs}`,
  );
  console.table({ ...rivals, [own]: small, [`${own}, 1,000,000 rows`]: large });
  for (const key of ['paint', 'sort', 'search', 'search, last row']) {
    const ratio = small[key] / Math.min(...Object.values(rivals).map((rival) => rival[key]));
    if (ratio)
      console.log(`${key}: ${ratio.toFixed(2)} × the fastest peer. Goal of 0.5: ${verdict(ratio <= 0.5)}`);
  }
  for (const key of ['paint', 'sort', 'search', 'search, last row', 'added MB']) {
    const ratio = large[key] / small[key];
    console.log(`${key} at ten times the rows: ${ratio.toFixed(1)} ×. Goal of 12: ${verdict(ratio <= 12)}`);
  }
  console.log(
    `Longest task at 1,000,000 rows, or 0 if under 50 ms. Goal of 100: ${verdict(large['longest task'] <= 100)}`,
  );
});
