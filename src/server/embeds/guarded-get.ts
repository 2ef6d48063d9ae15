import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { connect, isIP, type Socket } from 'node:net';
import { connect as secure } from 'node:tls';
import { addressOf, checkUrl, EmbedError, portOf, type GuardOptions } from './guard.js';

export interface GetOptions extends GuardOptions {
  /** Of one answer. 1 MB by default. */
  maxBytes?: number;
  /** An HTTP proxy's URL. It is asked for a tunnel to the address that has been checked. */
  proxy?: string;
}

const mostRedirects = 5;

async function tunnel(proxy: URL, target: string, signal: AbortSignal): Promise<Socket> {
  const credentials = Buffer.from(
    `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`,
  ).toString('base64');
  const headers = { Host: target, ...(proxy.username && { 'Proxy-Authorization': `Basic ${credentials}` }) };
  const asking = request({
    host: proxy.hostname,
    port: portOf(proxy),
    method: 'CONNECT',
    path: target,
    headers,
    signal,
    agent: false,
  }).end();
  const [{ statusCode }, socket] = (await once(asking, 'connect')) as [IncomingMessage, Socket];
  if (statusCode === 200) return socket;
  socket.destroy();
  throw new EmbedError(`The proxy refused the connection (${statusCode}).`);
}

async function open(url: URL, options: GetOptions, signal: AbortSignal): Promise<IncomingMessage> {
  const [host, port] = [await addressOf(url, options), portOf(url)];
  signal.throwIfAborted();
  const target = `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
  const plain = options.proxy
    ? await tunnel(new URL(options.proxy), target, signal)
    : connect({ host, port });
  const name = url.hostname.replace(/^\[|\]$/g, '');
  const socket =
    url.protocol === 'https:'
      ? secure({ socket: plain, host: name, servername: isIP(name) ? undefined : name })
      : plain;
  const headers = { Host: url.host, Accept: 'application/json, text/html', 'User-Agent': 'cms-elements' };
  const asking = request({
    path: url.pathname + url.search,
    headers,
    signal,
    createConnection: () => socket,
  }).end();
  return ((await once(asking, 'response')) as [IncomingMessage])[0];
}

export interface Answer {
  /** After redirects. */
  url: URL;
  status: number;
  /** The `Link` header. */
  links: string;
  /** Empty unless the status is 200. */
  text: string;
  /** Whether there was more than `maxBytes`, which was not read. */
  isCut: boolean;
}

export const maxBytesOf = ({ maxBytes = 1024 ** 2 }: GetOptions): number => maxBytes;

/** Fetches a text. The first address and every redirect pass the guard. */
export async function guardedGet(given: string, options: GetOptions, signal: AbortSignal): Promise<Answer> {
  const maxBytes = maxBytesOf(options);
  let url = checkUrl(given, options);
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const response = await open(url, options, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode !== 200) response.destroy();
    if (statusCode >= 300 && statusCode < 400 && headers.location) {
      url = checkUrl(headers.location, options, url);
      continue;
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of statusCode === 200 ? (response as AsyncIterable<Buffer>) : []) {
      chunks.push(chunk);
      if ((size += chunk.length) > maxBytes) break;
    }
    const text = Buffer.concat(chunks, Math.min(size, maxBytes)).toString();
    return { url, status: statusCode, links: String(headers.link ?? ''), text, isCut: size > maxBytes };
  }
  throw new EmbedError(`${url.hostname} keeps redirecting.`);
}
