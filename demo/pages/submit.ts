// What the buttons of a page's form do.
import {
  isAjax,
  found,
  postedForm,
  redirectTo,
  Refusal,
  setStatus,
  textField,
  VersionConflict,
} from 'cms-elements/server';
import type { Page } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { show } from '../views/layout.js';
import { conflictErrors } from './history-view.js';
import { pageScreen } from './edit-view.js';
import { contentOf, errorsIn, fieldNames, postedValues, valuesOf } from './form-values.js';
import { editUrl, pageRef, type DraftPage } from './repository.js';

const blankContent = {
  title: '',
  segment: '',
  summary: '',
  content: '',
  contact_email: '',
  banner_id: null,
  gallery: [],
};
const newPage: DraftPage = {
  ...blankContent,
  id: 0,
  parent_id: null,
  position: 0,
  kind: 'page',
  status: 'draft',
};

export async function requestedPage(c: Ctx): Promise<DraftPage> {
  const wanted = c.req.param('id');
  if (wanted === 'new') return { ...newPage, parent_id: Number(c.req.query('parent')) || null };
  // The version first: were it newer than the page, a save in between would go unnoticed.
  const version = await c.var.pages.history.numberOf(Number(wanted));
  const [member] = await c.var.versioning.withOwned([pageRef({ id: Number(wanted) })]);
  return { ...(found(member, 'page').draft as unknown as Page), status: member!.status, version };
}

const versionIn = (form: FormData): number | undefined =>
  /^\d{1,9}$/.test(textField(form, 'Version')) ? Number(form.get('Version')) : undefined;

async function showResult(c: Ctx, status: string, id: number): Promise<Response> {
  setStatus(c, status);
  const staysOnScreen = isAjax(c) && c.req.param('id') !== 'new';
  return staysOnScreen ? show(c, await pageScreen(c, await requestedPage(c))) : redirectTo(c, editUrl(id));
}

/** Resolves with what to tell the editor. */
async function followSave(c: Ctx, page: Page, action: string, number: number): Promise<string> {
  const { versioning, campaigns, pages } = c.var;
  const { user } = c.var.session;
  if (action === 'publish' || action === 'unpublish') {
    await versioning[action](pageRef(page), { author: user.name });
    return `${action === 'publish' ? 'Published' : 'Unpublished'} “${page.title}”`;
  }
  if (action === 'addToCampaign') {
    const campaign = number
      ? found(await campaigns.get(number), 'campaign')
      : await campaigns.create(page.title, user);
    await campaigns.addObject(campaign.id, pageRef(page), user);
    return `Added to the campaign “${campaign.name}”`;
  }
  return String((await pages.table.runAction(action, c, page))?.result ?? `Saved “${page.title}”`);
}

/** Every other action saves first, since the form that comes back replaces what the editor has typed. */
async function save(
  c: Ctx,
  page: DraftPage,
  form: FormData,
  action: string,
  number: number,
): Promise<Response> {
  const { db, pages, session } = c.var;
  const [values, added] = [postedValues(form, page), {} as Record<string, unknown>];
  const version = versionIn(form);
  await pages.table.extend('updateFromForm', added, form);
  const refuse = async (errors: Record<string, string>, from = version): Promise<Response> =>
    show(c, await pageScreen(c, { ...page, ...added }, { values, errors, version: from }));
  try {
    const outcome = await db.transact(async () => {
      const errors = await errorsIn(c.var, page, values);
      if (Object.keys(errors).length) return { errors };
      const record = {
        ...contentOf(values),
        ...added,
        id: page.id,
        kind: page.kind,
        parent_id: Number(values.ParentID) || null,
      };
      const saved = await pages.table.save(record, { version, author: session.user.name });
      return { id: saved.id, status: await followSave(c, saved, action, number) };
    });
    return outcome.errors ? refuse(outcome.errors) : showResult(c, outcome.status, outcome.id);
  } catch (error) {
    if (!(error instanceof VersionConflict)) throw error;
    for (const column of error.untouched) {
      const field = fieldNames[column];
      if (field) values[field] = valuesOf(error.theirs.record as unknown as Page)[field];
      else added[column] = error.theirs.record[column];
    }
    // With their version, the editor's next save is a knowing one.
    return refuse(conflictErrors(error), error.theirs.version);
  }
}

export async function submit(c: Ctx): Promise<Response> {
  const { versioning, session } = c.var;
  const [form, page] = [await postedForm(c), await requestedPage(c)];
  const [, action = 'save', number = 0] =
    /^action_([a-z]+)(?:_(\d{1,9}))?$/im.exec([...form.keys()].join('\n')) ?? [];
  const options = { author: session.user.name, version: versionIn(form) };
  if (action === 'unpublish' && page.kind === 'home')
    throw new Refusal('The home page cannot be unpublished.', 409);
  switch (action) {
    case 'rollback':
      return showResult(
        c,
        `Reverted “${(await versioning.revert(pageRef(page), options)).title}” to what is published`,
        page.id,
      );
    case 'restore':
      await versioning.restore(pageRef(page), Number(number), options);
      return showResult(c, `Restored version ${number}`, page.id);
    case 'delete':
      if (page.kind !== 'page') throw new Refusal('The home page and the shop cannot be deleted.', 409);
      await versioning.archive(pageRef(page), options);
      setStatus(c, `Deleted “${page.title}”`);
      return redirectTo(c, 'admin/pages');
    default:
      return save(c, page, form, action, Number(number));
  }
}
