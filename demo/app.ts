import { checkToken, found, serveAssets } from 'cms-elements/server';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { accountRoutes } from './accounts/routes.js';
import { campaignRoutes } from './campaigns/routes.js';
import { fileRoutes } from './files/routes.js';
import { uploadRoutes } from './files/uploads.js';
import { galleryRoutes } from './gallery/routes.js';
import type { Env, Services } from './http/env.js';
import { limitBody } from './http/guards.js';
import { staticRoutes } from './http/static.js';
import { legacyRoutes } from './legacy/routes.js';
import { pageRoutes } from './pages/routes.js';
import { importFile } from './products/import.js';
import { productRoutes } from './products/routes.js';
import { salesRoutes } from './sales/routes.js';
import { siteRoutes } from './site/routes.js';

export function createApp(services: Services, printSignInLink: () => Promise<void>): Hono<Env> {
  const { files, sessions, flusher, allRequirements, shell } = services;
  return new Hono<Env>()
    .use(
      secureHeaders({
        contentSecurityPolicy: { defaultSrc: ["'self'"], frameSrc: ["'self'", 'https:'] },
        referrerPolicy: 'same-origin',
      }),
    )
    .route('/', staticRoutes)
    .get(
      '/assets/*',
      serveAssets(files.store, {
        imageOf: files.imageOf,
        allow: async (c, file) => (await sessions.find(c)) ?? files.keeper.isLive(file),
      }),
    )
    .use((c, next) => {
      for (const [name, service] of Object.entries(services)) c.set(name as keyof Services, service);
      c.header('Cache-Control', 'no-store');
      return next();
    })
    .use(flusher.middleware(async (c) => (await sessions.find(c))?.user.isAdministrator))
    .use('/admin/*', sessions.required)
    .route('/admin/files', uploadRoutes(files))
    .use(limitBody)
    .use('/admin/*', checkToken, allRequirements.middleware)
    .on('GET', ['/admin', '/admin/'], (c) => c.redirect('/admin/pages'))
    .route('/admin/pages', pageRoutes)
    .route('/admin/campaigns', campaignRoutes)
    .route('/admin/files', fileRoutes)
    .route('/admin/products', productRoutes)
    .route('/admin/sales', salesRoutes)
    .route('/admin/legacy', legacyRoutes)
    .route('/admin/gallery', galleryRoutes)
    .get(
      '/admin/extensions/:action',
      async (c) => found(await shell.runAction(c.req.param('action'), c), 'action').result as Response,
    )
    .post('/api/products/import', importFile)
    .route('/', accountRoutes(services, printSignInLink))
    .route('/', siteRoutes);
}
