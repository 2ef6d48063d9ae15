import { Hono } from 'hono';
import type { Ctx, Env } from '../http/env.js';
import { checkOrigin, checkToken, postedForm } from '../http/guards.js';
import { adminId, attemptWindowMinutes, checkPassword, hasPassword, useSignInLink } from './admin.js';
import { endSession, findSession, requireSession, startSession } from './sessions.js';
import { signedInView, signInView, type SignInPage } from './views.js';

const signInPaths = ['/Security/login', '/CMSSecurity/login'];

const isFramed = (c: Ctx): boolean => c.req.path.startsWith('/CMSSecurity/');

/** Only to this site, whatever the query says. */
function proceed(c: Ctx): Response {
  if (isFramed(c)) return c.redirect('/CMSSecurity/success', 303);
  const { origin } = new URL(c.req.url);
  const back = URL.parse(c.req.query('BackURL') ?? '/admin', origin);
  return c.redirect(back?.origin === origin ? back.href : '/admin', 303);
}

async function showForm(
  c: Ctx,
  state: Partial<SignInPage> = {},
  status: 200 | 401 | 429 = 200,
): Promise<Response> {
  const url = isFramed(c)
    ? c.req.path
    : `/Security/login?${new URLSearchParams({ BackURL: c.req.query('BackURL') ?? '/admin' })}`;
  return c.html(
    signInView({ url, isFramed: isFramed(c), hasPassword: await hasPassword(c.var.db), ...state }),
    status,
  );
}

async function signIn(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  if (form.has('action_printLink')) {
    await c.var.printSignInLink();
    return showForm(c, { isLinkPrinted: true });
  }
  const verdict = await checkPassword(c.var.db, String(form.get('Password') ?? ''));
  if (verdict === 'wrong') return showForm(c, { error: 'That password is not right.' }, 401);
  if (verdict === 'locked') {
    c.header('Retry-After', String(attemptWindowMinutes * 60));
    return showForm(
      c,
      { error: `Too many attempts. Wait ${attemptWindowMinutes} minutes, or use a sign-in link.` },
      429,
    );
  }
  await startSession(c, adminId);
  return proceed(c);
}

async function followLink(c: Ctx): Promise<Response> {
  if (await useSignInLink(c.var.db, c.req.query('token') ?? '')) await startSession(c, adminId);
  else if (!(await findSession(c)))
    return showForm(c, { error: 'That link has been used, or has expired.' }, 401);
  return proceed(c);
}

export const accountRoutes = new Hono<Env>()
  .on('GET', signInPaths, async (c) => ((await findSession(c)) ? proceed(c) : showForm(c)))
  .on('POST', signInPaths, checkOrigin, signIn)
  .get('/Security/link', followLink)
  .get('/CMSSecurity/success', requireSession, (c) => c.html(signedInView(c.var.session.token)))
  .post('/Security/logout', requireSession, checkToken, async (c) => {
    await endSession(c);
    return c.redirect('/Security/login', 303);
  });
