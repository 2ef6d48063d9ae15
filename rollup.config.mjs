import { readFileSync, rmSync } from 'node:fs';
import minifyHTMLLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { build } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const moduleSources = Object.values(manifest.exports)
  .filter((target) => target.default)
  .map((target) => target.default.replace('./dist/modules/', '').replace(/\.js$/, '.ts'));

// The template minifier only warns when it gives up on a file, so every warning stops the build.
function onwarn(warning) {
  throw new Error(warning.message);
}

const stylesheet = {
  name: 'stylesheet',
  writeBundle: () =>
    build({
      entryPoints: ['components/index.css'],
      outfile: 'dist/cms-elements.css',
      bundle: true,
      minify: true,
    }),
};

const classicScript = (input, name, ...plugins) => ({
  input,
  onwarn,
  output: { file: `dist/${name}.js`, format: 'iife', sourcemap: true },
  plugins: [nodeResolve(), esbuild(), minifyHTMLLiterals(), terser({ ecma: 2020 }), ...plugins],
});

rmSync('dist', { recursive: true, force: true });

export default [
  classicScript('components/global.ts', 'cms-elements', stylesheet),
  classicScript('legacy-bridge/global.ts', 'cms-legacy-bridge'),
  {
    input: moduleSources,
    onwarn,
    external: [/^lit($|\/)/, /^@lit\//, 'papaparse'],
    output: { dir: 'dist/modules', preserveModules: true, preserveModulesRoot: '.' },
    plugins: [nodeResolve(), esbuild()],
  },
];
