import { once } from 'node:events';
import type { Handler } from 'hono';
import { Recent } from '../recent.js';
import { embedIn, endpointIn } from './answers.js';
import { checkUrl, EmbedError, isWithin } from './guard.js';
import { guardedGet, maxBytesOf, type Answer, type GetOptions } from './guarded-get.js';
import { markupOf, type Embed, type FrameSize } from './markup.js';

export interface EmbedOptions extends GetOptions {
  /** With false, nothing is fetched, and every address is refused. */
  enabled?: boolean;
  /** oEmbed endpoints by domain, beside YouTube's and Vimeo's. Any other page is asked for its own. */
  providers?: Record<string, string>;
  /** For all the requests of one address, in milliseconds. 5,000 by default. */
  timeout?: number;
  /** The width that providers are asked for, in pixels. 800 by default. */
  maxWidth?: number;
  /** Domains whose HTML goes on the page as it is. It is the provider's domain that counts. */
  unsandboxedDomains?: string[];
  frameAttributes?: Record<string, string>;
}

const knownProviders = {
  'youtube.com': 'https://www.youtube.com/oembed',
  'youtu.be': 'https://www.youtube.com/oembed',
  'vimeo.com': 'https://vimeo.com/api/oembed.json',
};

/** In milliseconds. A provider that is down must not slow every page view. */
const lifetimes = { success: 3_600_000, failure: 60_000 };

/** oEmbed's answer for what is private, or may not be embedded. Visitors may still be able to follow a link. */
const isPrivate = ({ status }: Answer): boolean => status === 401;

const linkTo = (url: URL, answer: Answer): Embed => ({
  url: url.href,
  provider: answer.url.hostname,
  type: 'link',
  title: '',
});

/** Asks oEmbed providers about addresses that editors have given. */
export class Embeds {
  private readonly known = new Recent<{ outcome: Promise<Embed>; until: number }>(1000);

  /** Use `createEmbeds`. */
  constructor(private readonly options: EmbedOptions) {}

  /** Answers `GET ?url=` for the editor's dialog. Put it behind your sign-in. */
  readonly handler: Handler = async (c) => {
    try {
      const { type, title, width, height } = await this.resolve(c.req.query('url') ?? '');
      return c.json({ type, title, width, height });
    } catch (error) {
      if (error instanceof EmbedError) return c.json({ message: error.message }, 422);
      throw error;
    }
  };

  /** Rejects with an `EmbedError`. */
  async resolve(given: string): Promise<Embed> {
    if (this.options.enabled === false) throw new EmbedError('Embedding is switched off.');
    const url = checkUrl(given.trim(), this.options);
    const earlier = this.known.get(url.href);
    if (earlier && earlier.until > Date.now()) return earlier.outcome;
    const entry = { outcome: this.askInTime(url), until: Date.now() + lifetimes.success };
    entry.outcome.catch(() => (entry.until = Date.now() + lifetimes.failure));
    this.known.set(url.href, entry);
    return entry.outcome;
  }

  /** The HTML for the site. */
  async render(url: string, size: FrameSize = {}): Promise<string> {
    const embed = await this.resolve(url);
    const { unsandboxedDomains = [], frameAttributes } = this.options;
    return embed.html && isWithin(embed.provider, unsandboxedDomains)
      ? embed.html
      : markupOf(embed, size, frameAttributes);
  }

  flush(): void {
    this.known.clear();
  }

  private async askInTime(url: URL): Promise<Embed> {
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), this.options.timeout ?? 5000);
    try {
      // A resolver takes no signal.
      const late = once(deadline.signal, 'abort').then(() => Promise.reject(deadline.signal.reason));
      return await Promise.race([this.ask(url, deadline.signal), late]);
    } catch (cause) {
      if (cause instanceof EmbedError) throw cause;
      throw new EmbedError(
        `${url.hostname} ${deadline.signal.aborted ? 'took too long to answer' : 'could not be reached'}.`,
        { cause },
      );
    } finally {
      clearTimeout(timer);
    }
  }

  private async ask(url: URL, signal: AbortSignal): Promise<Embed> {
    const { options } = this;
    const [, listed] =
      Object.entries({ ...knownProviders, ...options.providers }).findLast(([domain]) =>
        isWithin(url.hostname, [domain]),
      ) ?? [];
    let endpoint;
    if (listed) {
      endpoint = new URL(listed);
      endpoint.searchParams.set('url', url.href);
      endpoint.searchParams.set('format', 'json');
    } else {
      const page = await guardedGet(url.href, options, signal);
      if (isPrivate(page)) return linkTo(url, page);
      const found = endpointIn(page);
      // The head of a long page is enough.
      this.check({ ...page, isCut: page.isCut && !found });
      if (!found) throw new EmbedError(`That page of ${url.hostname} offers nothing to embed.`);
      endpoint = checkUrl(found, options, page.url);
    }
    // With no height, YouTube keeps to its smallest, whatever the width.
    const { maxWidth = 800 } = options;
    for (const [name, pixels] of Object.entries({
      maxwidth: maxWidth,
      maxheight: Math.round(maxWidth * 1.5),
    }))
      if (!endpoint.searchParams.has(name))
        endpoint.search += `${endpoint.search ? '&' : ''}${name}=${pixels}`;
    const answer = await guardedGet(endpoint.href, options, signal);
    if (isPrivate(answer)) return linkTo(url, answer);
    this.check(answer);
    return embedIn(answer.text, url, answer.url.hostname);
  }

  private check({ url, status, isCut }: Answer): void {
    if (status !== 200) throw new EmbedError(`${url.hostname} answered with error ${status}.`);
    if (isCut)
      throw new EmbedError(`The answer of ${url.hostname} is over ${maxBytesOf(this.options)} bytes.`);
  }
}

export const createEmbeds = (options: EmbedOptions = {}): Embeds => new Embeds(options);
