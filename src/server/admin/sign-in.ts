import type { IncomingMessage } from 'node:http';
import type { Context, MiddlewareHandler } from 'hono';
import { readCookie, setCookie } from '../http/cookies.js';
import { texts } from '../texts.js';
import { attemptWindowMinutes } from './attempts.js';
import { isSessionToken } from './csrf.js';
import { postedForm, textField } from './forms.js';
import { html, type Markup } from './markup.js';
import { isFromElsewhere } from './same-origin.js';
import { askForSignIn, type Sessions } from './sessions.js';
import { browserLifetimeDays, type User, type Users } from './users.js';

export interface SignInPage {
  /** Where its form posts `Name` and `Password`. */
  url: string;
  /** Whether it is in the kit's dialog. */
  isFramed: boolean;
  error?: string;
}

export interface SignInOptions {
  /** Where signing in leads by default. `/admin` unless given. */
  home?: string;
  /** For a form that asks for no name. */
  defaultName?: string;
  /** The visitor's IP address, for counting wrong passwords. The socket's unless given, which behind a proxy is the proxy's. */
  addressOf?(c: Context): string | undefined;
  view?(page: SignInPage, c: Context): string | Promise<string>;
}

// Under the policy `no-referrer`, a browser would post the form with `Origin: null`.
const page = (body: Markup): Markup =>
  html`<!doctype html><meta charset="utf-8" /><meta name="referrer" content="same-origin" /><meta
      name="viewport"
      content="width=device-width"
    /><title>${texts.signIn}</title>${body}`;

const plainView = ({ url, error }: SignInPage): Markup =>
  page(
    html`<main>
      <h1>${texts.signIn}</h1>
      <form method="post" action="${url}">
        ${error && html`<p role="alert">${error}</p>`}
        <p>
          <label>${texts.userName} <input name="Name" autocomplete="username" required autofocus /></label>
        </p>
        <p>
          <label
            >${texts.password}
            <input name="Password" type="password" autocomplete="current-password" required
          /></label>
        </p>
        <button>${texts.signIn}</button>
      </form>
    </main>`,
  );

const tellParent = `parent.postMessage({ callback: 'reauthenticate', data: { SecurityID: document.currentScript.dataset.token } }, location.origin);`;

const browserCookie = 'cms_browser';

/** As `@hono/node-server` has it. */
const socketAddressOf = (c: Context): string | undefined =>
  (c.env as { incoming?: IncomingMessage } | undefined)?.incoming?.socket.remoteAddress;

/** Answers `/Security/login`, `/Security/link` and `/Security/logout`, and `/CMSSecurity/…` for the kit's dialog. */
export function signInRoutes(
  users: Users,
  sessions: Sessions,
  options: SignInOptions = {},
): MiddlewareHandler {
  const { home = '/admin', defaultName = '', addressOf = socketAddressOf, view = plainView } = options;
  const isFramed = (c: Context): boolean => c.req.path.startsWith('/CMSSecurity/');

  /** Only to this site, whatever the query says. */
  function proceed(c: Context): Response {
    if (isFramed(c)) return c.redirect('/CMSSecurity/success', 303);
    const { origin } = new URL(c.req.url);
    const back = URL.parse(c.req.query('BackURL') ?? home, origin);
    return c.redirect(back?.origin === origin ? back.pathname.replace(/^\/+/, '/') + back.search : home, 303);
  }

  async function showForm(c: Context, error?: string, status: 200 | 401 | 429 = 200): Promise<Response> {
    const url = isFramed(c)
      ? c.req.path
      : `/Security/login?${new URLSearchParams({ BackURL: c.req.query('BackURL') ?? home })}`;
    return c.html(await view({ url, isFramed: isFramed(c), error }, c), status);
  }

  async function admit(c: Context, user: User): Promise<void> {
    const secret = await users.rememberBrowser(user, readCookie(c, browserCookie));
    await sessions.start(c, user);
    setCookie(c, browserCookie, secret, browserLifetimeDays * 24 * 60 * 60);
  }

  async function signIn(c: Context): Promise<Response> {
    if (isFromElsewhere(c)) return c.text(texts.otherOrigin, 403);
    const form = await postedForm(c);
    const user = await users.checkPassword(
      textField(form, 'Name') || defaultName,
      String(form.get('Password') ?? ''),
      { address: addressOf(c), browser: readCookie(c, browserCookie) },
    );
    if (user === 'wrong') return showForm(c, texts.wrongPassword, 401);
    if (user === 'locked') {
      c.header('Retry-After', String(attemptWindowMinutes * 60));
      return showForm(c, texts.tooManyAttempts(attemptWindowMinutes), 429);
    }
    await admit(c, user);
    return proceed(c);
  }

  const offerForm = async (c: Context): Promise<Response> =>
    (await sessions.find(c)) ? proceed(c) : showForm(c);

  const routes: Record<string, (c: Context) => Response | Promise<Response>> = {
    'GET /Security/login': offerForm,
    'GET /CMSSecurity/login': offerForm,
    'POST /Security/login': signIn,
    'POST /CMSSecurity/login': signIn,
    async 'GET /Security/link'(c) {
      const user = await users.useSignInLink(c.req.query('token') ?? '');
      if (user) await admit(c, user);
      return user || (await sessions.find(c)) ? proceed(c) : showForm(c, texts.usedLink, 401);
    },
    async 'GET /CMSSecurity/success'(c) {
      const session = await sessions.find(c);
      if (!session) return askForSignIn(c);
      return c.html(
        page(
          html`<p>${texts.signedIn}</p>
            <script src="/CMSSecurity/success.js" data-token="${session.token}"></script>`,
        ),
      );
    },
    'GET /CMSSecurity/success.js': (c) => c.body(tellParent, 200, { 'Content-Type': 'text/javascript' }),
    async 'POST /Security/logout'(c) {
      c.set('session', await sessions.find(c));
      if (!c.get('session')) return askForSignIn(c);
      if (!isSessionToken(c, textField(await postedForm(c), 'SecurityID')))
        return c.text(texts.expiredForm, 400);
      await sessions.end(c);
      return c.redirect('/Security/login', 303);
    },
  };

  return async (c, next) => {
    const route = routes[`${c.req.raw.method} ${c.req.path}`];
    if (!route) return next();
    c.header('Cache-Control', 'no-store');
    return route(c);
  };
}
