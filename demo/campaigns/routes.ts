import { found, postedForm, redirectTo, setStatus, textField, type Campaign } from 'cms-elements/server';
import { Hono } from 'hono';
import type { Ctx, Env } from '../http/env.js';
import { show } from '../views/layout.js';
import { campaignScreen, campaignUrl, listScreen } from './views.js';

const longestName = 200;

const requested = async (c: Ctx): Promise<Campaign> =>
  found(await c.var.campaigns.get(Number(c.req.param('id'))), 'campaign');

async function create(c: Ctx): Promise<Response> {
  const name = textField(await postedForm(c), 'Name');
  if (!name || name.length > longestName)
    return show(
      c,
      await listScreen(c, name, { Name: `Give the campaign a name of up to ${longestName} characters.` }),
    );
  const { id } = await c.var.campaigns.create(name, c.var.session.user);
  setStatus(c, `Created “${name}”`);
  return redirectTo(c, campaignUrl(id));
}

async function change(c: Ctx): Promise<Response> {
  const [{ campaigns, session }, form, { id, name }] = [c.var, await postedForm(c), await requested(c)];
  if (form.has('action_delete')) {
    await campaigns.delete(id, session.user);
    setStatus(c, `Deleted “${name}”`);
    return redirectTo(c, 'admin/campaigns');
  }
  if (form.has('action_publish')) await campaigns.publish(id, session.user);
  else
    await campaigns.removeObject(id, { table: 'pages', id: Number(textField(form, 'remove')) }, session.user);
  setStatus(c, form.has('action_publish') ? `Published “${name}”` : 'Removed from the campaign');
  return show(c, await campaignScreen(c, await requested(c)));
}

export const campaignRoutes = new Hono<Env>()
  .get('/', async (c) => show(c, await listScreen(c)))
  .post('/', create)
  .get('/show/:id', async (c) => show(c, await campaignScreen(c, await requested(c))))
  .post('/show/:id', change);
