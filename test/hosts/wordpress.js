// A copy of Debian's WordPress under PHP's own server, on a MariaDB that has only a socket.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import {
  copyKit,
  debianEnv,
  filesOf,
  freePort,
  requirePackages,
  startServer,
  writeFiles,
} from '../support/servers.js';
import { hashesIn } from './host.js';

const packaged = '/usr/share/wordpress';

export class WordPress {
  manual = readFileSync('docs/recipes/wordpress.md', 'utf8');
  recipe = filesOf(this.manual);
  #folder = mkdtempSync(join(tmpdir(), 'cms-wordpress-'));
  #site = join(this.#folder, 'site');
  #socket = join(this.#folder, 'socket');
  #servers = [];
  #added = [];
  #seed;

  async start() {
    requirePackages({
      wordpress: `test -d ${packaged}`,
      'wordpress-theme-twentytwentythree': `test -d ${packaged}/wp-content/themes/twentytwentythree`,
      'mariadb-server': 'command -v mariadbd',
      'php-mysql': 'php -m | grep -qx mysqli',
      'php-gd': 'php -m | grep -qx gd',
    });
    execFileSync('cp', ['-RL', packaged, this.#site]);
    cpSync('test/hosts/wordpress-site', this.#site, { recursive: true });
    copyKit(this.manual, this.#site);
    await this.#startDatabase();

    const address = `127.0.0.1:${await freePort()}`;
    this.origin = `http://${address}`;
    const options = {
      cwd: this.#site,
      env: { ...debianEnv, SITE_SOCKET: this.#socket, SITE_ORIGIN: this.origin },
    };
    execFileSync('php', ['seed.php'], options);
    this.#seed = this.#client('mariadb-dump', ['--databases', 'site']);
    await this.#serve(['php', '-d', 'opcache.revalidate_freq=0', '-S', address], /started/, options);
  }

  async stop() {
    await Promise.all(this.#servers.map((server) => server.stop()));
    rmSync(this.#folder, { recursive: true });
  }

  reset(files) {
    this.#client('mariadb', [], this.#seed);
    for (const path of [...this.#added, 'wp-content/uploads'])
      rmSync(join(this.#site, path), { recursive: true, force: true });
    writeFiles(files, this.#site);
    this.#added = Object.keys(files);
  }

  async signIn(page) {
    await page.request.post('/wp-login.php', { form: { log: 'editor', pwd: 'secret' }, maxRedirects: 0 });
  }

  /** All but what differs between any two runs: times, locks, and what the editor saves by itself. */
  stored() {
    const isKept = "post_status != 'auto-draft' AND post_name NOT LIKE '%-autosave-%'";
    return {
      posts: this.#select(
        ['ID', 'post_type', 'post_status', 'post_title', 'post_content', 'comment_status'],
        `wp_posts WHERE ${isKept} ORDER BY ID`,
      ),
      meta: this.#select(
        ['post_id', 'meta_key', 'meta_value'],
        "wp_postmeta WHERE meta_key NOT IN ('_edit_lock', '_wp_trash_meta_time') ORDER BY post_id, meta_key",
      ),
      terms: this.#select(['object_id', 'term_taxonomy_id'], 'wp_term_relationships ORDER BY object_id'),
      files: hashesIn(join(this.#site, 'wp-content/uploads')),
    };
  }

  async #startDatabase() {
    const settings = [
      '--no-defaults',
      `--datadir=${join(this.#folder, 'data')}`,
      `--user=${userInfo().username}`,
    ];
    execFileSync(
      'mariadb-install-db',
      [...settings, '--auth-root-authentication-method=normal', '--skip-test-db'],
      { env: debianEnv, stdio: 'pipe' },
    );
    await this.#serve(
      ['mariadbd', ...settings, '--skip-networking', `--socket=${this.#socket}`],
      /ready for connections/,
    );
    this.#client('mariadb', [], 'CREATE DATABASE site');
  }

  #serve(...details) {
    this.#servers.push(startServer(...details));
    return this.#servers.at(-1).ready;
  }

  #client(program, args, input) {
    const connection = [
      '--no-defaults',
      `--socket=${this.#socket}`,
      '--user=root',
      '--default-character-set=utf8mb4',
    ];
    return execFileSync(program, [...connection, ...args], {
      input,
      encoding: 'utf8',
      env: debianEnv,
      maxBuffer: 2 ** 26,
    });
  }

  #select(columns, from) {
    const query = `SELECT JSON_OBJECT(${columns.map((name) => `'${name}', ${name}`)}) FROM ${from}`;
    const lines = this.#client('mariadb', ['--raw', '--skip-column-names', 'site'], query).split('\n');
    return lines.filter(Boolean).map((line) => JSON.parse(line));
  }
}
