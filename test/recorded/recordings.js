// Reads the recordings of a real Silverstripe admin in place, from a `shared` folder beside the checkout.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.RECORDINGS ?? '../shared/silverstripe/data';
if (!existsSync(folder))
  throw new Error(`There are no recordings in ${folder}. Set RECORDINGS to their folder.`);

const recordedOrigin = 'cms.example.test';

/** Reads a file with the recorded host replaced by that of `site`. */
export function read(site, name) {
  const { host } = new URL(site.origin);
  return readFileSync(join(folder, name), 'utf8')
    .replaceAll(`%2F%2F${recordedOrigin}`, `%2F%2F${encodeURIComponent(host)}`)
    .replaceAll(recordedOrigin, host);
}

export function exchange(site, id) {
  const { request, response } = JSON.parse(read(site, `${id}.json`));
  const body = response.bodyFile ? read(site, response.bodyFile) : '';
  return { request, reply: { status: response.status, headers: response.headers, body } };
}

/** The CSRF token in the recorded forms. */
export const recordedToken = (site) =>
  new Map(exchange(site, 'grid-sort-asc').request.body.fields).get('SecurityID');

const protocolHeaders = ['x-pjax', 'x-requested-with'];

/** Awaits the request of a recording, checks that it is what the stock client sent, and answers as recorded. */
export async function replay(site, id, { ignoring = [], headers: compared = protocolHeaders } = {}) {
  const { request, reply } = exchange(site, id);
  const sent = await site.next(request.path);
  const essence = ({ method, query, headers }, { fields = [], files = [] } = {}) => ({
    method,
    query,
    headers: compared.map((name) => headers[name]),
    fields: fields
      .filter(([name]) => !ignoring.includes(name))
      .map(([name, value]) => [name, value.replaceAll('\r\n', '\n')]),
    files: files.map(({ field, filename, size }) => ({ field, filename, size })),
  });
  assert.deepEqual(essence(sent, sent), essence(request, request.body ?? undefined));
  site.reply(sent.id, reply);
  return sent;
}

/** Each recorded answer asks for the stock client's own bundles, which are not among the recordings. */
export const blockStockClient = (page) =>
  page.evaluate(() => CmsElements.requirements.block(/\/_resources\/|\/_tinymce\//));
