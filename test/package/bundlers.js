// Each bundles a project's entry with no settings made for this package, and says where the files are.
import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import typescript from 'rollup-plugin-esbuild';
import { newFolder } from './consumer.js';

/** `inputs` are all files that went in, and `eager` those that load before anything is used. */
function describe(folder, chunks) {
  const first = new Set([chunks.find(({ isMain }) => isMain)]);
  for (const { imports } of first) for (const name of imports) first.add(chunks.find((c) => c.name === name));
  const inputsOf = (list) => [...list].flatMap(({ inputs }) => inputs);
  return { folder, inputs: inputsOf(chunks), eager: inputsOf(first) };
}

export const bundlers = {
  async esbuild(project, entry) {
    const folder = newFolder();
    const { metafile } = await build({
      absWorkingDir: project,
      entryPoints: { main: entry },
      outdir: folder,
      bundle: true,
      splitting: true,
      format: 'esm',
      metafile: true,
    });
    const chunks = Object.entries(metafile.outputs).map(([name, { entryPoint, imports, inputs }]) => ({
      name,
      isMain: entryPoint === entry,
      imports: imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
      inputs: Object.keys(inputs),
    }));
    return describe(folder, chunks);
  },

  async rollup(project, entry) {
    const folder = newFolder();
    const bundle = await rollup({
      input: { main: join(project, entry) },
      plugins: [nodeResolve({ browser: true }), commonjs(), typescript({ tsconfig: false })],
      onwarn(warning) {
        // The workbook reader has circles of its own, in the charts that the kit does not read.
        const isReaders = warning.ids?.every((id) => id.includes('/node_modules/hucre/'));
        if (warning.code !== 'CIRCULAR_DEPENDENCY' || !isReaders) throw new Error(warning.message);
      },
    });
    const { output } = await bundle.write({ dir: folder });
    const chunks = output.map(({ fileName, isEntry, imports, moduleIds }) => ({
      name: fileName,
      isMain: isEntry,
      imports,
      inputs: moduleIds,
    }));
    return describe(folder, chunks);
  },
};
