// The tree at 10,000 nodes and the picker at 10,000 options, each against two libraries.
import { readFileSync } from 'node:fs';
import { kit, styles } from '../support/script-tags.js';
import { fromPackage, median, verdict, versionOf, withBrowser } from './harness.js';

const runs = Number(process.env.RUNS ?? 5);
const own = 'cms-elements';
const jquery = 'jquery/dist/jquery.min.js';

const peers = {
  jsTree: ['jstree', 'jstree/dist/themes/default/style.min.css', jquery, 'jstree/dist/jstree.min.js'],
  Wunderbaum: ['wunderbaum', 'wunderbaum/dist/wunderbaum.css', 'wunderbaum/dist/wunderbaum.umd.min.js'],
  Select2: ['select2', 'select2/dist/css/select2.min.css', jquery, 'select2/dist/js/select2.min.js'],
  'Tom Select': [
    'tom-select',
    'tom-select/dist/css/tom-select.min.css',
    'tom-select/dist/js/tom-select.base.min.js',
  ],
};

const contests = [
  {
    title: 'Trees: 10,000 nodes',
    kind: 'tree',
    rivals: ['jsTree', 'Wunderbaum'],
    steps: ['expand all', 'search, one hit', 'search, many'],
    goals: { paint: 1, 'expand all': 1, 'search, one hit': 0.5, 'search, many': 0.5 },
  },
  {
    title: 'Pickers: 10,000 options',
    kind: 'picker',
    rivals: ['Select2', 'Tom Select'],
    steps: ['all'],
    goals: { open: 1, 'mean key': 0.5 },
  },
];

await withBrowser(async (browser, site) => {
  site.route('/timing.js', { body: readFileSync('test/bench/timing.js') });
  site.route('/bench.js', { body: readFileSync('test/bench/tree-picker-page.js') });

  /** What the kit fetches on first use is timed with its first step. */
  async function inFreshPage(kind, library, step) {
    const [, css, ...scripts] = peers[library] ?? [];
    const headers = { 'content-type': 'text/javascript; charset=utf-8' };
    site.route('/peer.js', { headers, body: scripts.map(fromPackage).join(';\n') });
    const tags = css ? `<style>${fromPackage(css)}</style><script src="/peer.js"></script>` : styles + kit;
    site.route('/', {
      body: `<!doctype html><html lang="en">${tags}<main style="height:600px;width:500px;overflow:auto"></main>
        <script type="module" src="/bench.js"></script>`,
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(site.origin);
    const result = await page.evaluate(
      ([method, ...args]) => window.bench[method](...args),
      [kind, library, step],
    );
    await page.close();
    return result;
  }

  for (const { title, kind, rivals, steps, goals } of contests) {
    const samples = Object.fromEntries([...rivals, own].map((library) => [library, {}]));
    // In turns, so that a slow minute falls on all alike.
    for (let run = 0; run < runs; run++)
      for (const [library, times] of Object.entries(samples))
        for (const step of steps)
          for (const [key, time] of Object.entries(await inFreshPage(kind, library, step)))
            (times[key] ??= []).push(time);
    const summary = (library) =>
      Object.fromEntries(
        Object.entries(samples[library]).map(([key, times]) => [
          key,
          Math.round(key === 'longest task' ? Math.max(...times) : median(times)),
        ]),
      );
    const named = rivals.map((library) => [`${library} ${versionOf(peers[library][0])}`, summary(library)]);
    const ours = summary(own);
    console.log(`\n${title}, Chromium ${browser.version()}, milliseconds, medians of ${runs}`);
    console.table({ ...Object.fromEntries(named), [own]: ours });
    for (const [key, goal] of Object.entries(goals)) {
      const ratio = ours[key] / Math.min(...named.map(([, times]) => times[key]));
      console.log(
        `${key}: ${ratio.toFixed(2)} × the fastest peer. Goal of ${goal}: ${verdict(ratio <= goal)}`,
      );
    }
    console.log(`Longest task, or 0 if under 50 ms. Goal of 100: ${verdict(ours['longest task'] <= 100)}`);
  }
});
