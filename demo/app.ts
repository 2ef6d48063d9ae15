import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import type { Database } from './database/schema.js';
import { fileRoutes } from './files/routes.js';
import type { FileStore } from './files/store.js';
import type { Env } from './http/env.js';
import { checkToken, limitBody } from './http/guards.js';
import { withSession } from './http/sessions.js';
import { staticRoutes } from './http/static.js';
import { legacyRoutes } from './legacy/routes.js';
import { pageRoutes } from './pages/routes.js';
import { productRoutes } from './products/routes.js';
import { siteRoutes } from './site/routes.js';

export function createApp(db: Database, files: FileStore): Hono<Env> {
  return new Hono<Env>()
    .use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] }, referrerPolicy: 'same-origin' }))
    .route('/', staticRoutes)
    .use((c, next) => {
      c.set('db', db);
      c.set('files', files);
      c.header('Cache-Control', 'no-store');
      return next();
    })
    .use('/admin/*', withSession, limitBody, checkToken)
    .get('/admin', (c) => c.redirect('/admin/pages'))
    .route('/admin/pages', pageRoutes)
    .route('/admin/products', productRoutes)
    .route('/admin/legacy', legacyRoutes)
    .route('/', fileRoutes)
    .route('/', siteRoutes);
}
