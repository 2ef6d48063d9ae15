import type { AssetStore } from '../assets/store.js';
import type { AssetTuple } from '../assets/types.js';
import type { Resources } from './resources.js';

export type Minifier = (content: string, type: 'js' | 'css', url: string) => string | Promise<string>;

/** Comments and strings come first, so that what only looks like a URL in them is passed over. */
const cssParts =
  /\/\*[^]*?\*\/|(url\(\s*|@import\s*(?=["']))(?:"([^"]*)"|'([^']*)'|([^\s"')]+))|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gi;

function withRootedUrls(css: string, from: string): string {
  return css.replace(cssParts, (whole, start?: string, ...values: (string | undefined)[]) => {
    const url = values.slice(0, 3).find(Boolean);
    if (!start || !url || /^([a-z][\w+.-]*:|[/#])/i.test(url)) return whole;
    const { pathname, search, hash } = new URL(url, new URL(from, 'http://local'));
    return `${start}"${pathname}${search}${hash}"`;
  });
}

/** Joins files into one in the asset store, whose URL has the hash of its content. */
export class Combiner {
  private readonly made = new Map<string, Promise<AssetTuple | undefined>>();

  constructor(
    private readonly resources: Resources,
    private readonly store: AssetStore,
    private readonly minify?: Minifier,
  ) {}

  /** Undefined if it cannot be made. That is reported once, and tried again after a flush. */
  async urlOf(name: string, urls: string[]): Promise<string | undefined> {
    const key = JSON.stringify([name, urls]);
    const report = (error: Error): undefined =>
      void console.warn(`${name} is served as single files. ${error.message}`);
    if (!this.made.has(key)) this.made.set(key, this.make(name, urls).catch(report));
    const file = await this.made.get(key);
    return file && this.store.getAsURL(file.Filename, file.Hash, null, false);
  }

  async flush(isOrigin: boolean): Promise<void> {
    const made = [...this.made.values()];
    this.made.clear();
    for (const file of isOrigin ? await Promise.all(made) : [])
      if (file) await this.store.delete(file.Filename, file.Hash);
  }

  private async make(name: string, urls: string[]): Promise<AssetTuple> {
    const type = name.endsWith('.css') ? 'css' : 'js';
    const parts = [];
    for (const url of urls) {
      const text = (await this.resources.read(url)).replace(/^\/[/*]# sourceMappingURL=.*$/gm, '');
      if (type === 'css' && parts.length && /^\s*@import\b/m.test(text))
        throw new Error(`${url} has an @import, which works only at the start.`);
      const content = type === 'css' ? withRootedUrls(text, url) : text;
      parts.push((await this.minify?.(content, type, url)) ?? content);
    }
    // Keeps a first file's "use strict" from holding for the rest, and a last line's comment from swallowing the next.
    const content = type === 'js' ? `;${parts.join('\n;\n')}` : parts.join('\n');
    return this.store.setCombined(content, name);
  }
}
