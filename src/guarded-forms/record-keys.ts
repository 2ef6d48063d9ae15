// Which record a form edits. The key names its draft.
import { first } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { webUrl } from '../dom/urls.js';
import { isPassingParameter, isVisitParameter } from '../protocol/tokens.js';
import { selectors } from './markup.js';

function keyFor(url: URL, isIgnored: (parameter: string) => boolean, ...names: unknown[]): string {
  const query = [...url.searchParams].filter(([name]) => !isIgnored(name));
  return JSON.stringify([url.pathname, String(new URLSearchParams(query)), ...names]);
}

const recordIdOf = (form: HTMLFormElement): string | undefined =>
  first<HTMLInputElement>(form, selectors.recordId)?.value;

function actionOf(form: HTMLFormElement): URL {
  return webUrl(safely(form).getAttribute('action') || location.href) ?? new URL(location.href);
}

/** For a form in a panel, which can show at several addresses. */
export function keyByAction(form: HTMLFormElement): string {
  return keyFor(actionOf(form), isPassingParameter, safely(form).getAttribute('id'), recordIdOf(form));
}

/** What tells a form from the others on its page, and is the same on the page that refuses it. */
export function nameOfForm(form: HTMLFormElement): string {
  return safely(form).getAttribute('id') ?? actionOf(form).pathname;
}

/** For a form on a page of its own. Many admins post all records to one action, and name the record in any field. */
export function keyByAddress(form: HTMLFormElement): string {
  const name = nameOfForm(form);
  return keyFor(
    new URL(location.href),
    isVisitParameter,
    name === location.pathname ? null : name,
    recordIdOf(form),
  );
}

export function keyBySchema(schemaUrl: string): string {
  return keyFor(webUrl(schemaUrl) ?? new URL(location.href), isPassingParameter, 'schema');
}
