import type {
  Campaigns,
  Embeds,
  Extensible,
  Flusher,
  PageRequirements,
  Requirements,
  Session,
  Sessions,
  User,
  Users,
  Versioning,
} from 'cms-elements/server';
import type { Context } from 'hono';
import type { Database } from '../database/schema.js';
import type { FileLibrary } from '../files/library.js';
import type { Pages } from '../pages/repository.js';

/** What an extension of the admin's shell can hook into. */
export interface ShellHooks {
  /** Before a whole page is rendered. */
  onLayout(c: Ctx): unknown;
  /** Gives markup for the end of the menu. */
  extraMenu(c: Ctx): unknown;
}

export interface Services {
  db: Database;
  users: Users;
  sessions: Sessions;
  versioning: Versioning;
  pages: Pages;
  files: FileLibrary;
  campaigns: Campaigns<User>;
  embeds: Embeds;
  allRequirements: Requirements;
  flusher: Flusher;
  shell: Extensible<ShellHooks>;
}

export interface Env {
  /** `session` is there on routes behind `sessions.required`. */
  Variables: Services & { session: Session; requirements: PageRequirements };
}

export type Ctx = Context<Env>;
