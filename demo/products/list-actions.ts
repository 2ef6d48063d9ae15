// What the grid posts to its `action-url`.
import { found, jsonList, postedForm, Refusal, setStatus, textField } from 'cms-elements/server';
import type { BulkAction } from 'cms-elements';
import type { Row } from 'cms-elements/csv';
import type { Product } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { editableColumns } from './columns.js';
import { errorsIn, recordOf, valuesOf } from './form-values.js';
import { productGrid } from './grid.js';
import { importProducts } from './import.js';
import { deleteProduct, findProduct, moveProduct, saveProduct } from './repository.js';

export const bulkActions: BulkAction[] = [
  { name: 'activate', title: 'Activate' },
  { name: 'pause', title: 'Pause' },
  { name: 'delete', title: 'Delete', danger: true, confirm: 'This cannot be undone.' },
];

const refuse = (message: string): Refusal => new Refusal(message);

async function postedProduct(c: Ctx, form: FormData): Promise<Product> {
  return found(await findProduct(c.var.db, Number(textField(form, 'id'))), 'product');
}

async function edit(c: Ctx, form: FormData): Promise<void> {
  const [product, column] = [await postedProduct(c, form), textField(form, 'column')];
  if (!editableColumns.includes(column)) throw refuse(`${column} cannot be edited in the list.`);
  const values = { ...valuesOf(product), [column]: textField(form, 'value') };
  const [error] = Object.values(await errorsIn(c.var.db, product, values));
  if (error) throw refuse(error);
  await saveProduct(c.var.db, product, recordOf(values));
}

async function move(c: Ctx, form: FormData): Promise<void> {
  const position = textField(form, 'position');
  if (!/^\d{1,9}$/.test(position)) throw refuse('position must be a whole number.');
  await c.var.db.transact(async () => moveProduct(c.var.db, await postedProduct(c, form), Number(position)));
}

async function changeAll(c: Ctx, form: FormData, status: Product['status'] | 'Deleted'): Promise<void> {
  const ids = new Set(jsonList(form, 'ids').map(Number));
  const { db } = c.var;
  const count = await db.transact(async () => {
    const products = (await db.selectFrom('products').selectAll().execute()).filter(({ id }) => ids.has(id));
    for (const product of products) {
      await (status === 'Deleted'
        ? deleteProduct(db, product)
        : saveProduct(db, product, { ...recordOf(valuesOf(product)), status }));
    }
    return products.length;
  });
  setStatus(c, `${count} ${count === 1 ? 'product is' : 'products are'} now ${status.toLowerCase()}`);
}

const handlers: Record<string, (c: Ctx, form: FormData) => Promise<unknown>> = {
  edit: (c, form) => c.var.db.transact(() => edit(c, form)),
  move,
  activate: (c, form) => changeAll(c, form, 'Active'),
  pause: (c, form) => changeAll(c, form, 'Paused'),
  delete: (c, form) => changeAll(c, form, 'Deleted'),
  ids: async (c) => (await productGrid.allRows(c)).map(({ id }) => id),
  rows: async (c) => (await productGrid.allRows(c)).map(valuesOf),
  import: (c, form) =>
    importProducts(c.var.db, jsonList(form, 'rows') as Row[], jsonList(form, 'lines').map(Number)),
};

export async function handleListAction(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  const action = textField(form, 'action');
  if (!Object.hasOwn(handlers, action)) throw refuse(`The list has no action called “${action}”.`);
  return c.json((await handlers[action]!(c, form)) ?? {});
}
