import type { SignInPage as PlainPage } from 'cms-elements/server';
import { html } from 'hono/html';
import { head } from '../views/layout.js';
import type { Markup } from '../views/markup.js';

interface SignInPage extends PlainPage {
  hasPassword: boolean;
  isLinkPrinted: boolean;
}

const styles = html`<link rel="stylesheet" href="_resources/demo/sign-in.css" />`;

function passwordForm({ url }: SignInPage): Markup {
  return html`<form method="post" action="${url}">
    <input name="Name" value="admin" autocomplete="username" hidden />
    <label for="password">Password</label>
    <input id="password" name="Password" type="password" autocomplete="current-password" required autofocus />
    <button class="primary">Sign in</button>
  </form>`;
}

function linkForm({ url, isFramed, hasPassword, isLinkPrinted }: SignInPage): Markup {
  return html`<form method="post" action="Security/print-link${isFramed && '?framed=1'}">
    ${
      isLinkPrinted
        ? html`<p role="status">
            Open the new link from the demo's terminal in another tab, then <a href="${url}">continue</a>.
          </p>`
        : !hasPassword &&
          html`<p>Use the link that the demo printed in its terminal, or set <code>ADMIN_PASSWORD</code>.</p>`
    }
    <button>Print a new sign-in link</button>
  </form>`;
}

export function signInView(page: SignInPage): Markup {
  return html`<!doctype html>
    <html lang="en">
      ${head('Sign in', styles)}
      <body class="sign-in ${page.isFramed && 'sign-in--framed'}">
        <main>
          <h1><img src="_resources/demo/logo.svg" alt="" width="32" height="32" />Sign in to Long Bench</h1>
          ${page.error && html`<p class="error" role="alert">${page.error}</p>`}
          ${page.hasPassword && passwordForm(page)} ${linkForm(page)}
        </main>
      </body>
    </html>`;
}
