// Typing in the middle of an article, beside TinyMCE and a bare contenteditable.
import { setTimeout as pause } from 'node:timers/promises';
import { escapeHtml } from '../support/grid-markup.js';
import { kit, styles } from '../support/script-tags.js';
import { fromPackage, median, verdict, versionOf, withBrowser } from './harness.js';

const runs = Number(process.env.RUNS ?? 3);
const typed = 'The quick brown fox jumps over it, twice. ';
const [betweenKeys, afterTyping] = [50, 1200];

const section = (number) => `<h2>Part ${number}</h2>
<p>Paragraph ${number} has <strong>bold</strong> and <a href="/page/${number}">linked</a> words, a caf&eacute;, and
enough of the other kind to run over a line or two, as the paragraphs of an article do.</p>
<p>A second one says <em>little</em> more about ${number}, but takes about as long to say it.</p>
<ul><li>One of ${number}</li><li>Another</li></ul>
`;

function articleOf(kilobytes) {
  const sections = [];
  while (sections.join('').length < kilobytes * 1000) sections.push(section(sections.length + 1));
  return sections.join('');
}

const tinyFiles = ['tinymce', 'themes/silver/theme', 'models/dom/model', 'icons/default/icons'];
const [own, tiny] = ['cms-elements', `TinyMCE ${versionOf('tinymce')}`];

const editors = {
  contenteditable: (html) =>
    `<div class="text" contenteditable style="height:480px;overflow:auto">${html}</div>`,
  [tiny]: (
    html,
  ) => `<style>${fromPackage('tinymce/skins/ui/oxide/skin.min.css')}</style><script src="/tiny.js"></script>
    <form><textarea name="Content">${escapeHtml(html)}</textarea></form>
    <script>tinymce.init({ selector: 'textarea', license_key: 'gpl', skin: false, content_css: false, height: 560, body_class: 'text' })</script>`,
  // In a guarded form, so that tracking the change and storing the draft count too.
  [own]: (html) => `${styles}${kit}<cms-form user="ann"><form method="post">
    <cms-html-editor><textarea name="Content">${escapeHtml(html)}</textarea></cms-html-editor></form></cms-form>`,
};

await withBrowser(async (browser, site) => {
  site.route('/tiny.js', {
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
    body: tinyFiles.map((file) => fromPackage(`tinymce/${file}.min.js`)).join(';\n'),
  });

  async function measure(name, html) {
    site.route('/', { body: `<!doctype html><html lang="en"><body>${editors[name](html)}` });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(site.origin);
    const box = (name === tiny ? page.frameLocator('iframe') : page).locator('.text, .cms-editor-content');
    await box.locator('p').first().waitFor();
    const paragraph = box.locator('p').nth(Math.floor((await box.locator('p').count()) / 2));
    await paragraph.click({ position: { x: 1, y: 8 } });
    await pause(afterTyping);
    await page.evaluate(() => {
      window.longest = 0;
      const note = (list) =>
        (window.longest = Math.max(window.longest, ...list.getEntries().map(({ duration }) => duration)));
      new PerformanceObserver(note).observe({ type: 'longtask' });
    });
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Performance.enable');
    const busyTime = async () =>
      (await devTools.send('Performance.getMetrics')).metrics.find((each) => each.name === 'TaskDuration')
        .value;
    const before = await busyTime();
    await page.keyboard.type(typed, { delay: betweenKeys });
    await page.keyboard.press('Enter');
    await pause(afterTyping);
    const key = (((await busyTime()) - before) * 1000) / (typed.length + 1);
    const text = name === own ? await page.locator('textarea').inputValue() : await box.textContent();
    if (!text.includes(typed.trim())) throw new Error(`${name} has lost what was typed.`);
    const longest = await page.evaluate(() => window.longest);
    await page.close();
    return { key, longest };
  }

  for (const kilobytes of [2, 20, 200]) {
    const samples = Object.fromEntries(Object.keys(editors).map((name) => [name, []]));
    for (let run = 0; run < runs; run++)
      for (const name of Object.keys(editors)) samples[name].push(await measure(name, articleOf(kilobytes)));
    const summary = Object.fromEntries(
      Object.entries(samples).map(([name, results]) => [
        name,
        {
          'a key': Number(median(results.map(({ key }) => key)).toFixed(1)),
          'longest task, if over 50': Math.max(...results.map(({ longest }) => longest)),
        },
      ]),
    );
    console.log(
      `\nTyping in ${kilobytes} kB, Chromium ${browser.version()}, milliseconds, medians of ${runs}`,
    );
    console.table(summary);
    console.log(
      `A key no slower than TinyMCE's: ${verdict(summary[own]['a key'] <= summary[tiny]['a key'])}`,
    );
    console.log(`No task over 50 ms: ${verdict(summary[own]['longest task, if over 50'] === 0)}`);
  }
});
