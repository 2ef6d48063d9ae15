import { HTTPException } from 'hono/http-exception';
import type { Ctx } from '../http/env.js';
import { textField } from '../http/guards.js';
import { found, setStatus } from '../http/replies.js';
import { asColumn, asFilters, asPage, type GridAction, type GridView } from './grid-state.js';
import { deleteProduct, findProduct } from './repository.js';

const restockCount = 10;

async function changeProduct(c: Ctx, actionName: GridAction['actionName'], id: unknown): Promise<void> {
  const { db } = c.var;
  const product = found(await findProduct(db, id), 'product');
  const update = db.updateTable('products').where('id', '=', product.id);
  if (actionName === 'deleterecord') {
    await deleteProduct(db, product);
  } else if (actionName === 'restock') {
    await update.set((row) => ({ stock: row('stock', '+', restockCount) })).execute();
    setStatus(c, `Added ${restockCount} to the stock of “${product.title}”`);
  } else {
    await update.set({ featured: actionName === 'feature' ? 1 : 0 }).execute();
    setStatus(c, `“${product.title}” is ${actionName === 'feature' ? 'now' : 'no longer'} featured`);
  }
}

/** Carries out a button's action, and gives the view to show afterwards. */
export async function applyAction(
  c: Ctx,
  view: GridView,
  { actionName, args }: Partial<GridAction>,
  form: FormData,
): Promise<GridView> {
  switch (actionName) {
    case undefined:
      return view;
    case 'sortasc':
    case 'sortdesc':
      return { ...view, column: asColumn(args?.SortColumn), descending: actionName === 'sortdesc', page: 1 };
    case 'filter':
    case 'reset':
      return { ...view, page: 1, filters: asFilters((name) => textField(form, `filter[products][${name}]`)) };
    case 'paginate':
      return { ...view, page: asPage(args?.page) };
    case 'feature':
    case 'unfeature':
    case 'restock':
    case 'deleterecord':
      await changeProduct(c, actionName, args?.RecordID);
      return view;
    default:
      throw new HTTPException(400, {
        message: `The grid has no action called ${JSON.stringify(actionName)}.`,
      });
  }
}
