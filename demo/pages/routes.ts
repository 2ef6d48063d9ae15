import { Hono } from 'hono';
import type { Ctx, Env } from '../http/env.js';
import { postedForm } from '../http/guards.js';
import { found, isAjax, redirectTo, setStatus, showScreen } from '../http/replies.js';
import { renderPage } from '../site/routes.js';
import { pageScreen } from './edit-view.js';
import { contentOf, errorsIn, postedValues } from './form-values.js';
import {
  createPage,
  deletePage,
  draftPages,
  editUrl,
  livePages,
  fileIdsOf,
  publishPage,
  revertPage,
  savePage,
  unpublishPage,
  type DraftPage,
} from './repository.js';
import { treeView } from './tree-view.js';

const blankContent = {
  title: '',
  segment: '',
  summary: '',
  content: '',
  contact_email: '',
  banner_id: null,
  gallery: '',
};
const newPage: DraftPage = { ...blankContent, id: 0, parent_id: null, kind: 'page', status: 'draft' };

async function requestedPage(c: Ctx): Promise<DraftPage> {
  const wanted = c.req.param('id');
  if (wanted === 'new') return newPage;
  return found(
    (await draftPages(c.var.db)).find(({ id }) => id === Number(wanted)),
    'page',
  );
}

async function showResult(c: Ctx, status: string, id: number): Promise<Response> {
  setStatus(c, status);
  const staysOnScreen = isAjax(c) && c.req.param('id') !== 'new';
  return staysOnScreen
    ? showScreen(c, await pageScreen(c, await requestedPage(c)))
    : redirectTo(c, editUrl(id));
}

/** Unpublishing saves too, since the form that comes back replaces what the editor has typed. */
async function save(c: Ctx, page: DraftPage, form: FormData): Promise<Response> {
  const values = postedValues(form, page);
  const errors = await errorsIn(c.var.files, page, values);
  if (Object.keys(errors).length) return showScreen(c, await pageScreen(c, page, values, errors));

  const [publishes, unpublishes] = [form.has('action_publish'), form.has('action_unpublish')];
  const { files } = c.var;
  // First, so that a published page never shows a picture that is not.
  if (publishes)
    await files.change(async () => {
      for (const file of await files.find(fileIdsOf(contentOf(values)))) await files.publish(file);
    });
  const parent_id = Number(values.ParentID) || null;
  const id = await c.var.db.transaction().execute(async (db) => {
    const savedId = page.id || (await createPage(db, contentOf(values), parent_id));
    if (page.id) await savePage(db, page.id, { ...contentOf(values), parent_id });
    if (publishes) await publishPage(db, savedId);
    if (unpublishes) await unpublishPage(db, savedId);
    return savedId;
  });
  return showResult(
    c,
    `${publishes ? 'Published' : unpublishes ? 'Unpublished' : 'Saved'} “${values.Title}”`,
    id,
  );
}

async function submit(c: Ctx): Promise<Response> {
  const { db } = c.var;
  const [form, page] = [await postedForm(c), await requestedPage(c)];
  if (form.has('action_rollback')) {
    const live = found(
      (await livePages(db)).find(({ id }) => id === page.id),
      'published page',
    );
    await revertPage(db, page.id);
    return showResult(c, `Reverted “${live.title}” to what is published`, page.id);
  }
  if (!form.has('action_delete')) return save(c, page, form);
  if (page.kind !== 'page') return c.text('The home page and the shop cannot be deleted.', 409);
  await db.transaction().execute((transaction) => deletePage(transaction, page));
  setStatus(c, `Deleted “${page.title}”`);
  return redirectTo(c, 'admin/pages');
}

/** The draft page as it would be with the posted input. Nothing is stored. */
async function showUnsaved(c: Ctx): Promise<Response> {
  const page = await requestedPage(c);
  const unsaved = { ...page, ...contentOf(postedValues(await postedForm(c), page)), segment: page.segment };
  const pages = (await draftPages(c.var.db)).map((other) => (other.id === page.id ? unsaved : other));
  return c.html(await renderPage(c.var, { pages, stage: 'Stage' }, unsaved));
}

export const pageRoutes = new Hono<Env>()
  .get('/', async (c) => c.redirect(`/${editUrl((await draftPages(c.var.db))[0]!.id)}`))
  .get('/treeview', async (c) => c.html(treeView(await draftPages(c.var.db))))
  .get('/list', async (c) => c.json((await draftPages(c.var.db)).map(({ id, title }) => ({ id, title }))))
  .get('/embed', (c, next) => c.var.embeds.handler(c, next))
  .get('/edit/show/:id', async (c) => showScreen(c, await pageScreen(c, await requestedPage(c))))
  .post('/edit/EditForm/:id', submit)
  .post('/live-preview/:id', showUnsaved);
