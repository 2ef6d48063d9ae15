import { html } from 'hono/html';
import type { Ctx } from '../http/env.js';
import { tokenInput } from './fields.js';
import { icon, type IconName, type Markup } from './markup.js';

export interface Screen {
  title: string;
  /** `Content` is the whole panel. The others are parts of it, or have no place on the page. */
  fragments: { Content: Markup } & Record<string, Markup>;
}

export const kitTags = html`<meta name="cms-sign-in" content="CMSSecurity/login" />
  <script src="_resources/kit/cms-elements.js"></script>
  <script src="_resources/kit/cms-legacy-bridge.js"></script>`;

/** Plain scripts, as modules would bring them. */
const moduleTags = html`<script src="_resources/jquery/jquery.min.js"></script>
  <script src="_resources/kit/cms-entwine.js"></script>
  ${['preview-sizes', 'character-counter', 'length-checker', 'confirming-button'].map((name) => html`<script src="_resources/demo/${name}.js"></script>`)}`;

export function head(title: string, extra: Markup): Markup {
  return html`<head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <base href="/" />
    <title>${title}</title>
    <link rel="icon" href="_resources/demo/logo.svg" />
    <link rel="stylesheet" href="_resources/kit/cms-elements.css" />
    <link rel="stylesheet" href="_resources/demo/admin.css" />
    ${extra}
  </head>`;
}

const label = (name: IconName, text: string): Markup => html`${icon(name)}<span class="text">${text}</span>`;

function menu(c: Ctx): Markup {
  return html`<cms-menu>
    <div class="cms-menu__item brand">
      <img src="_resources/demo/logo.svg" alt="" width="28" height="28" /><span class="text">Long Bench</span>
    </div>
    <ul>
      <li><a href="admin/pages">${label('page', 'Pages')}</a></li>
      <li><a href="admin/files">${label('picture', 'Files')}</a></li>
      <li><a href="admin/products">${label('product', 'Products')}</a></li>
      <li><a href="admin/products/stock">${label('clipboard', 'Stock count')}</a></li>
      <li><a href="admin/sales">${label('chart', 'Sales')}</a></li>
      <li><a href="admin/legacy" class="no-ajax">${label('code', 'Legacy page')}</a></li>
      <li><a href="/" target="_blank">${label('external', 'View site')}</a></li>
    </ul>
    <form slot="footer" method="post" action="Security/logout">
      ${tokenInput(c.var.session.token)}
      <button class="cms-menu__item" title="Sign out" data-sign-out>${label('signOut', 'Sign out')}</button>
    </form>
  </cms-menu>`;
}

export function layout(c: Ctx, screen: Screen): Markup {
  return html`<!doctype html>
    <html lang="en">
      ${head(screen.title, html`${kitTags}${moduleTags}`)}
      <body>
        <cms-container
          user="${c.var.session.user_id}"
          min-content-width="660"
          min-preview-width="380"
          prefetch
        >
          ${menu(c)} ${screen.fragments.Content}
          <cms-preview-panel role="complementary" aria-label="Preview"></cms-preview-panel>
        </cms-container>
      </body>
    </html>`;
}
