// 500 entwine rules on pages of 1,000 and 10,000 nodes. What a change costs should not depend on the page.
import { entwine, jquery } from '../support/script-tags.js';
import { median, withBrowser } from './harness.js';

const runs = 5;

/** Runs in the page. Each card is ten elements, and one in it matches a rule. */
async function measure(cards) {
  const $ = jQuery;
  const card = (index) =>
    `<section class="area-${index % 10}"><h2>Card</h2><div class="widget-${index % 500}"><p><a>One</a><b>Two</b></p></div><ul><li></li><li></li><li></li></ul></section>`;
  document.body.innerHTML = Array.from({ length: cards }, (_, index) => card(index)).join('');
  const counts = { matches: 0, clicks: 0 };
  const timed = async (job, times = 1) => {
    const began = performance.now();
    for (let index = 0; index < times; index++) await job(index);
    return (performance.now() - began) / times;
  };
  const define = () =>
    $.entwine('bench', (scoped) => {
      for (let index = 0; index < 500; index++) {
        const selector = [
          `.widget-${index}`,
          `.area-${index % 10} .widget-${index}`,
          `div.widget-${index}:not(.off)`,
        ][index % 3];
        scoped(selector).entwine({
          onmatch: () => void counts.matches++,
          onunmatch() {},
          onclick: () => void counts.clicks++,
        });
      }
    });
  const [body, link, widget] = [$('body'), document.querySelector('a'), $('.widget-2').first()];
  const times = {
    'define and match': await timed(define),
    'add and remove a card': await timed((index) => $(card(index)).appendTo(body).remove(), 500),
    'toggle a class': await timed(() => widget.toggleClass('off'), 500),
    click: await timed(() => link.click(), 500),
  };
  if (counts.matches !== cards + 750 || counts.clicks !== 500)
    throw new Error(`The rules ran wrongly: ${JSON.stringify(counts)}`);
  return times;
}

await withBrowser(async (browser, site) => {
  site.route('/', { body: `<!doctype html><html lang="en">${jquery()}${entwine}<body>` });
  const table = {};
  for (const cards of [100, 1000]) {
    const samples = [];
    for (let run = 0; run < runs; run++) {
      const page = await browser.newPage();
      await page.goto(site.origin);
      samples.push(await page.evaluate(measure, cards));
      await page.close();
    }
    const summary = Object.keys(samples[0]).map((key) => [
      key,
      Number(median(samples.map((each) => each[key])).toPrecision(2)),
    ]);
    table[`${cards * 10} nodes`] = Object.fromEntries(summary);
  }
  console.log(`\nentwine with 500 rules, milliseconds, medians of ${runs}`);
  console.table(table);
});
