import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

const jqueryFiles = {
  '1.7.2': 'jquery-1.7/tmp/jquery.js',
  '1.12.4': 'jquery-1.12/dist/jquery.js',
  '2.2.4': 'jquery-2.2/dist/jquery.js',
  '3.7.1': 'jquery/dist/jquery.js',
  '4.1.0': 'jquery-4/dist/jquery.js',
};

function staticFile(path) {
  // From Debian's libjs-prototype.
  if (path === '/prototype/prototype.js') return `/usr/share/javascript${path}`;
  const [, folder, name] = /^\/(kit|jquery)\/([\w.-]+)$/.exec(path) ?? [];
  if (folder === 'kit') return `dist/${name}`;
  return folder && `node_modules/${jqueryFiles[name.replace(/\.js$/, '')]}`;
}

function typeOf(path) {
  return (
    { js: 'text/javascript; charset=utf-8', css: 'text/css' }[path.split('.').pop()] ??
    'text/html; charset=utf-8'
  );
}

async function describe(incoming) {
  const url = new URL(incoming.url, 'http://127.0.0.1');
  const { method, headers } = incoming;
  const bytes = await buffer(incoming);
  const isForm = /urlencoded|multipart/.test(headers['content-type'] ?? '');
  // A body in another encoding than UTF-8 may have no entries here.
  const entries = isForm ? [...(await new Response(bytes, { headers }).formData().catch(() => []))] : [];
  return {
    method,
    headers,
    url: incoming.url,
    // One character for each byte. Uploads would only weigh the tests down.
    body: bytes.length < 10_000 ? bytes.toString('latin1') : undefined,
    path: url.pathname,
    query: [...url.searchParams],
    fields: entries.filter(([, value]) => typeof value === 'string'),
    files: entries.flatMap(([field, file]) =>
      file.name ? { field, filename: file.name, size: file.size } : [],
    ),
  };
}

/**
 * A real HTTP back end that a test steers. A path with a route is answered at once; any other request is held
 * until the test takes it with `next` and answers it, so the test decides the order of everything.
 * The built kit is at /kit/, each jQuery at /jquery/<version>.js, and Prototype at /prototype/prototype.js.
 */
export class MockServer {
  #routes = new Map();
  #held = new Map();
  #untaken = [];
  #takers = [];
  #log = [];
  #lastId = 0;

  async handle(incoming, outgoing) {
    const request = await describe(incoming).catch(() => null);
    if (!request) return void outgoing.destroy();
    const file = staticFile(request.path);
    if (file)
      return this.#send(
        outgoing,
        request,
        await readFile(file).then(
          (body) => ({ body }),
          () => ({ status: 404 }),
        ),
      );
    // A held image would hold back the page's load event.
    if (request.headers['sec-fetch-dest'] === 'image') return this.#send(outgoing, request, { status: 204 });

    request.id = ++this.#lastId;
    this.#log.push(request);
    const route = this.#routes.get(request.url) ?? this.#routes.get(request.path);
    if (route) return this.#send(outgoing, request, typeof route === 'function' ? route(request) : route);
    const closed = new Promise((resolve) => outgoing.once('close', resolve));
    this.#held.set(request.id, { request, outgoing, closed });
    this.#untaken.push(request);
    this.#handOut();
  }

  /** Answers `path` from now on. A reply is `{status, headers, body}` or `{json}`; null holds requests again. */
  route(path, reply) {
    this.#routes.set(path, reply);
  }

  /** The oldest held request that has not been taken, for `path` if one is given. */
  next(path) {
    return new Promise((resolve) => {
      this.#takers.push({ path, resolve });
      this.#handOut();
    });
  }

  reply(id, reply) {
    const { request, outgoing } = this.#held.get(id);
    this.#send(outgoing, request, reply);
  }

  /** Cuts the connection in mid-answer. Cut before it, a browser would send the request again by itself. */
  drop(id) {
    const { outgoing } = this.#held.get(id);
    outgoing.writeHead(200, { 'content-type': 'text/html', 'content-length': '1000' });
    outgoing.write(' ', () => outgoing.destroy());
  }

  /** Resolves when the browser gives up on a held request. */
  async abandoned(id) {
    await this.#held.get(id).closed;
  }

  requests(path) {
    return this.#log.filter((request) => !path || request.path === path);
  }

  reset() {
    for (const { request, outgoing } of this.#held.values()) {
      if (!outgoing.headersSent) this.#send(outgoing, request, { status: 503 });
    }
    this.#held.clear();
    this.#routes.clear();
    this.#untaken = [];
    this.#takers = [];
    this.#log = [];
  }

  #handOut() {
    this.#takers = this.#takers.filter(({ path, resolve }) => {
      const index = this.#untaken.findIndex((request) => !path || request.path === path);
      if (index >= 0) resolve(this.#untaken.splice(index, 1)[0]);
      return index < 0;
    });
  }

  #send(outgoing, request, { status = 200, headers = {}, body = '', json } = {}) {
    outgoing.setHeader('content-type', json ? 'application/json' : typeOf(request.path));
    outgoing.setHeader('cache-control', 'no-store');
    outgoing.writeHead(status, headers).end(json ? JSON.stringify(json) : body);
  }
}
