// Puts scripts and stylesheets on the page. Each function rejects with the reason if that fails.
import { create } from '../dom/create.js';
import { withNonce } from './nonce.js';

const loadTimeout = 30_000;

/** One that failed is taken out again, so that it does not count as something the page has. */
function load(element: HTMLElement): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => {
      clearTimeout(timer);
      element.remove();
      reject(new Error(reason));
    };
    const timer = setTimeout(() => {
      // A script that has moved to another document does not run when it arrives after all.
      document.implementation.createHTMLDocument().adoptNode(element);
      fail('It took too long to arrive.');
    }, loadTimeout);
    element.onload = () => resolve(clearTimeout(timer));
    element.onerror = () => fail('It could not be fetched.');
    document.head.append(withNonce(element));
  });
}

/** A script that throws still loads; only the window hears of the error. */
async function watchForThrow(script: HTMLScriptElement, run: () => Promise<void> | void): Promise<void> {
  let thrown: string | undefined;
  const note = ({ message }: ErrorEvent): void =>
    void (document.currentScript === script && (thrown ??= message));
  window.addEventListener('error', note);
  try {
    await run();
  } finally {
    window.removeEventListener('error', note);
  }
  if (thrown) throw new Error(thrown);
}

/** Starts fetching a script that has to wait its turn to run. Returns the way to tidy up. */
export function preloadScript(url: string): () => void {
  const link = withNonce(create('link', { rel: 'preload', as: 'script', href: url }));
  document.head.append(link);
  return () => link.remove();
}

export function runScriptFile(url: string): Promise<void> {
  const script = create('script', { src: url });
  return watchForThrow(script, () => load(script));
}

export function runScriptText(code: string): Promise<void> {
  const script = withNonce(create('script', {}, code));
  return watchForThrow(script, () => document.head.appendChild(script).remove());
}

export function addStylesheet(url: string, media?: string): Promise<void> {
  return load(create('link', { rel: 'stylesheet', href: url, ...(media && { media }) }));
}

/** A constructed sheet, which a strict content security policy allows. */
export function addStyleText(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet({ baseURL: document.baseURI });
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return sheet;
}
