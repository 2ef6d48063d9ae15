import { html } from 'hono/html';
import { head } from '../views/layout.js';
import type { Markup } from '../views/markup.js';

export interface SignInPage {
  /** The page's own address, to which its forms post. */
  url: string;
  /** Whether it stands in the kit's sign-in dialog. */
  isFramed: boolean;
  hasPassword: boolean;
  error?: string;
  isLinkPrinted?: boolean;
}

const styles = html`<link rel="stylesheet" href="_resources/demo/sign-in.css" />`;

function passwordForm({ url }: SignInPage): Markup {
  return html`<form method="post" action="${url}">
    <input name="Username" value="admin" autocomplete="username" hidden />
    <label for="password">Password</label>
    <input id="password" name="Password" type="password" autocomplete="current-password" required autofocus />
    <button class="primary">Sign in</button>
  </form>`;
}

function linkForm({ url, hasPassword, isLinkPrinted }: SignInPage): Markup {
  return html`<form method="post" action="${url}">
    ${
      isLinkPrinted
        ? html`<p role="status">
            Open the new link from the demo's terminal in another tab, then <a href="${url}">continue</a>.
          </p>`
        : !hasPassword &&
          html`<p>Use the link that the demo printed in its terminal, or set <code>ADMIN_PASSWORD</code>.</p>`
    }
    <button name="action_printLink" value="1">Print a new sign-in link</button>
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

/** Hands the new token to the admin around the frame. */
export function signedInView(token: string): Markup {
  return html`<!doctype html>
    <html lang="en">
      ${head(
        'Signed in',
        html`${styles}
          <script defer src="_resources/demo/signed-in.js"></script>`,
      )}
      <body class="sign-in sign-in--framed" data-token="${token}">
        <main><p>You are signed in.</p></main>
      </body>
    </html>`;
}
