// Attaching 200 small files, against three upload libraries. All send three at a time, and draw their own list.
/* global Uppy, FilePond, Dropzone */
import { kit, styles } from '../support/script-tags.js';
import { bundled, fromPackage, median, verdict, versionOf, withBrowser } from './harness.js';

const [runs, count] = [5, 200];
const own = 'cms-elements';

/** `start` runs in the page. It sets the library up, and gives the function that adds the files. */
const libraries = {
  [`Uppy ${versionOf('@uppy/core')} with Dashboard`]: {
    script: bundled(
      "import Core from '@uppy/core'; import Dashboard from '@uppy/dashboard'; import Xhr from '@uppy/xhr-upload'; window.Uppy = { Core, Dashboard, Xhr }",
    ),
    css: fromPackage('@uppy/core/dist/style.min.css') + fromPackage('@uppy/dashboard/dist/style.min.css'),
    start(target, onStored) {
      const uppy = new Uppy.Core({ autoProceed: true }).use(Uppy.Dashboard, { inline: true, target });
      uppy.use(Uppy.Xhr, { endpoint: '/upload', limit: 3 }).on('upload-success', onStored);
      return (files) => uppy.addFiles(files.map((data) => ({ name: data.name, type: data.type, data })));
    },
  },
  [`FilePond ${versionOf('filepond')}`]: {
    script: fromPackage('filepond/dist/filepond.min.js'),
    css: fromPackage('filepond/dist/filepond.min.css'),
    start(target, onStored) {
      const options = {
        allowMultiple: true,
        maxParallelUploads: 3,
        server: '/upload',

        onprocessfile: (error) => error || onStored(),
      };
      const pond = FilePond.create(
        target.appendChild(Object.assign(document.createElement('input'), { type: 'file', multiple: true })),
        options,
      );
      return (files) => void pond.addFiles(files);
    },
  },
  [`Dropzone ${versionOf('dropzone')}`]: {
    script: bundled("import { Dropzone } from 'dropzone'; window.Dropzone = Dropzone"),
    css: fromPackage('dropzone/dist/dropzone.css'),
    start(target, onStored) {
      target.className = 'dropzone';
      const zone = new Dropzone(target, { url: '/upload', parallelUploads: 3 }).on('success', onStored);
      return (files) => files.forEach((file) => zone.addFile(file));
    },
  },
  [own]: {
    start(target, onStored) {
      target.innerHTML = '<cms-upload-field name="Files" url="/upload" multiple></cms-upload-field>';
      target.addEventListener('cms.upload-finished', onStored);
      return (files) => target.firstChild.addFiles(files);
    },
  },
};

async function timeInPage(wanted) {
  const files = Array.from(
    { length: wanted },
    (_, index) => new File([new Uint8Array(10_000).fill(index)], `note-${index}.txt`, { type: 'text/plain' }),
  );
  const { promise: allStored, resolve } = Promise.withResolvers();
  let stored = 0;
  const add = window.library.start(
    document.querySelector('form div'),
    () => ++stored === wanted && resolve(),
  );
  await new Promise((ready) => setTimeout(ready, 500));
  const began = performance.now();
  add(files);
  setTimeout(resolve, 120_000);
  await allStored;
  if (stored < wanted) return Infinity;
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - began;
}

await withBrowser(async (browser, site) => {
  const times = Object.fromEntries(Object.keys(libraries).map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const [name, { script, css, start }] of Object.entries(libraries)) {
      // One that has not ended in two minutes is not asked again.
      if (times[name].includes(Infinity)) continue;
      site.reset();
      site.route('/upload', ({ id }) => ({ json: { id, url: `/files/${id}` } }));
      site.route('/peer.js', { body: `${script ?? ''}\n;window.library = { ${start} }` });
      const tags = name === own ? styles + kit : `<style>${css}</style>`;
      site.route('/', {
        body: `<!doctype html><html lang="en">${tags}<script src="/peer.js"></script><form><div></div></form>`,
      });
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(site.origin);
      times[name].push(await page.evaluate(timeInPage, count));
      if (times[name].at(-1) < Infinity && site.requests('/upload').length !== count)
        throw new Error(`${name} did not send each file once.`);
      await page.close();
    }
  }
  const medians = Object.fromEntries(
    Object.entries(times).map(([name, each]) => [name, Math.round(median(each))]),
  );
  console.log(`\nAttaching ${count} files of 10 kB, milliseconds, medians of ${runs}`);
  console.table(medians);
  console.log(
    `Goal of no more than any other: ${verdict(medians[own] < Infinity && medians[own] <= Math.min(...Object.values(medians)))}`,
  );
});
