import { escapeAttribute } from '../../html/tree.js';
import { fillTemplate, type TemplateValues } from '../../requirements/script-template.js';
import type { Combiner } from './combiner.js';
import type { Resources } from './resources.js';

export interface IncludeOptions {
  async?: boolean;
  defer?: boolean;
  media?: string;
  /** For a script: in the head, instead of at the end of the body. */
  inHead?: boolean;
}

interface Entry extends IncludeOptions {
  type: 'js' | 'css';
  url?: string;
  text?: () => string | Promise<string>;
  /** The URLs of a combination. */
  parts?: string[];
}

/** The scripts and styles of one request, each once, in the order of first asking. */
export class PageRequirements {
  private readonly entries = new Map<string, Entry>();
  private readonly blocked = new Set<string>();

  constructor(
    private readonly resources: Resources,
    private readonly combiner?: Combiner,
  ) {}

  javascript(url: string, options: IncludeOptions = {}): void {
    this.add(url, { ...options, type: 'js', url });
  }

  css(url: string, media?: string): void {
    this.add(url, { type: 'css', url, media });
  }

  themedJavascript(name: string, options?: IncludeOptions): void {
    this.javascript(this.resources.themed(name, 'js'), options);
  }

  themedCSS(name: string, media?: string): void {
    this.css(this.resources.themed(name, 'css'), media);
  }

  customScript(code: string, id = code): void {
    this.add(id, { type: 'js', text: () => code });
  }

  customCSS(css: string, id = css): void {
    this.add(id, { type: 'css', text: () => css });
  }

  /** The file with each `$Name` replaced, escaped for a string in any quotes. */
  javascriptTemplate(url: string, values: TemplateValues, id = url): void {
    this.add(id, { type: 'js', text: async () => fillTemplate(await this.resources.read(url), values) });
  }

  /** `name` ends in `.js` or `.css`. A file in it is not included singly as well. */
  combineFiles(name: string, urls: string[], options: IncludeOptions = {}): void {
    const type = /^[\w-][\w.-]*\.(js|css)$/.exec(name)?.[1] as Entry['type'] | undefined;
    if (!type)
      throw new TypeError(`A combined file needs a plain name that ends in .js or .css, not "${name}".`);
    for (const [other, { parts }] of this.entries) {
      const shared = other !== name && parts?.find((url) => urls.includes(url));
      if (shared) throw new Error(`${shared} cannot be in both ${other} and ${name}.`);
    }
    this.add(name, { ...options, type, parts: [...new Set(urls)] });
  }

  /** Holds back a URL, an id or a combination, whether it is asked for before or after. */
  block(name: string): void {
    this.blocked.add(name);
  }

  unblock(name: string): void {
    this.blocked.delete(name);
  }

  /** Withdraws one, or all. Blocks stay. */
  clear(name?: string): void {
    if (name === undefined) this.entries.clear();
    else this.entries.delete(name);
  }

  get isEmpty(): boolean {
    return !this.entries.size;
  }

  /** A page without the end tag of its head or body is left as it is. */
  async includeInHtml(page: string, nonce?: string): Promise<string> {
    const head = page.search(/<\/head\s*>/i);
    const body = [...page.matchAll(/<\/body/gi)].at(-1)?.index ?? -1;
    if (head < 0 || body < head) return page;
    const tags = { head: '', body: '' };
    for (const entry of await this.resolved())
      tags[entry.type === 'css' || entry.inHead ? 'head' : 'body'] += await tagOf(entry, nonce);
    return page.slice(0, head) + tags.head + page.slice(head, body) + tags.body + page.slice(body);
  }

  /** For an ajax reply, which can name files but carry no custom text. */
  async headers(): Promise<Record<string, string>> {
    const entries = await this.resolved();
    const encoded = (text: string): string => text.replace(/[^ -~]+|,/g, encodeURIComponent);
    const listOf = (kind: string): string =>
      entries
        .flatMap(({ type, url, media }) =>
          type === kind && url ? encoded(media ? `${url}:##:${media}` : url) : [],
        )
        .join();
    return Object.fromEntries(
      [
        ['X-Include-JS', listOf('js')],
        ['X-Include-CSS', listOf('css')],
      ].filter(([, list]) => list),
    );
  }

  private add(name: string, entry: Entry): void {
    if (!this.entries.has(name)) this.entries.set(name, entry);
  }

  /** A combination takes the place of the first of its files that was asked for. */
  private async resolved(): Promise<Entry[]> {
    const all = [...this.entries].filter(([name]) => !this.blocked.has(name));
    const placed = new Map(all.map((own) => all.find(([, { parts }]) => parts?.includes(own[0])) ?? own));
    const entries: Entry[] = [];
    for (const [name, entry] of placed) {
      const parts = entry.parts?.filter((url) => !this.blocked.has(url));
      const combined = parts?.length && (await this.combiner?.urlOf(name, parts));
      entries.push(...(combined ? [combined] : (parts ?? [entry.url])).map((url) => ({ ...entry, url })));
    }
    return entries;
  }
}

async function tagOf({ type, url, text, media, async, defer }: Entry, nonce?: string): Promise<string> {
  const open = (tag: string, attributes: Record<string, string | boolean | undefined>): string => {
    const given = Object.entries<string | boolean | undefined>({ ...attributes, nonce }).filter(
      ([, value]) => value,
    );
    return `<${tag}${given.map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escapeAttribute(String(value))}"`)).join('')}>`;
  };
  // Neither may end its element early.
  const content =
    (await text?.())?.replace(/<(?=\/script|\/style|!--)/gi, type === 'js' ? '\\x3C' : '\\3c ') ?? '';
  if (type === 'js') return `${open('script', { src: url, async, defer })}${content}</script>`;
  return url
    ? open('link', { rel: 'stylesheet', href: url, media })
    : `${open('style', {})}${content}</style>`;
}
