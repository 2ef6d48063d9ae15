import { html } from 'hono/html';
import type { Ctx } from '../http/env.js';
import { icon, type IconName, type Markup } from './markup.js';

export interface Screen {
  title: string;
  /** `Content` is the whole panel. The others are parts of it, or have no place on the page. */
  fragments: { Content: Markup } & Record<string, Markup>;
  preview?: Markup;
}

const sections: [url: string, icon: IconName, label: string][] = [
  ['admin/pages', 'page', 'Pages'],
  ['admin/products', 'product', 'Products'],
  ['admin/legacy', 'code', 'Legacy page'],
];

/** The start of every admin document: the kit's three tags, and the demo's own styles. */
export function head(title: string, extra: Markup | '' = ''): Markup {
  return html`<head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <base href="/" />
    <title>${title}</title>
    <link rel="icon" href="_resources/demo/logo.svg" />
    <link rel="stylesheet" href="_resources/kit/cms-elements.css" />
    <link rel="stylesheet" href="_resources/demo/admin.css" />
    <script src="_resources/kit/cms-elements.js"></script>
    <script src="_resources/kit/cms-legacy-bridge.js"></script>
    ${extra}
  </head>`;
}

export function layout(c: Ctx, screen: Screen): Markup {
  return html`<!doctype html>
    <html lang="en">
      ${head(screen.title)}
      <body class="admin">
        <nav aria-label="Sections">
          ${sections.map(
            ([url, name, label]) =>
              html`<a href="${url}" aria-current="${c.req.path.startsWith(`/${url}`)}"
                >${icon(name)}${label}</a
              >`,
          )}
        </nav>
        ${screen.fragments.Content} ${screen.preview}
      </body>
    </html>`;
}
