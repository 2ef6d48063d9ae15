// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a bare clone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

// --ignore-scripts keeps each command from running this script again. Standard output is left to `npm pack`.
function runIfStale(command, output, inputs) {
  if (inputs.every((input) => modified(input) <= modified(output))) return;
  console.error(`Setting up: ${command}`);
  execSync(`${command} --ignore-scripts`, { stdio: ['ignore', 2, 2] });
}

// `npm install` runs `prepare` as its last step, and may have rewritten the lock file after installing.
const hasJustInstalled = process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/rollup');

if (!hasJustInstalled) {
  runIfStale('npm ci --include=dev --no-audit --no-fund', 'node_modules/.package-lock.json', [
    'package-lock.json',
  ]);
}

if (!process.argv.includes('--no-build')) {
  // The manifest is written last, so a build that was interrupted counts as missing.
  runIfStale('npm run build --silent', 'dist/custom-elements.json', [
    'package.json',
    'package-lock.json',
    'rollup.config.mjs',
    ...['src', 'components', 'legacy-bridge', 'scripts', 'silverstripe'].flatMap(filesIn),
  ]);
}
