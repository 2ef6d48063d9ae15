import type { Context } from 'hono';
import type { Database, Session } from '../database/schema.js';
import type { FileStore } from '../files/store.js';

export interface Env {
  Variables: { db: Database; files: FileStore; session: Session };
}

export type Ctx = Context<Env>;
