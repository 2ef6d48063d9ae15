import { Grid, type GridColumn, type GridRowAction } from 'cms-elements/server';
import { html } from 'hono/html';
import { sql } from 'kysely';
import { productStatuses, type Product } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { badge, formatDay, formatPrice } from '../views/markup.js';
import { editableColumns, productColumns } from './columns.js';
import { valuesOf } from './form-values.js';
import { countProducts, deleteProduct, gridUrl, itemUrl, matchingProducts } from './repository.js';

const restockCount = 10;
const statusTones = { Active: 'good', Paused: 'warning', Retired: 'quiet' } as const;

/** Each order has an index. */
const looks: Record<string, Partial<GridColumn<Product>>> = {
  Title: { orderBy: sql`lower(title)`, cell: ({ title }) => title },
  Code: { orderBy: sql`lower(code)`, cell: ({ code }) => code },
  Price: {
    orderBy: 'price_cents',
    cell: (row) => formatPrice(row.price_cents),
    value: (row) => row.price_cents / 100,
  },
  Stock: { orderBy: 'stock', cell: ({ stock }) => stock },
  Status: {
    orderBy: 'status',
    cell: ({ status, featured }) =>
      html`${badge(status, statusTones[status])} ${featured ? badge('Featured', 'quiet') : ''}`,
    value: ({ status }) => status,
  },
  Added: { orderBy: 'added', cell: ({ added }) => formatDay(added) },
};

const featuring = (name: string, title: string, icon: string, featured: 0 | 1): GridRowAction<Product> => ({
  name,
  title,
  icon,
  appliesTo: (product) => product.featured !== featured,
  async run(product, c: Ctx) {
    await c.var.db.updateTable('products').set({ featured }).where('id', '=', product.id).execute();
    return `“${product.title}” is ${featured ? 'now' : 'no longer'} featured`;
  },
});

const actions: GridRowAction<Product>[] = [
  {
    name: 'restock',
    title: 'Restock',
    isButton: true,
    async run({ id, title }, c: Ctx) {
      await c.var.db
        .updateTable('products')
        .set((row) => ({ stock: row('stock', '+', restockCount) }))
        .where('id', '=', id)
        .execute();
      return `Added ${restockCount} to the stock of “${title}”`;
    },
  },
  featuring('feature', 'Feature', 'check-mark', 1),
  featuring('unfeature', 'Stop featuring', 'close', 0),
  {
    name: 'deleterecord',
    title: 'Delete',
    icon: 'trash',
    deletes: true,
    run: (product, c: Ctx) => deleteProduct(c.var.db, product),
  },
];

const search = {
  placeholder: 'Search products',
  filters: [
    { name: 'Status', title: 'Status', options: productStatuses.map((value) => ({ value, title: value })) },
    { name: 'Featured', title: 'Featured', options: [{ value: '1', title: 'Featured only' }] },
  ],
};

/** A full one has the search, editable cells and every column. */
export const productGridAt = (url: string, pageSize: number, isFull: boolean): Grid<Product> =>
  new Grid<Product>({
    name: 'products',
    label: 'Products',
    url,
    pageSize,
    actions,
    mustMatch: valuesOf,
    orderBy: 'position',
    search: isFull ? search : undefined,
    columns: productColumns
      .filter(({ name }) => isFull || name !== 'Added')
      .map((column) => ({
        ...column,
        ...looks[column.name],
        editable: isFull && editableColumns.includes(column.name),
      })),
    rows: (filters, c: Ctx) => matchingProducts(c.var.db, filters),
    count: async (filters, c: Ctx) => (Object.keys(filters).length ? undefined : countProducts(c.var.db)),
    editUrl: ({ id }) => `${itemUrl(id)}/edit`,
    texts: { noRows: 'There are no products yet.', noMatches: 'No product matches the search.' },
  });

export const productGrid = productGridAt(gridUrl, 25, true);
