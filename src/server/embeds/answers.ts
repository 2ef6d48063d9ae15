// Reading what a page and its oEmbed endpoint answer.
import { decodeHTMLAttribute } from 'entities/decode';
import { parseHtmlText } from '../../html/parse.js';
import { elementsIn, type HtmlElement } from '../../html/tree.js';
import { EmbedError } from './guard.js';
import type { Answer } from './guarded-get.js';
import type { Embed } from './markup.js';

const firstFrameIn = (html = ''): HtmlElement | undefined =>
  elementsIn(parseHtmlText(html).nodes).find(({ tag }) => tag === 'iframe');

export function endpointIn({ links, text: page }: Answer): string | undefined {
  for (const [, href, parameters] of links.matchAll(/<([^<>]*)>([^<]*)/g))
    if (/application\/json\+oembed/i.test(parameters!)) return href;
  const link = page
    .match(/<link\b[^<>]{1,4000}>/gi)
    ?.find((tag) => /application\/json(\+|&#43;|&#x2b;)oembed/i.test(tag));
  const [, ...values] = /\shref=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i.exec(link ?? '') ?? [];
  return values.length ? decodeHTMLAttribute(values.find(Boolean) ?? '') : undefined;
}

export function embedIn(json: string, url: URL, provider: string): Embed {
  let reply: Record<string, unknown> | undefined;
  try {
    reply = JSON.parse(json);
  } catch {
    // Refused below, like JSON of another shape.
  }
  const text = (key: string): string | undefined =>
    typeof reply?.[key] === 'string' ? reply[key] : undefined;
  // Some providers give a size only in their markup.
  const frame = firstFrameIn(text('html'));
  const sizesOf = (key: string): string[] => [reply?.[key], frame?.attributes.get(key)].map(String);
  const size = (key: string): number | undefined =>
    sizesOf(key)
      .map((each) => Math.round(Number(each.replace(/px$/, ''))))
      .find((each) => each > 0);
  const type = text('type');
  if (!type) throw new EmbedError(`${provider} did not answer with oEmbed.`);
  const photoUrl = type === 'photo' && /^https?:\/\//i.test(text('url') ?? '') ? text('url') : undefined;
  return {
    url: url.href,
    provider,
    type,
    title: text('title') ?? '',
    width: size('width'),
    relativeWidth: sizesOf('width').find((each) => /^\d{1,3}%$/.test(each)),
    height: size('height'),
    html: text('html'),
    photoUrl,
  };
}
