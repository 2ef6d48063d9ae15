import type { Embeds } from 'cms-elements/server';
import type { Context } from 'hono';
import type { Database, Session } from '../database/schema.js';
import type { FileLibrary } from '../files/library.js';

export interface Services {
  db: Database;
  files: FileLibrary;
  embeds: Embeds;
  /** Puts a new one-time sign-in link where only the person who runs the demo can read it. */
  printSignInLink(): Promise<void>;
}

export interface Env {
  /** `session` is there on routes behind `requireSession`. */
  Variables: Services & { session: Session };
}

export type Ctx = Context<Env>;
