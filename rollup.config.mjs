import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import minifyHTMLLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { build } from 'esbuild';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { startBundle } from './scripts/chunk-loader.js';
import { oneKeyword } from './scripts/one-keyword.js';
import { shortenPrivateNames } from './scripts/shorten-private-names.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const moduleSources = Object.values(manifest.exports)
  .filter((target) => target.default?.endsWith('.js'))
  .map((target) => target.default.replace('./dist/modules/', '').replace(/\.js$/, '.ts'));

// The template minifier only warns when it gives up on a file, so every warning stops the build.
function onwarn(warning) {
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
  oneKeyword,
  terser({ ecma: 2020, compress: { passes: 3 } }),
];

const define = 'document.currentScript.cmsDefine';

const withChunkLoader = {
  name: 'with-chunk-loader',
  renderDynamicImport: () => ({ left: 'require(', right: ')' }),
  renderChunk: (code, { isEntry }) =>
    isEntry
      ? {
          code: code.replace(define, () => `(${String(startBundle).replace(/\s*\/\/.*|\n/g, '')})`),
          map: null,
        }
      : null,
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

const kit = {
  input: { 'cms-elements': 'components/global.ts' },
  onwarn,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    format: 'amd',
    amd: { define },
    minifyInternalExports: true,
    generatedCode: { preset: 'es2015', symbols: false },
    chunkFileNames: ({ name }) => `cms-${name.replace('_commonjsHelpers', 'interop')}-${buildHash}.js`,
    sourcemap,
  },
  plugins: [shortenPrivateNames(), ...browserPlugins(withChunkLoader), hashBuild, stylesheet],
};

const classicScript = (input, name) => ({
  input,
  onwarn,
  output: { file: `dist/${name}.js`, format: 'iife', sourcemap },
  plugins: browserPlugins(),
});

rmSync('dist', { recursive: true, force: true });

export default [
  kit,
  classicScript('legacy-bridge/global.ts', 'cms-legacy-bridge'),
  classicScript('legacy-bridge/entwine/global.ts', 'cms-entwine'),
  {
    input: moduleSources,
    onwarn,
    external: (id) => /^(node:|[\w@])/.test(id) && !moduleSources.includes(id),
    output: { dir: 'dist/modules', preserveModules: true, preserveModulesRoot: '.' },
    plugins: [nodeResolve(), esbuild()],
  },
];
