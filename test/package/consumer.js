// Projects outside the checkout, which install the package as its users do.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'cms-package-')));
after(() => rmSync(root, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(root, 'folder-'));

// `npm run` tells its children where this checkout is, and what it is running.
const ofThisRun =
  /^(npm_(package_|lifecycle_|command|config_local_prefix|config_ignore_scripts)|INIT_CWD$|NODE_TEST_CONTEXT$)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofThisRun.test(name)));

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(error.message + error.stdout, { cause: error });
  }
}

export async function tarball() {
  const folder = newFolder();
  const name = await run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  return join(folder, name.trim());
}

/** A repository of the working tree, so that what is not committed yet is tested too. */
export async function gitUrl(source = '.') {
  const folder = newFolder();
  const git = (...args) =>
    run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@invalid', ...args);
  const filter = (path) => !/^(\.git|node_modules|dist)$/.test(relative(source, path));
  cpSync(source, folder, { recursive: true, filter });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Test');
  return `git+${pathToFileURL(folder)}`;
}

/** A project with the sources of `app/`, and these packages installed. */
export async function newProject(...packages) {
  const folder = newFolder();
  cpSync('test/package/app', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return folder;
}
