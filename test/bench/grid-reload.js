// Main-thread time for one reload of the recorded 30-row grid, from the browser's own task accounting.
import { exchange, read } from '../recorded/recordings.js';
import { bridge, jquery, kit, styles } from '../support/script-tags.js';
import { median, verdict, withBrowser } from './harness.js';

const runs = 15;

async function reloadByKit() {
  if (!(await document.querySelector('cms-grid-field').reload())) throw new Error('The reload failed.');
}

/** The least that any client can do: fetch the markup and put it on the page. */
async function swapOnly() {
  const grid = document.querySelector('.grid-field');
  const template = document.createElement('template');
  template.innerHTML = await (await fetch(grid.dataset.url, { method: 'POST' })).text();
  grid.replaceChildren(...template.content.firstElementChild.childNodes);
}

await withBrowser(async (browser, site) => {
  // Other rows each time.
  const recordings = ['grid-sort-asc', 'grid-sort-desc'].map((id) => exchange(site, id));
  site.route(recordings[0].request.path, () => recordings.reverse()[0].reply);

  /** Opens a page, and gives the function that times one reload in it. */
  async function timerFor(tags, reload) {
    const grid = `<form><cms-grid-field>${read(site, 'markup/grid.html')}</cms-grid-field></form>`;
    site.route('/', { body: `<!doctype html><html lang="en"><base href="/">${tags}${grid}` });
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(site.origin);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const taskTime = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value * 1000;
    return async () => {
      const before = await taskTime();
      // Not through Playwright's own evaluate, whose work in the page would be counted.
      const expression = `(${reload})().then(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))`;
      const { exceptionDetails } = await session.send('Runtime.evaluate', { expression, awaitPromise: true });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return (await taskTime()) - before;
    };
  }

  const blockStockClient = '<script>CmsElements.requirements.block(/_resources|_tinymce/)</script>';
  const timers = [
    await timerFor(styles + jquery() + kit + bridge + blockStockClient, reloadByKit),
    await timerFor('', swapOnly),
  ];
  // In turns, so that a slow moment of the machine falls on both. Each gets both recordings.
  const times = [[], []];
  for (let run = 0; run < runs; run++)
    for (const [index, time] of timers.entries()) times[index].push(await time(), await time());
  const [own, bare] = times.map((each) => Math.round(median(each) * 10) / 10);
  console.log(`\nReloading the recorded grid, milliseconds, medians of ${2 * runs}`);
  console.table({ 'cms-elements': own, 'fetch and swap, with no script or style': bare });
  console.log(`${(own / bare).toFixed(2)} ×. Goal of 1.25: ${verdict(own / bare <= 1.25)}`);
});
