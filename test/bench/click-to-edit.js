// Click to edit on a page of 5,000 nodes beside a form of 100 fields: the time to match, and to show a key.
import { kit, styles } from '../support/script-tags.js';
import { median, verdict, withBrowser } from './harness.js';

const vocabulary =
  'oak elm ash lathe bench quay harbour winter "grain" tray it\'s mended slowly - north café'.split(' ');
let seed = 7;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const sentence = (length) => Array.from({ length }, () => vocabulary[random(vocabulary.length)]).join(' ');
const typeset = (text) =>
  text
    .replace(/"(\w+)"/g, '“$1”')
    .replaceAll("'", '’')
    .replaceAll('-', '–');
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const lines = times(95, () => sentence(5));
const articles = times(5, () =>
  times(20, () => `<p>${sentence(12)} <b>${sentence(2)}</b> ${sentence(12)}</p>`).join(''),
);
const card = () =>
  `<li><a href="/">${sentence(3)}</a><p>${sentence(8)} <em>${sentence(1)}</em></p><img src="/${random(999)}.png" hidden loading="lazy"></li>`;
const sitePage = `<!doctype html><meta charset="utf-8">${lines.map((line) => `<h2>${typeset(line)}</h2>`).join('')}
  ${articles.map((article) => `<article>${typeset(article)}</article>`).join('')}<ul>${times(540, card).join('')}</ul>`;
const admin = `<!doctype html><meta charset="utf-8">${styles}${kit}<cms-preview-panel src="/page" click-to-edit></cms-preview-panel>
  <form>${lines.map((line, index) => `<input name="line${index}" value="${line.replaceAll('"', '&quot;')}">`).join('')}
  ${articles.map((article, index) => `<textarea name="text${index}" class="htmleditor">${article}</textarea>`).join('')}</form>`;

/** Runs in the page. Switching it on matches before it returns. */
function timeMatching() {
  const panel = document.querySelector('cms-preview-panel');
  const began = performance.now();
  panel.choose({ clickToEdit: true });
  const time = performance.now() - began;
  const page = panel.querySelector('iframe').contentDocument;
  const walker = page.createTreeWalker(page.body);
  let nodes = 0;
  while (walker.nextNode()) nodes++;
  return { time, nodes };
}

/** Runs in the page. For each key: whether the next frame has it, and the time until the page had changed. */
function watchKeys() {
  const headline = document.querySelector('iframe').contentDocument.querySelector('h2');
  let began;
  window.keys = [];
  addEventListener('input', () => (began = performance.now()), { capture: true });
  addEventListener('input', ({ target }) => {
    const [time, { value }] = [performance.now() - began, target];
    requestAnimationFrame(() => window.keys.push({ time, isShown: headline.textContent === value }));
  });
}

await withBrowser(async (browser, site) => {
  site.route('/admin', { body: admin });
  site.route('/page', { body: sitePage });
  const [runs, keys] = [[], []];
  for (let run = 0; run < 9; run++) {
    const page = await browser.newPage();
    await page.addInitScript(() => (localStorage['cms-preview-state-click-to-edit'] = 'false'));
    await page.goto(`${site.origin}/admin`);
    await page.frameLocator('iframe:not([inert])').locator('li').last().waitFor();
    await page.locator('.stage[aria-busy=false]').waitFor();
    runs.push(await page.evaluate(timeMatching));
    await page.frameLocator('iframe').locator('h2').first().click();
    await page.evaluate(watchKeys);
    await page.keyboard.type(' and then some more', { delay: 60 });
    keys.push(...(await page.evaluate(() => window.keys)));
    await page.close();
  }
  const [match, shown] = [median(runs.map(({ time }) => time)), keys.filter(({ isShown }) => isShown).length];
  console.log(
    `Matching ${runs[0].nodes} nodes to 100 fields: ${match.toFixed(1)} ms (under 50: ${verdict(match < 50)})`,
  );
  console.log(
    `Keys in the next frame: ${shown} of ${keys.length} (${verdict(shown === keys.length)}), ` +
      `${median(keys.map(({ time }) => time)).toFixed(1)} ms each`,
  );
});
