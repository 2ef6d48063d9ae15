import { textField } from 'cms-elements/server';
import { productStatuses, type Database, type Product } from '../database/schema.js';
import { lengthErrors, type Errors } from '../views/fields.js';
import { findByCode, type ProductFields } from './repository.js';

const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

const names = ['Title', 'Code', 'Price', 'Stock', 'Status', 'Added', 'Featured'] as const;

export type ProductValues = Record<(typeof names)[number], string>;

export function valuesOf(product: Product | undefined): ProductValues {
  return {
    Title: product?.title ?? '',
    Code: product?.code ?? '',
    Price: product ? (product.price_cents / 100).toFixed(2) : '',
    Stock: String(product?.stock ?? 0),
    Status: product?.status ?? 'Active',
    Added: product?.added ?? new Date().toISOString().slice(0, 10),
    Featured: product?.featured ? '1' : '',
  };
}

export function postedValues(form: FormData): ProductValues {
  return Object.fromEntries(names.map((name) => [name, textField(form, name)])) as ProductValues;
}

export function recordOf(values: ProductValues): ProductFields {
  return {
    title: values.Title,
    code: values.Code,
    price_cents: Math.round(Number(values.Price) * 100),
    stock: Number(values.Stock),
    status: values.Status as Product['status'],
    added: values.Added,
    featured: values.Featured ? 1 : 0,
  };
}

export async function errorsIn(
  db: Database,
  product: Product | undefined,
  values: ProductValues,
): Promise<Errors> {
  const errors = lengthErrors(values, { Title: 200, Code: 20 });
  const sameCode = await findByCode(db, values.Code);
  if (!values.Title) errors.Title = 'Give the product a title.';
  if (!values.Code) errors.Code = 'Give the product a code.';
  else if (sameCode && sameCode.id !== product?.id)
    errors.Code = `“${sameCode.title}” has that code already.`;
  if (!/^\d{1,7}(\.\d{1,2})?$/.test(values.Price)) errors.Price = 'Enter a price, such as 24.50.';
  if (!/^\d{1,7}$/.test(values.Stock)) errors.Stock = 'Enter a whole number, 0 or more.';
  if (!productStatuses.some((status) => status === values.Status)) errors.Status = 'Choose a status.';
  if (!isDay(values.Added)) errors.Added = 'Enter a date, such as 2026-03-24.';
  return errors;
}
