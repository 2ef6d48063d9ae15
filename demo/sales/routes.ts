// A long list that the grid fetches as JSON, a block at a time. public/sales.js sets its columns.
import { found, isId, postedForm, textField } from 'cms-elements/server';
import { Hono } from 'hono';
import { html } from 'hono/html';
import { matchesSearch } from '../database/search.js';
import type { Ctx, Env } from '../http/env.js';
import { tokenInput } from '../views/fields.js';
import { breadcrumbs } from '../views/form-parts.js';
import { searchTextOf } from './sample.js';
import { show } from '../views/layout.js';

const columns = ['id', 'day', 'product', 'town', 'quantity', 'total', 'note'] as const;
const [largestPart, longestNote] = [1000, 200];

function showList(c: Ctx): Promise<Response> {
  const Content = html`<main class="cms-content list-screen" data-pjax-fragment="Content">
    <div class="cms-content-header">${breadcrumbs('Sales')} ${tokenInput(c.var.session.token)}</div>
    <div class="cms-content-fields">
      <cms-grid-field
        id="sales"
        name="sales"
        src="admin/sales/rows"
        action-url="admin/sales/actions"
        adjustable
        exportable
      ></cms-grid-field>
    </div>
    <script src="_resources/demo/sales.js"></script>
  </main>`;
  return show(c, { title: 'Sales', fragments: { Content } });
}

async function sendRows(c: Ctx): Promise<Response> {
  const { offset = '0', limit = '100', search = '', sort = 'id', direction } = c.req.query();
  const column = columns.find((name) => name === sort);
  if (!column) return c.text(`sort must be one of: ${columns.join(', ')}.`, 400);
  if (![offset, limit].every((text) => /^\d{1,9}$/.test(text)))
    return c.text('offset and limit must be whole numbers.', 400);
  const matching = c.var.db.selectFrom('sales').where(matchesSearch(search));
  const { total } = await matching
    .select(c.var.db.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  const ordered = matching
    .select(columns)
    .orderBy(column, direction === 'desc' ? 'desc' : 'asc')
    .orderBy('id');
  return c.json({
    total,
    rows: await ordered
      .limit(Math.min(Number(limit), largestPart))
      .offset(Number(offset))
      .execute(),
  });
}

async function editNote(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  const [id, note] = [Number(textField(form, 'id')), textField(form, 'value')];
  if (textField(form, 'action') !== 'edit' || textField(form, 'column') !== 'note')
    return c.text('Only the note can be edited.', 400);
  if (note.length > longestNote) return c.text(`Use at most ${longestNote} characters.`, 400);
  const sale = found(
    await c.var.db
      .selectFrom('sales')
      .selectAll()
      .where('id', '=', isId(id) ? id : 0)
      .executeTakeFirst(),
    'sale',
  );
  await c.var.db
    .updateTable('sales')
    .set({ note, search_text: searchTextOf({ ...sale, note }) })
    .where('id', '=', id)
    .execute();
  return c.body(null, 204);
}

export const salesRoutes = new Hono<Env>()
  .get('/', showList)
  .get('/rows', sendRows)
  .post('/actions', editNote);
