// Django's admin on SQLite, with hashed static files. DJANGO_PYTHON names a Python with another Django than Debian's.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  copyKit,
  debianEnv,
  filesOf,
  freePort,
  requirePackages,
  startServer,
  untilAnswering,
  writeFiles,
} from '../support/servers.js';
import { hashesIn } from './host.js';

const python = process.env.DJANGO_PYTHON ?? 'python3';

export class Django {
  manual = readFileSync('docs/recipes/django-admin.md', 'utf8');
  #folder = mkdtempSync(join(tmpdir(), 'cms-django-'));
  #options = { cwd: this.#folder, env: { ...debianEnv, DJANGO_SETTINGS_MODULE: 'settings' } };
  #server;

  constructor() {
    const { 'settings.py': settings, ...templates } = filesOf(this.manual);
    this.settings = settings;
    this.recipe = templates;
  }

  async start() {
    requirePackages({ 'python3-django': `${python} -c 'import django'` });
    cpSync('test/hosts/django-site', this.#folder, { recursive: true });
    writeFiles({ 'settings.py': readFileSync(this.#path('settings.py')) + this.settings }, this.#folder);
    copyKit(this.manual, this.#folder);
    this.#run('-m', 'django', 'migrate', '--run-syncdb');
    this.#run('-m', 'django', 'collectstatic', '--no-input');
    this.#run('seed.py');
    cpSync(this.#path('site.sqlite'), this.#path('seed.sqlite'));

    const address = `127.0.0.1:${await freePort()}`;
    this.origin = `http://${address}`;
    const command = [python, '-m', 'django', 'runserver', '--noreload', '--nostatic', address];
    this.#server = startServer(command, /Starting .* server/, this.#options);
    await this.#server.ready;
    await untilAnswering(this.origin);
  }

  async stop() {
    await this.#server?.stop();
    rmSync(this.#folder, { recursive: true });
  }

  reset(files) {
    cpSync(this.#path('seed.sqlite'), this.#path('site.sqlite'));
    for (const name of ['templates', 'media']) rmSync(this.#path(name), { recursive: true, force: true });
    writeFiles(files, this.#folder);
  }

  async signIn(page) {
    await page.goto('/admin/');
    await page.getByLabel('Username').fill('editor');
    await page.getByLabel('Password').fill('secret');
    await page.getByRole('button', { name: 'Log in' }).click();
    await page.waitForURL('/admin/');
  }

  stored() {
    const records = JSON.parse(this.#run('-m', 'django', 'dumpdata', 'shop'));
    const of = (name) => records.filter(({ model }) => model === `shop.${name}`).map(({ fields }) => fields);
    return {
      products: of('product'),
      photos: of('photo'),
      downloads: of('download'),
      files: hashesIn(this.#path('media')),
    };
  }

  #path(name) {
    return join(this.#folder, name);
  }

  #run(...args) {
    return execFileSync(python, args, { ...this.#options, encoding: 'utf8' });
  }
}
