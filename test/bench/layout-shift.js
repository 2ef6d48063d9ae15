// Cumulative layout shift at the load of whole screens, with the parts that load later held back for 300 ms.
import { setTimeout as wait } from 'node:timers/promises';
import { serveStockScreen } from '../recorded/stock-site.js';
import { Demo } from '../support/demo.js';
import { withBrowser } from './harness.js';

function addUpShifts() {
  window.shift = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (window.shift += value)),
  ).observe({
    type: 'layout-shift',
  });
}

const demo = await Demo.start();

await withBrowser(async (browser, site) => {
  async function measure(open, width) {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    await page.addInitScript(addUpShifts);
    await page.route(/\/cms-[\w-]+-[\w-]{6}\.js/, (route) =>
      wait(route.request().url().includes('legacy-bridge') ? 0 : 300).then(() => route.continue()),
    );
    await open(page);
    await page.waitForLoadState('networkidle');
    const shift = await page.evaluate(() => window.shift);
    await page.close();
    return Number(shift.toFixed(3));
  }

  const screens = {};
  for (const id of ['modeladmin-list-full', 'page-edit-full'])
    screens[id] = (page) => page.goto(site.origin + serveStockScreen(site, id).url);
  for (const path of ['pages/edit/show/3', 'files', 'products', 'products/stock', 'sales', 'legacy'])
    screens[path] = (page) => demo.open(page, `/admin/${path}`);

  const results = {};
  for (const [name, open] of Object.entries(screens))
    results[name] = { '1440px': await measure(open, 1440), '360px': await measure(open, 360) };
  console.log('\nCumulative layout shift');
  console.table(results);
}).finally(() => demo.stop());
