import { parseHtmlText } from '../../html/parse.js';
import { isElement, textNode, type HtmlElement } from '../../html/tree.js';
import { tag } from '../tag.js';

/** What a provider has said about an address. */
export interface Embed {
  url: string;
  /** The host whose answer this is, after redirects. */
  provider: string;
  type: string;
  title: string;
  width?: number;
  /** Such as `100%`, from a player that has no width of its own. */
  relativeWidth?: string;
  height?: number;
  /** The provider's own, which is not safe to show as it is. */
  html?: string;
  /** For the type `photo`. */
  photoUrl?: string;
}

export type FrameSize = Pick<Embed, 'width' | 'height'>;

const sandbox = 'allow-scripts allow-popups allow-presentation';

/** So that a player has the size of the frame around it. */
const filling = '<style>body{margin:0}body>iframe{display:block;width:100%;height:100vh;border:0}</style>';

/** A player that is a lone frame needs its own origin, which it can have if it is not wrapped in a second one. */
function loneFrameIn(html: string): HtmlElement | undefined {
  const [frame, ...others] = parseHtmlText(html.trim()).nodes;
  const isLone = isElement(frame, /^iframe$/) && !others.length;
  return isLone && frame.attributes.get('src')?.startsWith('https://') ? frame : undefined;
}

/** What a player may ask for: nothing that reaches the camera, the microphone or the visitor's position. */
const harmlessFeatures =
  /^(accelerometer|autoplay|clipboard-write|encrypted-media|fullscreen|gyroscope|picture-in-picture|web-share)$/;

/** Those that tell a provider the site at most. YouTube does not play unless it is told that. */
const discreetPolicies = /^(no-referrer|same-origin|(strict-)?origin(-when-cross-origin)?)$/;

function permissionsOf({ attributes }: HtmlElement): Record<string, string | undefined> {
  const features = (attributes.get('allow') ?? '').split(';').map((each) => each.trim().split(/\s/)[0]!);
  const policy = attributes.get('referrerpolicy') ?? '';
  return {
    allow: features.filter((each) => harmlessFeatures.test(each)).join('; ') || undefined,
    referrerpolicy: discreetPolicies.test(policy) ? policy : 'strict-origin-when-cross-origin',
  };
}

export function markupOf(
  embed: Embed,
  size: FrameSize,
  frameAttributes: Record<string, string> = {},
): string {
  const { url, title, html, photoUrl } = embed;
  const { width = embed.width } = size;
  const inProportion =
    width && embed.width && embed.height && Math.round((width * embed.height) / embed.width);
  const height = size.height ?? (inProportion || embed.height);
  if (photoUrl) return tag('img', { src: photoUrl, alt: title, width, height, loading: 'lazy' });
  if (!html) return tag('a', { href: url }, textNode(title || url));
  const frame = loneFrameIn(html);
  const src = frame?.attributes.get('src');
  // A srcdoc would share the site's origin, so no setting can give it allow-same-origin.
  const allowed = frameAttributes.sandbox ?? (src ? `${sandbox} allow-same-origin` : sandbox);
  const content = src
    ? { src, sandbox: allowed }
    : { srcdoc: filling + html, sandbox: allowed.replace(/allow-same-origin/gi, ' ').trim() };
  return tag('iframe', {
    title: title || url,
    width: width ?? embed.relativeWidth,
    height,
    loading: 'lazy',
    ...(frame && permissionsOf(frame)),
    allowfullscreen: '',
    ...frameAttributes,
    ...content,
  });
}
