import { found, isAjax, postedForm, redirectTo, setStatus, textField, texts } from 'cms-elements/server';
import { Hono } from 'hono';
import type { Product } from '../database/schema.js';
import type { Ctx, Env } from '../http/env.js';
import { errorsIn, postedValues, recordOf, valuesOf, type ProductValues } from './form-values.js';
import { productGrid } from './grid.js';
import { handleListAction } from './list-actions.js';
import { errorsInRelations, postedRelations, setRelations, suggestProducts } from './relations.js';
import { deleteProduct, findProduct, itemUrl, listUrl, saveProduct } from './repository.js';
import { stockRoutes } from './stock-count.js';
import { listQuery, listScreen, productScreen, stampOfProduct } from './views.js';
import type { Errors } from '../views/fields.js';
import { show, type Screen } from '../views/layout.js';

/** Undefined for a product that is yet to be created. */
async function requestedProduct(c: Ctx): Promise<Product | undefined> {
  const id = c.req.param('id');
  return id === 'new' ? undefined : found(await findProduct(c.var.db, Number(id)), 'product');
}

/** What to tell an editor who has opened the product before someone else saved it. */
async function conflictsIn(c: Ctx, product: Product | undefined, form: FormData): Promise<Errors> {
  const stamp = textField(form, 'Stamp');
  if (!product || !stamp || stamp === (await stampOfProduct(c.var.db, product))) return {};
  const posted = postedValues(form);
  const differences = Object.entries(valuesOf(product))
    .filter(([name, value]) => posted[name as keyof ProductValues] !== value)
    .map(([name, value]) => [name, `Their version has “${value}”.`]);
  return { '': `${texts.conflict} Do it again to overrule them.`, ...Object.fromEntries(differences) };
}

/** Resolves with the product as it is saved or was deleted, or else with the screen that refuses. */
async function carryOut(c: Ctx, form: FormData): Promise<Product | Screen> {
  const { db } = c.var;
  const product = await requestedProduct(c);
  const [values, relations] = [postedValues(form), postedRelations(form)];
  const conflicts = await conflictsIn(c, product, form);
  if (Object.keys(conflicts).length) return productScreen(c, product, values, conflicts, relations);
  if (product && form.has('action_doDelete')) return deleteProduct(db, product).then(() => product);
  const errors = { ...(await errorsIn(db, product, values)), ...(await errorsInRelations(db, relations)) };
  if (Object.keys(errors).length) return productScreen(c, product, values, errors, relations);
  const saved = await saveProduct(db, product, recordOf(values));
  await setRelations(db, saved.id, relations);
  return saved;
}

async function submit(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  const outcome = await c.var.db.transact(() => carryOut(c, form));
  if ('fragments' in outcome) return show(c, outcome);
  const isNew = c.req.param('id') === 'new';
  const isDeleted = !isNew && form.has('action_doDelete');
  setStatus(c, `${isDeleted ? 'Deleted' : 'Saved'} “${outcome.title}”`);
  if (isDeleted) return redirectTo(c, listUrl + listQuery(c));
  if (!isNew && isAjax(c)) return show(c, await productScreen(c, outcome));
  return redirectTo(c, `${itemUrl(outcome.id)}/edit${listQuery(c)}`);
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
