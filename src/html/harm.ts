// What never passes, whatever the rules allow.
import { tagSet } from './tree.js';

/** These go with their content, which is no text for a reader. */
export const codeTags = tagSet('script style template title noembed noframes');

/** These run something, change the page around them, or are parsed in a way of their own. Their text is kept. */
export const forbiddenTags = tagSet(
  'base link meta noscript xmp plaintext textarea applet frame frameset portal',
);

const urlAttributes =
  /^(href|src|srcset|data|action|formaction|poster|background|cite|longdesc|ping|codebase|dynsrc|lowsrc|value)$/;

/** Browsers skip spaces and control characters in a scheme. */
const squeezed = (value: string): string => value.replace(/[\0- ]/g, '').toLowerCase();

export function isHarmfulAttribute(tag: string, name: string, value: string): boolean {
  if (!/^[a-z_][\w:.-]*$/.test(name) || /^(on|srcdoc$|is$)/.test(name)) return true;
  const text = squeezed(value);
  if (name === 'style') return /expression\(|(java|vb)script:|\\/.test(text);
  if (!urlAttributes.test(name) && !name.endsWith(':href')) return false;
  const isPicture = tag === 'img' && /^data:image\/(png|jpeg|gif|webp|avif)[;,]/.test(text);
  return /^((java|vb|live)script|blob):/.test(text) || (text.startsWith('data:') && !isPicture);
}

/** Old browsers run what is in a conditional comment. */
export const isHarmfulComment = (text: string): boolean =>
  /<script|\bon\w{1,40}\s{0,9}=|javascript:|--!?>|^-?>/i.test(text);
