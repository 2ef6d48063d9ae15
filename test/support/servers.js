// Other people's servers, as processes on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';

/** Debian's runtimes come before those of a version manager, which do not see Debian's libraries. */
export const debianEnv = {
  ...process.env,
  PATH: `/usr/bin:${process.env.PATH}:/usr/sbin`,
  PYTHONUNBUFFERED: '1',
};

/** `needs` has a command for each Debian package, which fails without it. */
export function requirePackages(needs) {
  const missing = Object.keys(needs).filter(
    (name) => spawnSync('sh', ['-c', needs[name]], { env: debianEnv }).status,
  );
  if (missing.length) throw new Error(`This test needs Debian's ${missing.join(', ')}.`);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `listening` is what the server prints when it is up. */
export function startServer([command, ...args], listening, options) {
  const server = spawn(command, args, { env: debianEnv, ...options });
  const exited = once(server, 'close');
  let output = '';
  const ready = new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (text) => listening.test((output += text)) && resolve());
    exited.then(() => reject(new Error(`The server has ended:\n${output}`)), reject);
  });
  return { ready, stop: () => (server.kill('SIGKILL'), exited) };
}

/** Django announces itself just before it listens. */
export async function untilAnswering(origin, signal = AbortSignal.timeout(30_000)) {
  while (!(await fetch(origin, { signal }).catch(() => signal.throwIfAborted())));
}

/** The files of a page in docs/recipes, by path. A block is a file if its path stands alone in the paragraph before it. */
export function filesOf(manual) {
  const blocks = [...manual.matchAll(/^`(\S+)`\n\n```\w+\n([^]*?)^```/gm)];
  return Object.fromEntries(blocks.map(([, path, code]) => [path, code]));
}

/** Copies what the page says to copy, to where it says. */
export function copyKit(manual, folder) {
  const [, kit] = /`dist\/` to `(\S+?)`/.exec(manual);
  for (const name of readdirSync('dist').filter((each) => /\.(js|css)$/.test(each)))
    cpSync(join('dist', name), join(folder, kit, name));
}

export function writeFiles(files, folder) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
