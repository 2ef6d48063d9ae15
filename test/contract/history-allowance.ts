// WebKit throws once a tab, with all its frames, has changed its history 100 times in ten seconds. No editor is that
// quick, but tests of htmx are.
import { isWebKit, until } from '../support/browser.js';

/** Leaves room for one more test, and for what a page does before it can be watched. */
const mostChanges = 60;
const changeTimes = [];

export function countHistoryChanges({ history }) {
  for (const method of ['pushState', 'replaceState']) {
    const change = history[method].bind(history);
    history[method] = (...given) => {
      changeTimes.push(performance.now());
      change(...given);
    };
  }
}

const recentChanges = () => changeTimes.filter((time) => performance.now() - time < 10_000).length;

export const roomInHistory = () => until(() => !isWebKit || recentChanges() < mostChanges);
