import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from 'cms-elements/server';
import { newPostgres, postgresUrl, startS3 } from './back-ends.js';

/** A one-pixel PNG. */
export const png = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mM8lZ/4HwAGBgKbJvY8EQAAAABJRU5ErkJggg==',
  'base64',
);

export const password = 'a long bench of oak';

/** Runs the demo as its own process, on a free port and with data of its own. */
export class Demo {
  /** With `isQuiet`, the errors that it logs are not shown. */
  static async start(env = {}, { isQuiet = false } = {}) {
    const demo = Object.assign(new Demo(), { isQuiet });
    demo.env = {
      ...process.env,
      DATABASE_URL: '',
      S3_BUCKET: '',
      PORT: '0',
      JOURNAL_YEARS: '0',
      ADMIN_PASSWORD: password,
      DATA_DIR: await mkdtemp(join(tmpdir(), 'cms-elements-')),
    };
    if (postgresUrl && !env.DATABASE_URL) await demo.#useServices();
    Object.assign(demo.env, env);
    await demo.#launch();
    return demo;
  }

  /** A second process on the same data. With Postgres it shares no folder. */
  async twin() {
    const twin = Object.assign(new Demo(), { isQuiet: this.isQuiet });
    twin.env = { ...this.env, PORT: '0' };
    twin.isTwin = true;
    if (postgresUrl) twin.env.DATA_DIR = await mkdtemp(join(this.env.DATA_DIR, 'twin-'));
    await twin.#launch();
    return twin;
  }

  async #useServices() {
    this.s3 = await startS3(await mkdtemp(join(this.env.DATA_DIR, 's3-')));
    const { bucket, endpoint, region, credentials } = this.s3.options;
    Object.assign(this.env, {
      DATABASE_URL: await newPostgres(),
      S3_BUCKET: bucket,
      S3_ENDPOINT: endpoint,
      AWS_REGION: region,
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
    });
  }

  openDatabase() {
    return openDatabase(this.env.DATABASE_URL || join(this.env.DATA_DIR, 'demo.sqlite'));
  }

  /** Signs in without a browser. The session holds for a twin too, if `at` names it. */
  async signIn() {
    const form = { method: 'POST', body: new URLSearchParams({ Password: password }), redirect: 'manual' };
    const cookie = (await fetch(`${this.origin}/Security/login`, form)).headers
      .get('set-cookie')
      .split(';')[0];
    const send = (url, { at = this, headers, ...init } = {}) =>
      fetch(new URL(url, at.origin), { redirect: 'manual', ...init, headers: { cookie, ...headers } });
    const [, token] = /name="SecurityID" value="(\w+)"/.exec(await (await send('/admin/products')).text());
    function post(url, fields = {}, at = undefined) {
      const body = new FormData();
      for (const [name, value] of Object.entries({ SecurityID: token, ...fields })) body.append(name, value);
      return send(url, {
        at,
        method: 'POST',
        body,
        headers: { 'X-Requested-With': 'XMLHttpRequest', 'X-Pjax': 'ValidationResult' },
      });
    }
    return { token, send, post, get: (url, at) => send(url, { at }) };
  }

  async #launch() {
    this.process = spawn(process.execPath, ['--import', 'tsx', 'demo/main.ts'], {
      env: this.env,
      stdio: ['ignore', 'pipe', this.isQuiet ? 'ignore' : 'inherit'],
    });
    this.exited = once(this.process, 'exit');
    this.output = await new Promise((resolve, reject) => {
      this.process.stdout.once('data', (chunk) => resolve(String(chunk)));
      this.process.once('exit', (code) => reject(new Error(`The demo exited with ${code}.`)));
    });
    this.link = /http:\S+token=\w+/.exec(this.output)[0];
    this.origin = /http:\/\/127\.0\.0\.1:\d+/.exec(this.output)[0];
  }

  async #kill() {
    this.process.kill('SIGKILL');
    await this.exited;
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
    await this.s3?.stop();
    if (!this.isTwin) await rm(this.env.DATA_DIR, { recursive: true });
  }
}
