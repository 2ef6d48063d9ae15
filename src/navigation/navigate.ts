import { webUrl } from '../dom/urls.js';
import { startOnce } from '../singleton.js';

/** A `cms.navigate` that nobody cancelled on its way up to the window becomes a full page load. */
export function navigateByDefault(): void {
  startOnce('navigation', () => {
    window.addEventListener('cms.navigate', ({ defaultPrevented, detail }) => {
      if (defaultPrevented) return;
      const url = webUrl(detail?.url);
      if (url) location.assign(url);
      else console.warn(`cms-elements: cms.navigate needs {url} with an http(s) URL, not "${detail?.url}".`);
    });
  });
}
