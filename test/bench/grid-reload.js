// Main-thread time for one reload of the recorded 30-row grid, from the browser's own task accounting.
import { exchange, read } from '../recorded/recordings.js';
import { bridge, jquery, kit, styles } from '../support/script-tags.js';
import { median, verdict, withBrowser } from './harness.js';

await withBrowser(async (browser, site) => {
  // Other rows each time.
  const recordings = ['grid-sort-asc', 'grid-sort-desc'].map((id) => exchange(site, id));
  site.route(recordings[0].request.path, () => recordings.reverse()[0].reply);
  site.route('/', {
    body: `<!doctype html><html lang="en"><base href="/">${styles}${jquery()}${kit}${bridge}
      <script>CmsElements.requirements.block(/_resources|_tinymce/)</script>
      <form><cms-grid-field>${read(site, 'markup/grid.html')}</cms-grid-field></form>`,
  });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site.origin);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const taskTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value *
    1000;
  const times = [];
  await page.evaluate(() => new Promise(requestAnimationFrame));
  for (let run = 0; run < 5; run++) {
    const before = await taskTime();
    await page.evaluate(async () => {
      if (!(await document.querySelector('cms-grid-field').reload())) throw new Error('The reload failed.');
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
    times.push((await taskTime()) - before);
  }
  console.log(`\nReloading the recorded grid: ${times.map((time) => time.toFixed(1)).join(', ')} ms`);
  console.log(`Median ${median(times).toFixed(1)} ms. Goal of 25: ${verdict(median(times) <= 25)}`);
});
