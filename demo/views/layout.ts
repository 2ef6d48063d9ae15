import { showScreen, type Screen as ScreenOf } from 'cms-elements/server';
import { html } from 'hono/html';
import type { Ctx } from '../http/env.js';
import { tokenInput } from './fields.js';
import { icon, type IconName, type Markup } from './markup.js';

export type Screen = ScreenOf<Markup>;

export const kitTags = html`<meta name="cms-sign-in" content="CMSSecurity/login" />
  <script src="_resources/kit/cms-elements.js"></script>
  <script src="_resources/kit/cms-legacy-bridge.js"></script>`;

/** Plain scripts, as modules would bring them. */
const moduleScripts = [
  'jquery/jquery.min',
  'kit/cms-entwine',
  ...['page-tree', 'preview-sizes', 'character-counter', 'length-checker', 'confirming-button'].map(
    (name) => `demo/${name}`,
  ),
].map((name) => `/_resources/${name}.js`);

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

function menu(c: Ctx, extra: unknown[]): Markup {
  return html`<cms-menu>
    <div class="cms-menu__item brand">
      <img src="_resources/demo/logo.svg" alt="" width="28" height="28" /><span class="text">Long Bench</span>
    </div>
    <ul>
      <li><a href="admin/pages">${label('page', 'Pages')}</a></li>
      <li><a href="admin/campaigns">${label('campaign', 'Campaigns')}</a></li>
      <li><a href="admin/files">${label('picture', 'Files')}</a></li>
      <li><a href="admin/products">${label('product', 'Products')}</a></li>
      <li><a href="admin/products/stock">${label('clipboard', 'Stock count')}</a></li>
      <li><a href="admin/sales">${label('chart', 'Sales')}</a></li>
      <li><a href="admin/gallery" class="no-ajax">${label('tiles', 'Gallery')}</a></li>
      <li><a href="admin/legacy" class="no-ajax">${label('code', 'Legacy page')}</a></li>
      <li><a href="/" target="_blank">${label('external', 'View site')}</a></li>
    </ul>
    ${extra}
    <form slot="footer" method="post" action="Security/logout">
      ${tokenInput(c.var.session.token)}
      <button class="cms-menu__item" title="Sign out" data-sign-out>${label('signOut', 'Sign out')}</button>
    </form>
  </cms-menu>`;
}

async function layout(c: Ctx, screen: Screen): Promise<string> {
  const { requirements, flusher, shell } = c.var;
  requirements.combineFiles('modules.js', moduleScripts, { inHead: true });
  requirements.javascript(flusher.scriptUrl, { async: true });
  await shell.extend('onLayout', c);
  return html`<!doctype html>
    <html lang="en">
      ${head(screen.title, kitTags)}
      <body>
        <cms-container
          user="${c.var.session.user.id}"
          min-content-width="660"
          min-preview-width="380"
          prefetch
        >
          ${menu(c, await shell.extend('extraMenu', c))} ${screen.fragments.Content}
          <cms-preview-panel role="complementary" aria-label="Preview" click-to-edit></cms-preview-panel>
        </cms-container>
      </body>
    </html>`;
}

export const show = (c: Ctx, screen: Screen): Promise<Response> =>
  showScreen(c, screen, () => layout(c, screen));
