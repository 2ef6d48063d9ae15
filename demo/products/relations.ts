// A product's related products and tags.
import { fold } from 'cms-elements/csv';
import { isId, storable } from 'cms-elements/server';
import type { Database, Product } from '../database/schema.js';
import type { Errors } from '../views/fields.js';
import { matchingProducts } from './repository.js';

export interface Relations {
  related: number[];
  /** By title. One that is not known yet is created. */
  tags: string[];
}

const [mostRelations, longestTag, mostSuggested] = [50, 40, 30];

export function postedRelations(form: FormData): Relations {
  const texts = (name: string): string[] => form.getAll(name).map((each) => storable(String(each)).trim());
  return { related: [...new Set(texts('Related').map(Number))], tags: texts('Tags').filter(Boolean) };
}

export async function relationsOf(db: Database, id: number): Promise<Relations> {
  const related = await db
    .selectFrom('related_products')
    .select('related_id')
    .where('product_id', '=', id)
    .execute();
  const tags = await db
    .selectFrom('product_tags')
    .innerJoin('tags', 'tags.id', 'tag_id')
    .select('title')
    .where('product_id', '=', id)
    .execute();
  return { related: related.map((row) => row.related_id), tags: tags.map(({ title }) => title) };
}

export async function productsWith(db: Database, ids: number[]): Promise<Product[]> {
  const wanted = [0, ...ids.filter(isId).slice(0, 2 * mostRelations)];
  return db.selectFrom('products').selectAll().where('id', 'in', wanted).orderBy('title').execute();
}

export async function allTags(db: Database): Promise<string[]> {
  return (await db.selectFrom('tags').select('title').orderBy('key').execute()).map(({ title }) => title);
}

/** The answer to a picker's search. */
export async function suggestProducts(db: Database, term: string, except: number): Promise<object> {
  const products = await matchingProducts(db, { q: term })
    .where('id', '!=', isId(except) ? except : 0)
    .orderBy('position')
    .limit(mostSuggested + 1)
    .execute();
  const options = products.slice(0, mostSuggested).map(({ id, title }) => ({ value: id, label: title }));
  return { options, more: products.length > mostSuggested };
}

export async function errorsInRelations(db: Database, { related, tags }: Relations): Promise<Errors> {
  const errors: Errors = {};
  if (related.length > mostRelations) errors.Related = `Choose at most ${mostRelations} products.`;
  else if ((await productsWith(db, related)).length < related.length)
    errors.Related = 'A related product has been deleted meanwhile. Save again to go on without it.';
  if (tags.length > mostRelations) errors.Tags = `Use at most ${mostRelations} tags.`;
  if (tags.some((tag) => tag.length > longestTag))
    errors.Tags = `A tag has at most ${longestTag} characters.`;
  return errors;
}

export async function setRelations(
  db: Database,
  product_id: number,
  { related, tags }: Relations,
): Promise<void> {
  for (const table of ['related_products', 'product_tags'] as const)
    await db.deleteFrom(table).where('product_id', '=', product_id).execute();
  for (const related_id of related)
    await db.insertInto('related_products').values({ product_id, related_id }).execute();
  for (const [key, title] of new Map(tags.map((tag) => [fold(tag), tag]))) {
    const { id: tag_id } = await db
      .insertInto('tags')
      .values({ key, title })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ key }))
      .returning('id')
      .executeTakeFirstOrThrow();
    await db.insertInto('product_tags').values({ product_id, tag_id }).execute();
  }
}
