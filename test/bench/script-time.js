// Script time at the load of recorded screens, from the browser's own accounting, each time in a fresh profile.
import { serveStockScreen } from '../recorded/stock-site.js';
import { median, verdict, withBrowser } from './harness.js';

const runs = 15;

await withBrowser(async (browser, site) => {
  async function measure(url) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    await page.goto(site.origin + url, { waitUntil: 'networkidle' });
    const { metrics } = await session.send('Performance.getMetrics');
    await page.locator('cms-container cms-action-menu:defined').first().waitFor();
    await page.close();
    return ['ScriptDuration', 'TaskDuration'].map(
      (wanted) => metrics.find(({ name }) => name === wanted).value * 1000,
    );
  }

  const results = {};
  for (const id of ['modeladmin-list-full', 'page-edit-full']) {
    const { url } = serveStockScreen(site, id);
    const times = [];
    for (let run = 0; run < runs; run++) times.push(await measure(url));
    const [script, all] = [0, 1].map(
      (index) => Math.round(median(times.map((each) => each[index])) * 10) / 10,
    );
    results[id] = { script, 'all main-thread work': all };
  }
  console.log(`\nLoading a recorded screen, milliseconds, medians of ${runs}`);
  console.table(results);
  console.log(`Goal of 35 for the list: ${verdict(results['modeladmin-list-full'].script <= 35)}`);
});
