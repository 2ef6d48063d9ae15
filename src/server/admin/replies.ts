// The server's half of the protocol that docs/requests.md describes.
import type { Context } from 'hono';
import { raw, type Markup } from './markup.js';

export interface Screen<Fragment = unknown> {
  title: string;
  /** `Content` is the whole panel. The others are parts of it, or have no place on the page. */
  fragments: { Content: Fragment } & Record<string, Fragment>;
}

export const isAjax = (c: Context): boolean => c.req.header('X-Requested-With') === 'XMLHttpRequest';

/** Shows a toast. */
export function setStatus(c: Context, text: string): void {
  c.header('X-Status', encodeURIComponent(text.slice(0, 300).replace(/\p{Surrogate}/gu, '')));
}

/** The whole page, or the fragments that `X-Pjax` names. */
export async function showScreen<Given extends Screen>(
  c: Context,
  screen: Given,
  layout: (screen: Given) => string | Promise<string>,
): Promise<Response> {
  c.header('Vary', 'X-Pjax', { append: true });
  const wanted = c.req.header('X-Pjax')?.split(',');
  if (!wanted) return c.html(await layout(screen));
  const fragments: Record<string, unknown> = { ValidationResult: validationResult({}), ...screen.fragments };
  const reply: Record<string, string> = {};
  for (const name of wanted) {
    if (!Object.hasOwn(fragments, name)) return c.text(`This screen has no fragment called "${name}".`, 400);
    reply[name] = String(await fragments[name]);
  }
  c.header('X-Title', new URLSearchParams({ '': screen.title.slice(0, 300) }).toString().slice(1));
  return c.json(reply);
}

/** A soft redirect for ajax, which cannot see a real one's headers; a real one otherwise. `url` is from the site's root. */
export function redirectTo(c: Context, url: string): Response {
  if (!isAjax(c)) return c.redirect(url.replace(/^\/*/, '/'), 303);
  const inAscii = url.replace(/[^ -~]+/g, encodeURIComponent);
  return c.body('', 200, { 'X-ControllerURL': inAscii, 'X-Pjax': 'Content' });
}

/** The fragment `ValidationResult`, from messages by field name. One for the name '' is the form's. */
export function validationResult(errors: Record<string, string>): Markup {
  const messages = Object.entries(errors).map(([fieldName, message]) => ({
    message,
    fieldName,
    messageType: 'validation',
    messageCast: 'text',
  }));
  const json = JSON.stringify({ isValid: !messages.length, messages }).replaceAll('<', '\\u003c');
  return raw(`<script type="application/json">${json}</script>`);
}
