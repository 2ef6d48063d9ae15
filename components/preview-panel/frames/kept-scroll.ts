// Keeps the place in a previewed page while the admin loads anew, as it does when an ordinary form is saved.
import { forget, recall, remember } from '../../../src/dom/storage.js';

const keyFor = (page: Document): string => `cms-preview-scroll:${location.pathname} ${page.URL}`;

export function rememberScroll(page: Document): void {
  const top = page.defaultView?.scrollY;
  if (top) remember(keyFor(page), String(top), 'sessionStorage');
}

export function restoreScroll(page: Document): void {
  const top = Number(recall(keyFor(page), 'sessionStorage'));
  forget(keyFor(page), 'sessionStorage');
  if (top) page.defaultView?.scroll({ top, behavior: 'instant' });
}
