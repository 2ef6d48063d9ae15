import { chromeLauncher } from '@web/test-runner-chrome';
import { findBrowser, findFirefox } from './find-browser.js';

/** How Web Test Runner starts each browser. */
export const launchers = {
  async chromium() {
    const { isHeadlessShell, ...options } = await findBrowser();
    return chromeLauncher({ launchOptions: { ...options, headless: isHeadlessShell ? 'shell' : true } });
  },

  // Despite its name, this launcher is Puppeteer, which drives Firefox too.
  async firefox() {
    const executablePath = findFirefox();
    const launcher = chromeLauncher({ launchOptions: { browser: 'firefox', executablePath, args: [] } });
    return Object.assign(launcher, { name: 'Firefox' });
  },

  webkit: async () => (await import('./webkit-launcher.js')).webKitLauncher(),
};

/** The runner's own `sendKeys` cannot hold a key down through WebDriver. */
export const holdKeyCommand = {
  name: 'hold-key',
  async executeCommand({ command, payload, session: { id, browser } }) {
    if (command !== 'hold-key') return undefined;
    const { key, isDown } = payload;
    await (browser.holdKey?.(id, key, isDown) ?? browser.getPage(id).keyboard[isDown ? 'down' : 'up'](key));
    return true;
  },
};
