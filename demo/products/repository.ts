import { isId, type Filters } from 'cms-elements/server';
import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database, Product, Tables } from '../database/schema.js';
import { matchesSearch, searchText } from '../database/search.js';

export type ProductFields = Omit<Product, 'id' | 'position' | 'search_text'>;

export function matchingProducts(
  db: Database,
  { q = '', Status, Featured }: Filters,
): SelectQueryBuilder<Tables, 'products', Product> {
  return db
    .selectFrom('products')
    .selectAll()
    .where(matchesSearch(q))
    .$if(Boolean(Status), (query) => query.where('status', '=', Status as Product['status']))
    .$if(Boolean(Featured), (query) => query.where('featured', '=', 1));
}

export async function countProducts(db: Database): Promise<number> {
  return (await db.selectFrom('product_count').select('total').executeTakeFirstOrThrow()).total;
}

/** A new product goes last. */
export function saveProduct(
  db: Database,
  product: Product | undefined,
  fields: ProductFields,
): Promise<Product> {
  const values = { ...fields, search_text: searchText(fields.title, fields.code, fields.status) };
  const position = sql<number>`(select coalesce(max(position), 0) + 1 from products)`;
  const write = product
    ? db.updateTable('products').set(values).where('id', '=', product.id).returningAll()
    : db
        .insertInto('products')
        .values({ ...values, position })
        .returningAll();
  return write.executeTakeFirstOrThrow();
}

/** Puts a product at a place in the whole list, counting from 0. */
export async function moveProduct(
  db: Database,
  { id, position: from }: Product,
  place: number,
): Promise<void> {
  const target = await db
    .selectFrom('products')
    .select('position')
    .orderBy('position')
    .limit(1)
    .offset(place)
    .executeTakeFirst();
  const to = target?.position ?? from;
  await db
    .updateTable('products')
    .set({ position: sql`case when id = ${id} then ${to} else position + ${Math.sign(from - to)} end` })
    .where((row) => row.between('position', Math.min(from, to), Math.max(from, to)))
    .execute();
}

export function findByCode(db: Database, code: string): Promise<Product | undefined> {
  return db.selectFrom('products').selectAll().where('code', '=', code).executeTakeFirst();
}

export async function findProduct(db: Database, id: unknown): Promise<Product | undefined> {
  if (!isId(id)) return undefined;
  return db.selectFrom('products').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function deleteProduct(db: Database, { id }: Product): Promise<void> {
  await db.deleteFrom('products').where('id', '=', id).execute();
}

export const listUrl = 'admin/products';
export const gridUrl = `${listUrl}/EditForm/field/products`;
export const itemUrl = (id: number | 'new'): string => `${gridUrl}/item/${id}`;
export const productUrl = ({ id }: Product, stage?: string): string =>
  `/products/${id}${stage ? `?stage=${stage}` : ''}`;
