// Makes elements look at home in a page that knows nothing of the kit's tokens. See docs/theming.md.
import { safely } from '../dom/safely.js';

const darkAttribute = 'data-cms-dark';
/** What browsers use for a page that names no font. */
const defaultFamily = /^("?Times( New Roman)?"?|serif|-webkit-standard)$/;

/** The outermost elements on the page. Those inside them inherit. */
const guests = new Set<Element>();
let isDue = false;
let isWatching = false;

function isLight(color: string): boolean {
  const [first = 0, green = 0, blue = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  if (color.startsWith('rgb')) return 0.3 * first + 0.6 * green + 0.1 * blue > 150;
  if (color.startsWith('color(srgb')) return 0.3 * first + 0.6 * green + 0.1 * blue > 0.6;
  // The other notations of a computed colour start with its lightness.
  return first > (color.startsWith('ok') ? 0.65 : 60);
}

/** Light text means a dark page. One that declares its `color-scheme` needs no guessing. */
function isOnDark({ parentElement }: Element): boolean {
  const { color, colorScheme } = getComputedStyle(parentElement ?? document.body);
  return colorScheme === 'normal' && isLight(color);
}

/** None where the kit is the shell, and so no guest. */
function pageFont(): string {
  const { fontFamily, fontSize } = getComputedStyle(document.body);
  if (defaultFamily.test(fontFamily) || document.querySelector('cms-container')) return '';
  return `clamp(12px, ${fontSize}, 16px)/1.45 ${fontFamily}`;
}

function followPage(): void {
  isDue = false;
  if (!guests.size || !document.body) return;
  if (!isWatching) watchPage();
  // All is read before anything is written, so that styles are worked out once.
  const dark = new Set([...guests].filter(isOnDark));
  const font = pageFont();
  for (const guest of guests) guest.toggleAttribute(darkAttribute, dark.has(guest));
  const { style } = document.documentElement;
  if (style.getPropertyValue('--cms-page-font') !== font) style.setProperty('--cms-page-font', font);
}

function followSoon(): void {
  if (!isDue) requestAnimationFrame(followPage);
  isDue = true;
}

/** A page turns dark with the system, or by a switch that sets a class or an attribute near its root. */
function watchPage(): void {
  isWatching = true;
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', followSoon);
  const observer = new MutationObserver(followSoon);
  for (const root of [document.documentElement, document.body]) observer.observe(root, { attributes: true });
}

function isInsideGuest(element: Element): boolean {
  for (let parent = element.parentElement; parent; parent = safely(parent).parentElement)
    if (guests.has(parent)) return true;
  return element.getRootNode() !== document;
}

export function enterPage(element: Element): void {
  if (isInsideGuest(element)) return;
  guests.add(element);
  followSoon();
}

export function leavePage(element: Element): void {
  guests.delete(element);
}
