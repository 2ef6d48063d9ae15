import type { Database as Opened } from 'cms-elements/server';
import type { Generated, Selectable } from 'kysely';

/** What publishing copies from the draft to the live site. */
export interface PageContent {
  title: string;
  segment: string;
  summary: string;
  /** HTML with shortcodes. */
  content: string;
  contact_email: string;
  banner_id: number | null;
  /** The ids of files, kept in `page_pictures`. */
  gallery: number[];
}

interface PagesTable extends Omit<PageContent, 'gallery'> {
  id: Generated<number>;
  parent_id: number | null;
  /** Its place among its siblings. Gaps mean nothing. */
  position: Generated<number>;
  /** A home page also shows the featured products, and a shop page all that are on sale. */
  kind: 'page' | 'home' | 'shop';
}

export const productStatuses = ['Active', 'Paused', 'Retired'] as const;

interface ProductsTable {
  id: Generated<number>;
  title: string;
  code: string;
  price_cents: number;
  stock: number;
  status: (typeof productStatuses)[number];
  /** SQLite has no booleans. */
  featured: 0 | 1;
  /** `YYYY-MM-DD`. */
  added: string;
  /** The editor's own order. Gaps mean nothing. */
  position: number;
  /** Title, code and status without case or accents, which SQLite cannot ignore by itself. */
  search_text: string;
}

interface TagsTable {
  id: Generated<number>;
  title: string;
  /** The title without case or accents, which no two tags share. */
  key: string;
}

interface SalesTable {
  id: Generated<number>;
  day: string;
  product: string;
  town: string;
  quantity: number;
  total: number;
  note: string;
  search_text: string;
}

interface FilesTable {
  id: Generated<number>;
  /** The root is 0. */
  folder_id: number;
  name: string;
  /** A picture's alternative text. It has no draft. */
  title: Generated<string>;
  /** The folder and the name in lower case, which no two files share. */
  key: string;
  size: number;
  search_text: string;
  /** The draft in the asset store. */
  filename: string;
  hash: string;
}

interface FoldersTable {
  id: Generated<number>;
  parent_id: number;
  name: string;
}

export interface Tables {
  pages: PagesTable;
  live_pages: Omit<PageContent, 'gallery'> & { id: number };
  products: ProductsTable;
  tags: TagsTable;
  product_tags: { product_id: number; tag_id: number };
  related_products: { product_id: number; related_id: number };
  sales: SalesTable;
  files: FilesTable;
  folders: FoldersTable;
  product_count: { total: number };
}

export type Database = Opened<Tables>;
export type Page = Selectable<PagesTable> & PageContent;
export type Product = Selectable<ProductsTable>;
export type Sale = Selectable<SalesTable>;
export type FileRow = Selectable<FilesTable>;
export type Folder = Selectable<FoldersTable>;
