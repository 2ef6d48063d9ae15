import { lookup as systemLookup } from 'node:dns/promises';
import { BlockList, isIP } from 'node:net';

/** An address that cannot be embedded. `message` is fit to show to an editor. */
export class EmbedError extends Error {
  override name = 'EmbedError';
}

export interface UrlList {
  schemes?: string[];
  /** Each covers its subdomains. */
  domains?: string[];
  ports?: number[];
}

export interface GuardOptions {
  /** By default http and https, on ports 80 and 443, at any domain. */
  allow?: UrlList;
  /** Comes before `allow`. */
  deny?: UrlList;
  /** Private addresses that may be reached after all, such as an intranet's video server. */
  trustedAddresses?: string[];
  /** Gives a host's addresses, in place of the system's resolver. */
  lookup?(hostname: string): Promise<string[]>;
}

const notPublic = { ipv4: new BlockList(), ipv6: new BlockList() };
const addRanges = (family: 'ipv4' | 'ipv6', ranges: string): void =>
  ranges
    .split(' ')
    .forEach((range) =>
      notPublic[family].addSubnet(range.split('/')[0]!, Number(range.split('/')[1]), family),
    );
addRanges(
  'ipv4',
  '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16 198.18.0.0/15 224.0.0.0/3',
);
// All but 2000::/3, and within that the ranges that carry an IPv4 address.
addRanges('ipv6', '::/3 4000::/2 8000::/1 2001::/32 2002::/16');

function isPublic(address: string): boolean {
  const family = isIP(address) === 4 ? 'ipv4' : 'ipv6';
  return isIP(address) > 0 && !address.includes('%') && !notPublic[family].check(address, family);
}

export const isWithin = (hostname: string, domains: string[]): boolean =>
  domains.some((domain) =>
    `.${hostname.replace(/\.+$/, '')}`.endsWith(`.${domain.toLowerCase().replace(/^\*?\./, '')}`),
  );

export const portOf = (url: URL): number => Number(url.port) || (url.protocol === 'https:' ? 443 : 80);

export function checkUrl(given: string, { allow = {}, deny = {} }: GuardOptions, base?: URL): URL {
  if (given.length > 2048 || !URL.canParse(given, base?.href))
    throw new EmbedError('That is not a web address.');
  const url = new URL(given, base);
  const [scheme, port] = [url.protocol.slice(0, -1), portOf(url)];
  const refuse = (what: string): never => {
    throw new EmbedError(`Embedding from ${what} is not allowed.`);
  };
  if (
    !/^https?$/.test(scheme) ||
    !(allow.schemes?.includes(scheme) ?? true) ||
    deny.schemes?.includes(scheme)
  )
    refuse(`${scheme}: addresses`);
  if ((allow.domains && !isWithin(url.hostname, allow.domains)) || isWithin(url.hostname, deny.domains ?? []))
    refuse(url.hostname);
  if (!(allow.ports ?? [80, 443]).includes(port) || deny.ports?.includes(port)) refuse(`port ${port}`);
  if (url.username || url.password) refuse('an address with a password');
  return url;
}

/** The address to connect to. Connecting by name would resolve it a second time, perhaps to another. */
export async function addressOf(
  { hostname }: URL,
  { trustedAddresses = [], lookup }: GuardOptions,
): Promise<string> {
  const host = hostname.replace(/^\[|\]$/g, '');
  const resolve =
    lookup ?? (async (name) => (await systemLookup(name, { all: true })).map(({ address }) => address));
  const addresses = isIP(host) ? [host] : await resolve(host).catch(() => []);
  if (!addresses.length) throw new EmbedError(`${hostname} could not be found.`);
  if (!addresses.every((address) => isPublic(address) || trustedAddresses.includes(address)))
    throw new EmbedError(`${hostname} is at a private address, from which nothing is embedded.`);
  return addresses.find((address) => isIP(address) === 4) ?? addresses[0]!;
}
