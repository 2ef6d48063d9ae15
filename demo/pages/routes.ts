import { Hono } from 'hono';
import type { Ctx, Env } from '../http/env.js';
import { postedForm } from '../http/guards.js';
import { found, isAjax, redirectTo, setStatus, showScreen } from '../http/replies.js';
import { contentOf, errorsIn, postedValues } from './form-values.js';
import { draftPages, editUrl, publishPage, savePage, type DraftPage } from './repository.js';
import { pageScreen } from './views.js';

async function requestedPage(c: Ctx): Promise<DraftPage> {
  const pages = await draftPages(c.var.db);
  return found(
    pages.find(({ id }) => id === Number(c.req.param('id'))),
    'page',
  );
}

async function submit(c: Ctx): Promise<Response> {
  const [form, page] = [await postedForm(c), await requestedPage(c)];
  const values = postedValues(form, page);
  const errors = await errorsIn(c.var.db, page, values);
  if (Object.keys(errors).length) return showScreen(c, await pageScreen(c, page, values, errors));

  const publishes = form.has('action_publish');
  await c.var.db.transaction().execute(async (db) => {
    await savePage(db, page.id, contentOf(values));
    if (publishes) await publishPage(db, page.id);
  });
  setStatus(c, `${publishes ? 'Published' : 'Saved'} “${values.Title}”`);
  return isAjax(c)
    ? showScreen(c, await pageScreen(c, await requestedPage(c)))
    : redirectTo(c, editUrl(page.id));
}

export const pageRoutes = new Hono<Env>()
  .get('/', async (c) => c.redirect(`/${editUrl((await draftPages(c.var.db))[0]!.id)}`))
  .get('/edit/show/:id', async (c) => showScreen(c, await pageScreen(c, await requestedPage(c))))
  .post('/edit/EditForm/:id', submit);
