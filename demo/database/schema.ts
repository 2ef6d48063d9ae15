import type { Generated, Kysely, Selectable } from 'kysely';

/** What publishing copies from the draft to the live site. */
export interface PageContent {
  title: string;
  segment: string;
  summary: string;
  /** HTML with shortcodes. */
  content: string;
  contact_email: string;
  banner_id: number | null;
  /** The ids of files, with commas between. */
  gallery: string;
}

interface PagesTable extends PageContent {
  id: Generated<number>;
  parent_id: number | null;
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
  /** SQLite has no booleans, and libsql aborts when it is handed one. */
  featured: 0 | 1;
  /** `YYYY-MM-DD`. */
  added: string;
  /** The editor's own order. Gaps mean nothing. */
  position: number;
  /** Title, code and status without case or accents, which SQLite cannot ignore by itself. */
  search_text: string;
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
  /** What visitors get, if the file is published. */
  live_filename: string | null;
  live_hash: string | null;
}

interface FoldersTable {
  id: Generated<number>;
  parent_id: number;
  name: string;
}

interface SessionsTable {
  /** The SHA-256 of the cookie, so that a copy of the database opens no session. */
  id: string;
  user_id: number;
  token: string;
  expires_at: number;
}

interface UsersTable {
  id: Generated<number>;
  name: string;
  /** Null until ADMIN_PASSWORD sets one. */
  password_hash: string | null;
  /** Failed sign-ins since `attempts_since`. */
  attempts: number;
  attempts_since: number;
  /** The SHA-256 of the secret in the one sign-in link that is open. */
  link_digest: string | null;
  link_expires_at: number;
}

export interface Tables {
  pages: PagesTable;
  live_pages: PageContent & { id: number };
  products: ProductsTable;
  sales: SalesTable;
  files: FilesTable;
  folders: FoldersTable;
  sessions: SessionsTable;
  users: UsersTable;
}

export type Database = Kysely<Tables>;
export type Page = Selectable<PagesTable>;
export type Product = Selectable<ProductsTable>;
export type Sale = Selectable<SalesTable>;
export type FileRecord = Selectable<FilesTable>;
export type Folder = Selectable<FoldersTable>;
export type Session = Selectable<SessionsTable>;
