import { sql } from 'kysely';
import type { Database, Product } from '../database/schema.js';
import { sortColumns, type GridView } from './grid-state.js';

export interface ProductPage {
  products: Product[];
  /** The view that was asked for, with its page brought within range. */
  view: GridView;
  offset: number;
  total: number;
  lastPage: number;
}

export async function pageOfProducts(db: Database, asked: GridView, pageSize: number): Promise<ProductPage> {
  const { total } = await db
    .selectFrom('products')
    .select(db.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  const lastPage = Math.max(1, Math.ceil(total / pageSize));
  const view = { ...asked, page: Math.min(asked.page, lastPage) };
  const offset = (view.page - 1) * pageSize;
  const products = await db
    .selectFrom('products')
    .selectAll()
    .orderBy(
      sql`${sql.ref(view.column ? sortColumns[view.column] : 'id')} collate nocase`,
      view.descending ? 'desc' : 'asc',
    )
    .orderBy('id')
    .limit(pageSize)
    .offset(offset)
    .execute();
  return { products, view, offset, total, lastPage };
}

export async function findProduct(db: Database, id: unknown): Promise<Product | undefined> {
  if (!Number.isSafeInteger(id)) return undefined;
  return db
    .selectFrom('products')
    .selectAll()
    .where('id', '=', id as number)
    .executeTakeFirst();
}

export async function deleteProduct(db: Database, { id }: Product): Promise<void> {
  await db.deleteFrom('products').where('id', '=', id).execute();
}

export const listUrl = 'admin/products';
export const gridUrl = `${listUrl}/EditForm/field/products`;
export const itemUrl = (id: number | 'new'): string => `${gridUrl}/item/${id}`;
export const productUrl = ({ id }: Product, stage?: string): string =>
  `/products/${id}${stage ? `?stage=${stage}` : ''}`;
