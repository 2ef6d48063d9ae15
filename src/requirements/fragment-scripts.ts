import { create } from '../dom/create.js';
import { all } from '../dom/query.js';
import { hooks } from '../hooks.js';
import { withNonce } from './nonce.js';
import { registryCalls } from './registry-calls.js';

const isRunnable = ({ type }: HTMLScriptElement): boolean =>
  /^$|^module$|(java|ecma)script$/i.test(type.trim());

/** A parsed script never runs, but a new one does as soon as it is connected. */
function runInPlace(script: HTMLScriptElement): void {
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
  // Left in, a file would count as one that the page has already.
  scripts.filter(isFile).forEach((script) => script.remove());
  within<HTMLStyleElement>('style').forEach(withNonce);
  for (const root of [markup].flat()) hooks.markup.forEach((hook) => hook(root));
  insert();
  for (const script of scripts) {
    if (isFile(script)) await registryCalls.javascript(script.getAttribute('src')!);
    else if (script.isConnected) runInPlace(script);
  }
}
