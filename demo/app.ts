import { serveAssets } from 'cms-elements/server';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { accountRoutes } from './accounts/routes.js';
import { findSession, requireSession } from './accounts/sessions.js';
import { fileRoutes } from './files/routes.js';
import { uploadRoutes } from './files/uploads.js';
import type { Env, Services } from './http/env.js';
import { checkToken, limitBody } from './http/guards.js';
import { staticRoutes } from './http/static.js';
import { legacyRoutes } from './legacy/routes.js';
import { pageRoutes } from './pages/routes.js';
import { importFile } from './products/import.js';
import { productRoutes } from './products/routes.js';
import { salesRoutes } from './sales/routes.js';
import { siteRoutes } from './site/routes.js';

export function createApp({ db, files, embeds, printSignInLink }: Services): Hono<Env> {
  return new Hono<Env>()
    .use(
      secureHeaders({
        contentSecurityPolicy: { defaultSrc: ["'self'"], frameSrc: ["'self'", 'https:'] },
        referrerPolicy: 'same-origin',
      }),
    )
    .route('/', staticRoutes)
    .use((c, next) => {
      c.set('db', db);
      c.set('files', files);
      c.set('embeds', embeds);
      c.set('printSignInLink', printSignInLink);
      return next();
    })
    .get('/assets/*', serveAssets(files.store, { allow: findSession }))
    .use((c, next) => {
      c.header('Cache-Control', 'no-store');
      return next();
    })
    .use('/admin/*', requireSession)
    .route('/admin/files', uploadRoutes(files))
    .use(limitBody)
    .use('/admin/*', checkToken)
    .on('GET', ['/admin', '/admin/'], (c) => c.redirect('/admin/pages'))
    .route('/admin/pages', pageRoutes)
    .route('/admin/files', fileRoutes)
    .route('/admin/products', productRoutes)
    .route('/admin/sales', salesRoutes)
    .route('/admin/legacy', legacyRoutes)
    .post('/api/products/import', importFile)
    .route('/', accountRoutes)
    .route('/', siteRoutes);
}
