// `jQuery.path`, with which modules take addresses apart and put them together.
import type { JQuery } from '../jquery-types.js';

const resolve = (url: string, base = document.baseURI): URL => new URL(url, new URL(base, document.baseURI));

function parseUrl(address: string): Record<string, string> {
  const { href, origin, protocol, host, hostname, port, pathname, search, hash } = resolve(address);
  const directory = pathname.replace(/[^/]*$/, '');
  return {
    ...{ href, protocol, host, hostname, port, pathname, search, hash, directory },
    domain: origin,
    filename: pathname.slice(directory.length),
    hrefNoSearch: origin + pathname,
    hrefNoHash: origin + pathname + search,
  };
}

export function addPath($: JQuery): void {
  $.path ??= {
    parseUrl,
    makeUrlAbsolute: (url: string, base?: string) => resolve(url, base).href,
    isAbsoluteUrl: (url: string) => /^\w+:/.test(url),
    isRelativeUrl: (url: string) => !/^\w+:/.test(url),
    isExternal: (url: string) => resolve(url).origin !== location.origin,
    addSearchParams(address: string, parameters: string | object): string {
      const [, path = '', search = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)/.exec(address)!;
      const added = new URLSearchParams(typeof parameters === 'string' ? parameters : $.param(parameters));
      const kept = [...new URLSearchParams(search)].filter(([name]) => !added.has(name));
      const query = String(new URLSearchParams([...kept, ...added]));
      return path + (query && `?${query}`) + hash;
    },
  };
}
