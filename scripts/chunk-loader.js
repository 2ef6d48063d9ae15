/**
 * Runs the classic script, and gives it the way to load its other parts from beside it, or from its tag's
 * `data-base`. The parts are AMD modules that call a function on their own script element, so no global is needed,
 * and a page's own AMD loader is never involved. The build inlines this function, and gives it its own name and `needs`: for each
 * part, the others that it imports.
 */
export function startBundle(mainName, needs, dependencies, factory) {
  const tag = document.currentScript;
  const base = new URL(tag?.dataset.base?.replace(/\/?$/, '/') ?? (tag?.src || '.'), document.baseURI);
  const main = {};
  const modules = new Map([[mainName, Promise.resolve(main)]]);

  const own = (name, exports) => (name === 'require' ? load : name === 'exports' ? exports : undefined);

  function fetchPart(name) {
    return new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement('script'), {
        src: new URL(`${name}.js`, base),
        nonce: tag?.nonce ?? '',
      });
      script.cmsDefine = (names, define) => resolve([names, define]);
      script.onload = script.onerror = ({ type }) => {
        if (type === 'error')
          console.warn('cms-elements: copy all of dist/ beside the script, or set its data-base.');
        script.remove();
        reject(new Error(script.src));
      };
      document.head.append(script);
    });
  }

  async function runPart(name) {
    // Asked for together, so that no part waits for another to name it.
    const [[names, define]] = await Promise.all([fetchPart(name), ...(needs[name] ?? []).map(load)]);
    const exports = {};
    define(...(await Promise.all(names.map((each) => own(each, exports) ?? load(each)))));
    return exports;
  }

  function load(name) {
    if (!modules.has(name)) {
      modules.set(name, runPart(name));
      // A part that failed is asked for again next time.
      modules.get(name).catch(() => modules.delete(name));
    }
    return modules.get(name);
  }

  factory(...dependencies.map((name) => own(name, main)));
}
