// The ways in which editors see a screen, and what must hold in each.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { assertAccessible, newPage } from './launch.js';

export const conditions = {
  'wide and light': { viewport: { width: 1600, height: 900 } },
  '320px and dark': { viewport: { width: 320, height: 640 }, colorScheme: 'dark' },
  // A window of 1280 by 800.
  '200% zoom with reduced motion': {
    viewport: { width: 640, height: 400 },
    deviceScaleFactor: 2,
    reducedMotion: 'reduce',
  },
  'forced colours': { viewport: { width: 1600, height: 900 }, forcedColors: 'active', colorScheme: 'dark' },
  'Arabic, from the right': { viewport: { width: 1600, height: 900 }, language: 'ar' },
};

/** The servers under test write `lang="en"`. */
function switchTo(lang) {
  if (window !== top) return;
  new MutationObserver((_, observer) => {
    Object.assign(document.documentElement, { lang, dir: 'rtl' });
    observer.disconnect();
  }).observe(document, { childList: true });
}

/** Runs in the page. Lists what is cut off, is missing, or moves although it should not. */
function flaws() {
  const everyIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? everyIn(each.shadowRoot) : []),
    ]);
  const { clientWidth, scrollWidth } = document.documentElement;
  const showing = everyIn(document).filter((each) => each.checkVisibility({ opacityProperty: true }));
  const isOutside = ({ left, right, top, bottom }) =>
    left < 0 || top < 0 || right > clientWidth + 1 || bottom > innerHeight + 1;
  // The menu's bar, code, and a table or on a phone its header may scroll sideways.
  const scrollsSideways = (box) =>
    box.scrollWidth > box.clientWidth + 1 &&
    /auto|scroll/.test(getComputedStyle(box).overflowX) &&
    !box.matches(`cms-menu, tr, pre${innerWidth < 640 ? '' : ', [part=viewport]'}`);
  const isStill = matchMedia('(prefers-reduced-motion)').matches;
  const moves = (each) =>
    each.getAnimations({ subtree: true }).some(({ effect }) => effect.getComputedTiming().activeDuration > 0);
  const named = (what) => (each) => `${what}: ${each.cloneNode().outerHTML.slice(0, 120)}`;
  return [
    ...(scrollWidth > clientWidth ? ['The page scrolls sideways'] : []),
    ...showing.filter(scrollsSideways).map(named('Scrolls sideways')),
    ...showing
      .filter((each) => each.matches(':modal, :popover-open') && isOutside(each.getBoundingClientRect()))
      .map(named('Leaves the window')),
    ...everyIn(document)
      .filter((each) => each.matches('.cms-icon path[d=""]'))
      .map(named('An icon is empty')),
    ...showing.filter((each) => isStill && moves(each)).map(named('Moves')),
  ];
}

/** A page under a condition. `check` also writes a picture, if SCREENSHOTS names a folder. */
export async function pageUnder(t, condition) {
  const { language, ...options } = conditions[condition];
  const page = await newPage(t, options);
  if (language) await page.addInitScript(switchTo, language);
  const say = (key, values) => page.evaluate((args) => CmsElements.translations.t(...args), [key, values]);
  return {
    page,
    say,
    /** Clicks the button that has one of the kit's messages for its name. */
    async press(key, values) {
      await page
        .getByRole('button', { name: await say(key, values), exact: true })
        .first()
        .click();
    },
    async check(name, { isBusy = false } = {}) {
      await page.evaluate(() =>
        Promise.all([...document.querySelectorAll('*')].map((each) => each.updateComplete)),
      );
      // A container is busy while it asks about leaving.
      if (!isBusy)
        await page
          .locator('[aria-busy=true]:not(cms-container):visible')
          .first()
          .waitFor({ state: 'detached' });
      const { SCREENSHOTS: folder } = process.env;
      if (folder)
        await page.screenshot({ path: join(folder, `${condition}-${name}.png`.replace(/[ ,%]+/g, '-')) });
      await t.test(name, async () => {
        assert.deepEqual(await page.evaluate(flaws), []);
        // With forced colours the user chooses them, and axe reads the author's.
        await assertAccessible(page, { 'color-contrast': { enabled: !options.forcedColors } });
      });
    },
  };
}
