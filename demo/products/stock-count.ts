// A plain table with an input in each row, as any back end could render it. The grid does the rest in the browser.
import {
  isAjax,
  postedForm,
  redirectTo,
  Refusal,
  setStatus,
  textField,
  validationResult,
} from 'cms-elements/server';
import { Hono } from 'hono';
import { html } from 'hono/html';
import type { Product } from '../database/schema.js';
import type { Ctx, Env } from '../http/env.js';
import { tokenInput } from '../views/fields.js';
import { alternatingButton, breadcrumbs, editForm } from '../views/form-parts.js';
import { show, type Screen } from '../views/layout.js';
import { formatDay, formatPrice, type Markup } from '../views/markup.js';

const url = 'admin/products/stock';

const allProducts = (c: Ctx): Promise<Product[]> =>
  c.var.db.selectFrom('products').selectAll().orderBy('position').execute();

function row({ id, title, code, price_cents, added, stock }: Product): Markup {
  return html`<tr data-id="${id}">
    <td class="col-Title">${title}</td>
    <td class="col-Code">${code}</td>
    <td class="grid-field__col-number">${formatPrice(price_cents)}</td>
    <td class="col-Added">${formatDay(added)}</td>
    <td>
      <input
        class="text count"
        type="number"
        name="Stock[${id}]"
        value="${stock}"
        min="0"
        max="9999999"
        required
        aria-label="Count of ${title}"
      /><input type="hidden" name="Was[${id}]" value="${stock}" class="no-change-track" />
    </td>
  </tr>`;
}

async function screen(c: Ctx): Promise<Screen> {
  const Breadcrumbs = breadcrumbs('Stock count');
  const CurrentForm = editForm(
    { id: 'Form_Stock', action: url },
    html`<div class="cms-content-fields">
        <cms-grid-field name="stock" exportable>
          <table>
            <thead>
              <tr>
                <th>Title</th>
                <th>Code</th>
                <th class="grid-field__col-number">Price</th>
                <th>Added</th>
                <th>Counted</th>
              </tr>
            </thead>
            <tbody>
              ${(await allProducts(c)).map(row)}
            </tbody>
          </table>
        </cms-grid-field>
      </div>
      <div class="cms-content-actions">
        ${tokenInput(c.var.session.token)}
        ${alternatingButton('action_save', 'save', ['Save', 'Saved'], true)}
      </div>`,
  );
  const Content = html`<main class="cms-content list-screen" data-pjax-fragment="Content">
    <div class="cms-content-header">${Breadcrumbs}</div>
    ${CurrentForm}
  </main>`;
  return {
    title: 'Stock count',
    fragments: { Content, CurrentForm, Breadcrumbs, ValidationResult: validationResult({}) },
  };
}

/** Only those that the editor has changed. Resolves with how many they are. */
async function storeCounts(c: Ctx, form: FormData): Promise<number> {
  let changed = 0;
  for (const { id, title, stock } of await allProducts(c)) {
    const [counted, was] = [textField(form, `Stock[${id}]`), textField(form, `Was[${id}]`) || String(stock)];
    if (!form.has(`Stock[${id}]`) || counted === was || counted === String(stock)) continue;
    if (!/^\d{1,7}$/.test(counted)) throw new Refusal(`The count of “${title}” must be a whole number.`, 422);
    if (was !== String(stock))
      throw new Refusal(
        `Someone else has changed the stock of “${title}” to ${stock} meanwhile. Reload the page.`,
        409,
      );
    await c.var.db
      .updateTable('products')
      .set({ stock: Number(counted) })
      .where('id', '=', id)
      .execute();
    changed++;
  }
  return changed;
}

async function save(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  const changed = await c.var.db.transact(() => storeCounts(c, form));
  setStatus(c, `Changed the stock of ${changed} ${changed === 1 ? 'product' : 'products'}`);
  return isAjax(c) ? show(c, await screen(c)) : redirectTo(c, url);
}

export const stockRoutes = new Hono<Env>().get('/', async (c) => show(c, await screen(c))).post('/', save);
