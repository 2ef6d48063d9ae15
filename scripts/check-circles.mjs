// Fails if source files import each other in a circle. Types and lazy imports count.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const files = ['src', 'components', 'legacy-bridge', 'demo']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith('.ts'));

/** An element that shows another by its tag imports that one's index only to have the tag defined. */
const tagImport = /^import '[./]+\/[a-z-]+\/index\.js';$/gm;

function importsOf(path) {
  const source = readFileSync(path, 'utf8');
  return ts
    .preProcessFile(path.startsWith('components') ? source.replace(tagImport, '') : source)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(path), fileName.replace(/\.js$/, '.ts')))
    .filter((target) => files.includes(target));
}

const visited = new Set();

function visit(path, trail) {
  if (trail.includes(path)) {
    console.error(`An import circle:\n  ${[...trail.slice(trail.indexOf(path)), path].join('\n  ')}`);
    process.exitCode = 1;
  }
  if (visited.has(path)) return;
  visited.add(path);
  for (const target of importsOf(path)) visit(target, [...trail, path]);
}

for (const path of files) visit(path, []);
