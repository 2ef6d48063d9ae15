import { create } from '../dom/create.js';
import { all } from '../dom/query.js';
import { webUrl } from '../dom/urls.js';
import { hooks } from '../hooks.js';
import { withNonce } from './nonce.js';
import { registryCalls } from './registry-calls.js';

/** The files that have run from tags in markup that has been replaced since. */
const replacedFiles = new Set<string>();

const isRunnable = ({ type }: HTMLScriptElement): boolean =>
  /^$|^module$|(java|ecma)script$/i.test(type.trim());

/** A parsed script never runs, but a new one does as soon as it is connected. */
function runInPlace(script: HTMLScriptElement): void {
  if (!script.isConnected) return;
  const attributes = Object.fromEntries([...script.attributes].map(({ name, value }) => [name, value]));
  script.replaceWith(withNonce(create('script', attributes, script.text)));
}

/**
 * Calls `insert` to put a reply's markup on the page, then runs its scripts in order, with the page's nonce.
 * Inline ones run every time, and files once.
 */
export async function withScripts(markup: ParentNode | ParentNode[], insert: () => void): Promise<void> {
  const within = <T extends Element>(selector: string): T[] =>
    [markup].flat().flatMap((root) => all<T>(root, selector));
  const scripts = within<HTMLScriptElement>('script').filter(isRunnable);
  const isFile = (script: HTMLScriptElement): boolean =>
    script.hasAttribute('src') && script.type !== 'module';
  const files = new Map(scripts.filter(isFile).map((script) => [script, script.getAttribute('src')!]));
  // With its address, the tag would count as a file that the page has. It stays for the data that its script may read.
  files.forEach((_url, script) => script.removeAttribute('src'));
  within<HTMLStyleElement>('style').forEach(withNonce);
  for (const root of [markup].flat()) hooks.markup.forEach((hook) => hook(root));
  const present = all<HTMLScriptElement>(document, 'script[src]');
  insert();
  for (const script of present) if (!script.isConnected) replacedFiles.add(script.src);
  for (const script of scripts) {
    const url = files.get(script);
    if (url === undefined) runInPlace(script);
    else if (!replacedFiles.has(webUrl(url)?.href ?? '')) await registryCalls.javascript(url);
  }
}
