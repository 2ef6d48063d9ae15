// Writes dist/. The types need nothing of the bundles, so the two are made side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';

async function run(...args) {
  const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (code !== 0) process.exitCode = 1;
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  run('node_modules/rollup/dist/bin/rollup', '--config', '--silent'),
  run('scripts/write-types.mjs'),
]);
if (!process.exitCode) await run('scripts/write-silverstripe-module.mjs');
// Last, since set-up.mjs takes it for the sign of a whole build.
if (!process.exitCode) await run('scripts/write-manifest.mjs');
