import { signInRoutes } from 'cms-elements/server';
import { Hono } from 'hono';
import { csrf } from 'hono/csrf';
import type { Env, Services } from '../http/env.js';
import { signInView } from './views.js';

/** `printSignInLink` puts a new one-time link where only the person who runs the demo can read it. */
export function accountRoutes(
  { users, sessions }: Services,
  printSignInLink: () => Promise<void>,
): Hono<Env> {
  return new Hono<Env>()
    .post('/Security/print-link', csrf(), async (c) => {
      await printSignInLink();
      return c.redirect(`/${c.req.query('framed') ? 'CMSSecurity' : 'Security'}/login?printed=1`, 303);
    })
    .use(
      signInRoutes(users, sessions, {
        defaultName: 'admin',
        view: async (page, c) =>
          signInView({
            ...page,
            hasPassword: await users.hasPassword('admin'),
            isLinkPrinted: Boolean(c.req.query('printed')),
          }),
      }),
    );
}
