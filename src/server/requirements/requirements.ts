import type { MiddlewareHandler } from 'hono';
import { isAjax } from '../admin/replies.js';
import type { AssetStore } from '../assets/store.js';
import { Combiner, type Minifier } from './combiner.js';
import { PageRequirements } from './page-requirements.js';
import { Resources } from './resources.js';

export interface RequirementsOptions {
  /** By URL prefix, the folder that you serve there. Themes, templates and combining read from these. */
  folders?: Record<string, string>;
  /** URL prefixes, the first of which wins. */
  themes?: string[];
  /** Where combined files go. Without it, they are served singly. */
  store?: AssetStore;
  /** By default only if NODE_ENV is `production`. */
  combine?: boolean;
  minify?: Minifier;
}

/** What all requests' requirements share. */
export class Requirements {
  private readonly resources: Resources;
  private readonly combiner?: Combiner;

  constructor({
    folders = {},
    themes = [],
    store,
    minify,
    combine = process.env.NODE_ENV === 'production',
  }: RequirementsOptions = {}) {
    this.resources = new Resources(folders, themes);
    if (store && combine) this.combiner = new Combiner(this.resources, store, minify);
  }

  /** Sets `c.var.requirements`, and puts what was asked of it in the page, or in an ajax reply's headers. */
  readonly middleware: MiddlewareHandler<{
    Variables: { requirements: PageRequirements; secureHeadersNonce?: string };
  }> = async (c, next) => {
    const page = this.forRequest();
    c.set('requirements', page);
    await next();
    if (page.isEmpty) return;
    if (isAjax(c)) for (const [name, value] of Object.entries(await page.headers())) c.header(name, value);
    else if (c.res.body && c.res.headers.get('Content-Type')?.startsWith('text/html')) {
      c.res = new Response(await page.includeInHtml(await c.res.text(), c.var.secureHeadersNonce), c.res);
      c.res.headers.delete('Content-Length');
    }
  };

  forRequest(): PageRequirements {
    return new PageRequirements(this.resources, this.combiner);
  }

  async flush({ isOrigin = true } = {}): Promise<void> {
    await this.combiner?.flush(isOrigin);
  }
}
