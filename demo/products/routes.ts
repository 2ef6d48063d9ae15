import { found, isAjax, postedForm, redirectTo, setStatus } from 'cms-elements/server';
import { Hono } from 'hono';
import type { Product } from '../database/schema.js';
import type { Ctx, Env } from '../http/env.js';
import { errorsIn, postedValues, recordOf } from './form-values.js';
import { productGrid } from './grid.js';
import { handleListAction } from './list-actions.js';
import { errorsInRelations, postedRelations, setRelations, suggestProducts } from './relations.js';
import { deleteProduct, findProduct, itemUrl, listUrl, saveProduct } from './repository.js';
import { stockRoutes } from './stock-count.js';
import { listQuery, listScreen, productScreen } from './views.js';
import { show } from '../views/layout.js';

/** Undefined for a product that is yet to be created. */
async function requestedProduct(c: Ctx): Promise<Product | undefined> {
  const id = c.req.param('id');
  return id === 'new' ? undefined : found(await findProduct(c.var.db, Number(id)), 'product');
}

async function submit(c: Ctx): Promise<Response> {
  const { db } = c.var;
  const [form, product] = [await postedForm(c), await requestedProduct(c)];
  if (product && form.has('action_doDelete')) {
    await deleteProduct(db, product);
    setStatus(c, `Deleted “${product.title}”`);
    return redirectTo(c, listUrl + listQuery(c));
  }

  const [values, relations] = [postedValues(form), postedRelations(form)];
  const errors = { ...(await errorsIn(db, product, values)), ...(await errorsInRelations(db, relations)) };
  if (Object.keys(errors).length) return show(c, await productScreen(c, product, values, errors, relations));
  const saved = await db.transact(async () => {
    const record = await saveProduct(db, product, recordOf(values));
    await setRelations(db, record.id, relations);
    return record;
  });
  setStatus(c, `Saved “${saved.title}”`);
  if (product && isAjax(c)) return show(c, await productScreen(c, saved));
  return redirectTo(c, `${itemUrl(saved.id)}/edit${listQuery(c)}`);
}

const item = '/EditForm/field/products/item/:id';

export const productRoutes = new Hono<Env>()
  .get('/', async (c) => show(c, listScreen(c, await productGrid.render(c))))
  .on(['GET', 'POST'], '/EditForm/field/products', productGrid.handle)
  .get('/options', async (c) =>
    c.json(await suggestProducts(c.var.db, c.req.query('term') ?? '', Number(c.req.query('except')))),
  )
  .post('/actions', handleListAction)
  .route('/stock', stockRoutes)
  .on('GET', [item, `${item}/edit`], async (c) => show(c, await productScreen(c, await requestedProduct(c))))
  .post(`${item}/ItemEditForm`, submit);
