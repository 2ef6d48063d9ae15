import { createHash } from 'node:crypto';
import { join } from 'node:path';
import {
  Campaigns,
  createAssetStore,
  createEmbeds,
  databaseGrants,
  Extensible,
  Flusher,
  openDatabase,
  Requirements,
  Sessions,
  Users,
  Versioning,
  type S3Options,
  type User,
} from 'cms-elements/server';
import { migrations } from './database/migrations.js';
import type { Tables } from './database/schema.js';
import { addBookmarks } from './extensions/bookmarks.js';
import { FileLibrary } from './files/library.js';
import type { Services } from './http/env.js';
import { resourceFolders } from './http/static.js';
import { Pages } from './pages/repository.js';

function bucketIn({ S3_BUCKET, S3_ENDPOINT, S3_PREFIX }: NodeJS.ProcessEnv): S3Options | undefined {
  if (!S3_BUCKET) return undefined;
  return {
    bucket: S3_BUCKET,
    prefix: S3_PREFIX,
    endpoint: S3_ENDPOINT,
    forcePathStyle: Boolean(S3_ENDPOINT),
  };
}

/** Puts the companion's parts together. docs/demo.md lists the settings. */
export async function createServices(dataFolder: string, settings: NodeJS.ProcessEnv): Promise<Services> {
  const location = settings.DATABASE_URL || join(dataFolder, 'demo.sqlite');
  const db = await openDatabase<Tables>(location, migrations);
  const store = createAssetStore({
    root: join(dataFolder, 'assets'),
    s3: bucketIn(settings),
    grants: databaseGrants(db),
  });
  const versioning = new Versioning(db);
  const files = new FileLibrary(db, store, versioning, settings.KEEP_ARCHIVED_ASSETS === 'on');
  const embeds = createEmbeds({ enabled: settings.EMBEDS === 'on' });
  const allRequirements = new Requirements({ folders: resourceFolders, themes: ['/_resources/demo'], store });
  // Cookies ignore ports, so two demos on one machine would otherwise sign each other out.
  const cookieName = `demo_session_${createHash('sha256').update(location).digest('hex').slice(0, 4)}`;
  const services: Services = {
    db,
    versioning,
    files,
    embeds,
    allRequirements,
    users: new Users(db),
    sessions: new Sessions(db, cookieName),
    pages: new Pages(db, versioning, files),
    campaigns: new Campaigns<User>(
      versioning,
      (user, action) => action !== 'publish' || user.isAdministrator,
    ),
    flusher: new Flusher(db).register(allRequirements, files.keeper, embeds),
    shell: new Extensible(),
  };
  addBookmarks(services);
  await files.table.prepare();
  await services.pages.table.prepare();
  return services;
}
