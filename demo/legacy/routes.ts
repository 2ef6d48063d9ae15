// A page as an old admin has them: no shell, a hand-written form, and jQuery. public/legacy.js is its script.
import { Hono } from 'hono';
import { html } from 'hono/html';
import { pictureField } from '../files/views.js';
import type { Ctx, Env } from '../http/env.js';
import { stateLinks } from '../pages/edit-view.js';
import { productGridAt } from '../products/grid.js';
import { tokenInput } from '../views/fields.js';
import { head, kitTags } from '../views/layout.js';

const grid = productGridAt('admin/legacy/products', 5, false);

const scripts = html`<link rel="stylesheet" href="_resources/demo/plain-page.css" />
  <link rel="stylesheet" href="_resources/demo/legacy.css" />
  <script src="_resources/jquery/jquery.min.js"></script>
  <script src="_resources/demo/legacy.js"></script>`;

async function showPage(c: Ctx): Promise<Response> {
  const home = await c.var.pages.ofKind('home');
  return c.html(
    html`<!doctype html>
      <html lang="en">
        ${head('Legacy page', html`${kitTags}${scripts}`)}
        <body class="plain-page legacy">
          <header>
            <a class="back" href="admin">Admin</a>
            <h1>A legacy page</h1>
            <p>
              Three elements in a plain template, driven by
              <a href="_resources/demo/legacy.js">a short jQuery script</a>.
            </p>
          </header>
          <main>
            <div class="column">
              <section aria-labelledby="products-heading">
                <div class="heading">
                  <h2 id="products-heading">Products</h2>
                  <button type="button" id="reload-grid">Reload</button>
                </div>
                <cms-grid-field>${await grid.render(c)}</cms-grid-field>
              </section>
              <form
                id="home-form"
                method="post"
                action="admin/pages/edit/EditForm/${home.id}"
                aria-labelledby="home-heading"
              >
                <div class="heading">
                  <h2 id="home-heading">Home page</h2>
                  <button type="button" id="clear-banner">Clear banner</button>
                </div>
                <div class="card">
                  <label for="summary">Summary</label>
                  <input id="summary" name="Summary" value="${home.summary}" />
                  <label for="banner">Banner</label>
                  ${await pictureField(c.var.files, 'Banner', 'banner', home.banner_id ? [home.banner_id] : [])}
                  ${tokenInput(c.var.session.token)}
                  ${home.gallery.map((id) => html`<input type="hidden" name="Gallery[Files][]" value="${id}" />`)}
                  <button class="primary">Save draft</button>
                </div>
              </form>
            </div>
            <div class="column">
              <section aria-labelledby="preview-heading">
                <div class="heading">
                  <h2 id="preview-heading">Preview</h2>
                  <button type="button" data-size="mobile">Phone</button>
                  <button type="button" data-size="auto">Full width</button>
                </div>
                <cms-preview-panel click-to-edit>${stateLinks(home)}</cms-preview-panel>
              </section>
              <section aria-labelledby="log-heading">
                <div class="heading"><h2 id="log-heading">What jQuery hears</h2></div>
                <ol id="log" class="card" tabindex="0" aria-labelledby="log-heading"></ol>
              </section>
            </div>
          </main>
        </body>
      </html>`,
  );
}

export const legacyRoutes = new Hono<Env>().get('/', showPage).post('/products', grid.handle);
