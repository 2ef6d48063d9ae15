// Script time at the load of recorded screens, from the browser's own accounting, each time in a fresh profile.
import { serveStockScreen } from '../recorded/stock-site.js';
import { jquery } from '../support/script-tags.js';
import { median, withBrowser } from './harness.js';

const runs = 15;

await withBrowser(async (browser, site) => {
  async function measure(url, ready) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    // A profile that is still starting would compete for the cores.
    await page.goto(`${site.origin}/blank`, { waitUntil: 'networkidle' });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    await page.goto(site.origin + url, { waitUntil: 'networkidle' });
    const { metrics } = await session.send('Performance.getMetrics');
    await page.locator(ready).first().waitFor();
    // Work that is only moved to another thread leaves the accounting, but still shows here.
    const painted = await page.evaluate(
      () => performance.getEntriesByName('first-contentful-paint')[0].startTime,
    );
    await page.close();
    const spent = (wanted) => metrics.find(({ name }) => name === wanted).value * 1000;
    return [spent('ScriptDuration'), spent('TaskDuration'), painted];
  }

  site.route('/blank', { body: 'Blank' });
  // A yardstick for the machine.
  site.route('/yardstick', { body: `<!doctype html>${jquery()}<p>jQuery` });
  const recorded = (id) => [serveStockScreen(site, id).url, 'cms-container cms-action-menu:defined'];
  const pages = {
    'modeladmin-list-full': recorded('modeladmin-list-full'),
    'page-edit-full': recorded('page-edit-full'),
    'jQuery alone': ['/yardstick', 'p'],
  };

  const results = {};
  for (const [name, [url, ready]] of Object.entries(pages)) {
    const times = [];
    for (let run = 0; run < runs; run++) times.push(await measure(url, ready));
    const [script, all, painted] = [0, 1, 2].map((index) =>
      Math.round(median(times.map((each) => each[index]))),
    );
    results[name] = { script, 'all main-thread work': all, 'first paint': painted };
  }
  console.log(`\nLoading a recorded screen, milliseconds, medians of ${runs}`);
  console.table(results);
});
