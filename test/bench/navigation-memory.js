// Walks the demo by real clicks, and compares what the page holds after 10 and after 200 navigations.
import { Demo } from '../support/demo.js';
import { heapAfterCollection, withBrowser } from './harness.js';

const checkpoints = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10, 200];

// Five steps, so that every checkpoint is on the same screen.
const round = [
  'cms-menu a[href$=products]',
  'tr[data-id="2"] .col-Title',
  'cms-menu a[href$=pages]',
  'cms-tree [data-id="6"] > a',
  'cms-tree [data-id="3"] > a',
];

async function navigate(page, selector) {
  // Not by locator: Playwright's helpers would live, and grow, in the heap that is being measured.
  const { x, y } = await page.evaluate((wanted) => {
    const on = (name) => new Promise((resolve) => document.addEventListener(name, resolve, { once: true }));
    // A grid's rows move down when its toolbar arrives.
    const isBusy = (root) =>
      root.querySelector(
        '[aria-busy=true], cms-grid-field:not(.cms-grid-has-tools), cms-tree:not(:has([data-row]))',
      );
    window.settled = on('cms.panel-loaded').then(async () => {
      do await new Promise(requestAnimationFrame);
      while (isBusy(document) || isBusy(document.querySelector('cms-preview-panel').shadowRoot));
    });
    return document.querySelector(wanted).getBoundingClientRect().toJSON();
  }, selector);
  await page.mouse.click(x + 60, y + 12);
  const giveUp = setTimeout(() => page.close(), 15_000);
  await page.evaluate('settled');
  clearTimeout(giveUp);
}

async function measure(session) {
  const { usedSize } = await heapAfterCollection(session);
  const { jsEventListeners, nodes, documents } = await session.send('Memory.getDOMCounters');
  return { 'heap, kB': Math.round(usedSize / 1000), listeners: jsEventListeners, nodes, documents };
}

async function walk(demo, label, extraArgs) {
  await withBrowser(async (browser) => {
    const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
    await demo.open(page, '/admin/pages/edit/show/3');
    const session = await page.context().newCDPSession(page);
    const results = {};
    for (let count = 1; count <= checkpoints.at(-1); count++) {
      await navigate(page, round[(count - 1) % round.length]);
      if (checkpoints.includes(count)) results[`after ${count}`] = await measure(session);
    }
    console.log(`\nMemory over panel navigations: Chromium ${browser.version()}, ${label}`);
    console.table(results);
    const [first, last] = [Object.values(results)[0], Object.values(results).at(-1)];
    for (const figure of ['heap, kB', 'listeners']) {
      const growth = last[figure] / first[figure] - 1;
      console.log(`${figure}: ${(growth * 100).toFixed(1)}% growth`);
    }
  }, extraArgs);
}

const demo = await Demo.start();
try {
  await walk(demo, 'as shipped', []);
  // V8 keeps optimised machine code in the heap. Without it, what grows is what the page holds on to.
  await walk(demo, 'optimising compilers off', ['--js-flags=--no-maglev --no-opt']);
} finally {
  await demo.stop();
}
