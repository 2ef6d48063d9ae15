import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A one-pixel PNG. */
export const png = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mM8lZ/4HwAGBgKbJvY8EQAAAABJRU5ErkJggg==',
  'base64',
);

export const password = 'a long bench of oak';

/** Runs the demo as its own process, on a free port and with data of its own. */
export class Demo {
  static async start(env = {}) {
    const demo = new Demo();
    demo.env = {
      ...process.env,
      PORT: '0',
      ADMIN_PASSWORD: password,
      DATA_DIR: await mkdtemp(join(tmpdir(), 'cms-elements-')),
      ...env,
    };
    await demo.#launch();
    return demo;
  }

  async #launch() {
    this.process = spawn(process.execPath, ['--import', 'tsx', 'demo/main.ts'], {
      env: this.env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.output = await new Promise((resolve, reject) => {
      this.process.stdout.once('data', (chunk) => resolve(String(chunk)));
      this.process.once('exit', (code) => reject(new Error(`The demo exited with ${code}.`)));
    });
    this.link = /http:\S+token=\w+/.exec(this.output)[0];
    this.origin = /http:\/\/127\.0\.0\.1:\d+/.exec(this.output)[0];
  }

  async #kill() {
    this.process.kill('SIGKILL');
    await once(this.process, 'exit');
  }

  /** Signs a browser page in, and opens `path`. */
  async open(page, path) {
    await page.request.post(`${this.origin}/Security/login`, {
      form: { Password: password },
      maxRedirects: 0,
    });
    await page.goto(this.origin + path);
  }

  /** Kills it without warning, and starts it again on the same port and data. */
  async restart() {
    await this.#kill();
    this.env.PORT = new URL(this.origin).port;
    await this.#launch();
  }

  async stop() {
    await this.#kill();
    await rm(this.env.DATA_DIR, { recursive: true });
  }
}
