// Runs the package's own npm scripts in a small project, whose build only counts how often it runs.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { gitUrl, newFolder, newProject, run } from './consumer.js';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

async function bareClone() {
  const [folder, log] = [newFolder(), join(newFolder(), 'builds')];
  const files = {
    'package.json': JSON.stringify({
      name: 'small',
      version: '1.0.0',
      scripts: { ...scripts, build: 'node build.cjs', test: 'node --version' },
      devDependencies: { rollup: 'file:tool' },
    }),
    'tool/package.json': '{"name": "rollup", "version": "1.0.0"}',
    'build.cjs': `require('rollup/package.json');
      const fs = require('node:fs');
      fs.mkdirSync('dist', { recursive: true });
      fs.writeFileSync('dist/custom-elements.json', '');
      fs.appendFileSync(${JSON.stringify(log)}, '.');`,
    'silverstripe/composer.json': '{}',
    ...Object.fromEntries(['src', 'components', 'legacy-bridge'].map((name) => [`${name}/index.ts`, ''])),
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  cpSync('scripts/set-up.mjs', join(folder, 'scripts/set-up.mjs'));
  await run(folder, 'npm', 'install', '--ignore-scripts', '--no-audit');
  rmSync(join(folder, 'node_modules'), { recursive: true });
  return { folder, builds: () => readFileSync(log, 'utf8').length };
}

for (const command of ['ci --no-audit', 'install --no-audit', 'pack', 'test', 'run build']) {
  test(`on a bare clone, npm ${command} builds once, and npm test then does not`, async () => {
    const { folder, builds } = await bareClone();
    await run(folder, 'npm', ...command.split(' '));
    await run(folder, 'npm', 'test');
    assert.equal(builds(), 1);
  });
}

test('a changed source is built again', async () => {
  const { folder, builds } = await bareClone();
  await run(folder, 'npm', 'test');
  writeFileSync(join(folder, 'src/index.ts'), '// Changed');
  await run(folder, 'npm', 'test');
  assert.equal(builds(), 2);
});

test('installing from a git URL builds once', async () => {
  const { folder, builds } = await bareClone();
  await newProject(await gitUrl(folder));
  assert.equal(builds(), 1);
});
