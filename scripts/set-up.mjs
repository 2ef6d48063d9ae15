// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a bare clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

function runIfStale(command, output, inputs) {
  if (inputs.every((input) => modified(input) <= modified(output))) return;
  console.log(`Setting up: ${command}`);
  execSync(command, { stdio: ['ignore', 'inherit', 'inherit'] });
}

runIfStale('npm ci --include=dev --ignore-scripts --no-audit --no-fund', 'node_modules/.package-lock.json', [
  'package-lock.json',
]);

if (!process.argv.includes('--no-build')) {
  // The manifest is written last, so a build that was interrupted counts as missing.
  runIfStale('npm run --silent build', 'dist/custom-elements.json', [
    'package-lock.json',
    'rollup.config.mjs',
    ...['src', 'components', 'legacy-bridge', 'scripts'].flatMap(filesIn),
  ]);
}
