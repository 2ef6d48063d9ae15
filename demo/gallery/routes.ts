// Each element at work on a plain page, beside its markup. public/gallery.js copies that.
import { setStatus } from 'cms-elements/server';
import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import type { Ctx, Env } from '../http/env.js';
import { tokenInput } from '../views/fields.js';
import { head, kitTags } from '../views/layout.js';
import type { Markup } from '../views/markup.js';
import { examples, type Example } from './examples.js';

const languages = { en: 'English', de: 'Deutsch', fr: 'Français', es: 'Español', ar: 'العربية' };

const assets = html`<link rel="stylesheet" href="_resources/demo/plain-page.css" />
  <link rel="stylesheet" href="_resources/demo/gallery.css" />
  <script defer src="_resources/demo/gallery.js"></script>
  <script defer src="admin/gallery/examples.js"></script>`;

const schema = {
  action: '/admin/gallery/schema',
  method: 'POST',
  fields: [
    { name: 'Name', title: 'Your name', schemaType: 'Text', validation: { required: true } },
    { name: 'Letter', title: 'Send me the newsletter', schemaType: 'Boolean' },
  ],
  actions: [{ name: 'action_send', title: 'Send', component: 'FormAction' }],
};

/** The examples store nothing. */
const notice = 'Received. The gallery keeps none of it.';

function exampleView({ tag, summary, markup, script }: Example, token: Markup): Markup {
  const [before, after] = markup.split(/(?=<\/form>)/);
  const source = script ? `${markup}\n<script>\n${script.replace(/^/gm, '  ')}\n</script>` : markup;
  return html`<section id="${tag}">
    <div class="about" lang="en" dir="ltr">
      <h2>${tag}</h2>
      <p>${summary}</p>
    </div>
    <div class="live">${raw(before)}${after && html`${token}${raw(after)}`}</div>
    <div class="source" lang="en" dir="ltr">
      <pre tabindex="0" role="group" aria-label="Markup of ${tag}">${source}</pre>
      <button type="button" aria-label="Copy the markup of ${tag}">Copy</button>
    </div>
  </section>`;
}

function showGallery(c: Ctx): Response | Promise<Response> {
  const language = Object.keys(languages).find((each) => each === c.req.query('lang')) ?? 'en';
  const languageLink = ([code, name]: [string, string]): Markup =>
    html`<a href="admin/gallery?lang=${code}" lang="${code}" aria-current="${String(code === language)}"
      >${name}</a
    >`;
  return c.html(
    html`<!doctype html>
      <html lang="${language}" dir="${language === 'ar' ? 'rtl' : 'ltr'}">
        ${head('Gallery', html`${kitTags}${assets}`)}
        <body class="plain-page gallery">
          <header lang="en" dir="ltr">
            <a class="back" href="admin">Admin</a>
            <h1>Gallery</h1>
            <nav aria-label="Language of the elements">${Object.entries(languages).map(languageLink)}</nav>
          </header>
          <main>
            ${c.req.query('saved') && html`<p data-saved lang="en">${notice}</p>`}
            ${examples.map((each) => exampleView(each, tokenInput(c.var.session.token)))}
          </main>
        </body>
      </html>`,
  );
}

export const galleryRoutes = new Hono<Env>()
  .get('/', showGallery)
  .get('/examples.js', (c) =>
    c.body(examples.flatMap(({ script }) => script ?? []).join('\n'), 200, {
      'Content-Type': 'text/javascript',
    }),
  )
  .get('/schema', (c) => c.json({ schema }))
  .post('/schema', (c) => {
    setStatus(c, notice);
    return c.json({ schema });
  })
  .post('/note', (c) => c.redirect('/admin/gallery?saved=1', 303))
  .post('/save', (c) => {
    setStatus(c, notice);
    return c.body(null, 204);
  });
