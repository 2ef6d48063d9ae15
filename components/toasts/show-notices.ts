import { obey } from '../../src/events/bus.js';
import { startOnce } from '../../src/singleton.js';

/** A `cms.notify` that nobody cancelled goes to the page's `cms-toasts`, which is added if there is none. */
export function showNotices(): void {
  startOnce('notices', () => {
    obey('cms.notify', (detail) => {
      const { text, type } = typeof detail === 'string' ? { text: detail, type: undefined } : (detail ?? {});
      if (!text) return console.warn('cms-elements: cms.notify needs {text}.');
      const toasts =
        document.querySelector('cms-toasts') ??
        (document.body ?? document.documentElement).appendChild(document.createElement('cms-toasts'));
      toasts.show(String(text), type);
    });
  });
}
