import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import minifyHTMLLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { build } from 'esbuild';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { startBundle } from './scripts/chunk-loader.js';
import { placeIn } from './scripts/parts.js';

/**
 * What loads when. These files start the parts, which are fetched on first use; all else that the kit's or the
 * bridge's script imports is in it. What several parts need is one more part, `common`, which is fetched along with the first.
 */
const parts = {
  'components/grid-field/features/grid-features.ts': 'grid',
  'components/grid-field/features/csv/grid-csv.ts': 'csv',
  'src/csv/workbook.ts': 'workbook',
  'components/upload-field/upload-controller.ts': 'upload',
  'components/upload-field/sending/tus.ts': 'tus',
  'components/preview-panel/preview-controller.ts': 'preview',
  'components/html-editor/editor-controller.ts': 'editor',
  'components/form-builder/builder-controller.ts': 'form-builder',
  'components/file-browser/browser-controller.ts': 'file-browser',
  'components/tree/tree-controller.ts': 'tree-picker',
  'components/picker/picker-controller.ts': 'tree-picker',
  'components/container/panels/deferred-panels.ts': 'panels',
  'components/container/panels/prefetcher.ts': 'panels',
  'src/requirements/registry.ts': 'panels',
  'legacy-bridge/adoption/pages/tree/page-tree.ts': 'page-tree',
  ...Object.fromEntries(['ar', 'de', 'es', 'fr'].map((name) => [`src/translations/${name}.ts`, name])),
};

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const moduleSources = Object.values(manifest.exports)
  .filter((target) => target.default?.endsWith('.js'))
  .map((target) => target.default.replace('./dist/modules/', '').replace(/\.js$/, '.ts'));

// The template minifier only warns when it gives up on a file, so every warning stops the build.
function onwarn(warning) {
  const isLibraries = warning.ids?.every((id) => id.includes('node_modules'));
  if (warning.code === 'CIRCULAR_DEPENDENCY' && isLibraries) return;
  throw new Error(warning.message);
}

const stylesheet = {
  name: 'stylesheet',
  writeBundle: () =>
    build({
      stdin: {
        contents: "@import './components/index.css'; @import './legacy-bridge/adoption/stock.css';",
        loader: 'css',
        resolveDir: '.',
      },
      outfile: 'dist/cms-elements.css',
      bundle: true,
      minify: true,
    }),
};

const browserPlugins = (...beforeMinifying) => [
  nodeResolve({ browser: true }),
  commonjs({ include: /node_modules/ }),
  esbuild({ target: 'es2022' }),
  minifyHTMLLiterals(),
  ...beforeMinifying,
  // Each finds what the other misses, and the first gathers the licence notices.
  minify({ target: 'es2022', legalComments: 'eof', charset: 'utf8' }),
  terser({ ecma: 2020, compress: { passes: 3 } }),
];

const define = 'document.currentScript.cmsDefine';

const withChunkLoader = {
  name: 'with-chunk-loader',
  renderDynamicImport: () => ({ left: 'require(', right: ')' }),
  renderChunk(code, { isEntry, name }, _options, { chunks }) {
    if (!isEntry) return null;
    const moduleName = (fileName) => `./${fileName.replace(/\.js$/, '')}`;
    const needs = Object.values(chunks)
      .map(({ fileName, imports }) => [
        moduleName(fileName),
        imports.filter((each) => !chunks[each].isEntry).map(moduleName),
      ])
      .filter(([, others]) => others.length);
    // On one line, so that the source map still fits the rest.
    const loader = String(startBundle).replace(/\s*\/\/.*|\n/g, '');
    return {
      code: code.replace(
        define,
        () => `(${loader}).bind(null, './${name}', ${JSON.stringify(Object.fromEntries(needs))})`,
      ),
      map: null,
    };
  },
};

// It keeps a cached part from meeting a newer kit, whose inner names differ. One for all parts compresses best.
let buildHash;

const hashBuild = {
  name: 'hash-build',
  renderStart() {
    // The same in every checkout: wrappers of CommonJS hold whole paths, and an install may rewrite the lock file.
    const sources = [...this.getModuleIds()]
      .map((id) => this.getModuleInfo(id).code.replaceAll(process.cwd(), ''))
      .sort();
    const tools = ['package.json', 'rollup.config.mjs'].map((name) => readFileSync(name, 'utf8'));
    buildHash = createHash('sha256')
      .update([...sources, ...tools].join())
      .digest('hex')
      .slice(0, 6);
  },
};

// No script names its map: Django's collectstatic fails over a map that was not copied along.
const sourcemap = 'hidden';

const withParts = (input, name, ...plugins) => ({
  input: { [name]: input },
  onwarn,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    format: 'amd',
    amd: { define },
    minifyInternalExports: true,
    generatedCode: { preset: 'es2015', symbols: false },
    manualChunks: placeIn(parts),
    onlyExplicitManualChunks: true,
    chunkFileNames: (part) => `cms-${part.name}-${buildHash}.js`,
    sourcemap,
  },
  plugins: [...browserPlugins(withChunkLoader), hashBuild, ...plugins],
});

const classicScript = (input, name) => ({
  input,
  onwarn,
  output: { file: `dist/${name}.js`, format: 'iife', sourcemap },
  plugins: browserPlugins(),
});

export default [
  withParts('components/global.ts', 'cms-elements', stylesheet),
  withParts('legacy-bridge/global.ts', 'cms-legacy-bridge'),
  classicScript('legacy-bridge/entwine/global.ts', 'cms-entwine'),
  {
    input: moduleSources,
    onwarn,
    external: (id) => /^(node:|[\w@])/.test(id) && !moduleSources.includes(id),
    output: { dir: 'dist/modules', preserveModules: true, preserveModulesRoot: '.' },
    plugins: [nodeResolve(), esbuild()],
  },
];
