// Writes the declarations that the package's entry points lead to, and no others. `npm run typecheck` checks.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((target) => target.types)
  .map((target) => target.types.replace('./dist/types/', '').replace(/\.d\.ts$/, '.ts'));

function writeTypes(config, roots) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    config,
    { noEmit: false, noCheck: true, emitDeclarationOnly: true },
    ts.sys,
  );
  const declarations = new Map();
  const { emitSkipped } = ts
    .createProgram(roots, options)
    .emit(undefined, (path, code) => declarations.set(resolve(path), code));
  if (emitSkipped) throw new Error('No types could be written. Run: npm run typecheck');

  const wanted = new Set(roots.map((root) => resolve('dist/types', root.replace(/\.ts$/, '.d.ts'))));
  for (const path of wanted) {
    ts.sys.writeFile(path, declarations.get(path));
    for (const { fileName } of ts.preProcessFile(declarations.get(path)).importedFiles)
      if (fileName.startsWith('.')) wanted.add(resolve(dirname(path), fileName.replace(/\.js$/, '.d.ts')));
  }
}

const isForNode = (entry) => entry.startsWith('src/server/');

writeTypes('src/server/tsconfig.json', entries.filter(isForNode));
writeTypes(
  'tsconfig.json',
  entries.filter((entry) => !isForNode(entry)),
);
