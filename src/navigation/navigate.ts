import { isSameOrigin, webUrl } from '../dom/urls.js';
import { obey } from '../events/bus.js';
import { singleton, startOnce } from '../singleton.js';

type PanelLoader = (url: string, fragments?: string[]) => void;

const loaders = singleton('panel-loaders', () => new Set<PanelLoader>());

/** Has `cms.navigate` load panels instead of pages, until `signal` aborts. */
export function navigateWith(loader: PanelLoader, signal: AbortSignal): void {
  loaders.add(loader);
  signal.addEventListener('abort', () => loaders.delete(loader));
}

export function followNavigateCommands(): void {
  startOnce('navigation', () => {
    obey('cms.navigate', (detail) => {
      const url = webUrl(detail?.url);
      const [loader] = loaders;
      if (!url)
        console.warn(`cms-elements: cms.navigate needs {url} with an http(s) URL, not "${detail?.url}".`);
      else if (loader && isSameOrigin(url)) loader(url.href, detail.fragments);
      else location.assign(url);
    });
  });
}
