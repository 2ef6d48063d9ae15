import type { ElementRules } from './config.js';

const cell = 'colspan rowspan headers scope abbr width height align valign bgcolor nowrap';

/** Wide enough for what editors have written over the years, so that saving an old page takes nothing from it. */
const attributesByTags = {
  _global: 'id class style title lang dir role aria-* data-* item*',
  'abbr acronym b bdi bdo big cite code dfn em i kbd mark nobr rp rt ruby s samp small span strike strong sub sup tt u var wbr':
    '',
  'address article aside center dd dl dt figcaption figure footer header hgroup main nav picture pre section summary':
    '',
  'p div h1 h2 h3 h4 h5 h6 caption': 'align',
  details: 'open',
  'blockquote q': 'cite',
  'del ins time': 'cite datetime',
  'ul ol li': 'type start reversed value',
  'thead tbody tfoot tr col colgroup': 'align valign bgcolor span width height',
  'td th': cell,
  table: 'border cellpadding cellspacing width height align bgcolor background summary',
  a: 'href name target rel hreflang type download',
  img: 'src srcset sizes alt width height align border hspace vspace name usemap longdesc loading',
  br: 'clear',
  hr: 'align width size noshade',
  font: 'color face size',
  map: 'name',
  area: 'shape coords href target alt',
  iframe:
    'src name width height align frameborder marginwidth marginheight scrolling allowfullscreen loading',
  'audio video source track':
    'src srcset sizes media type controls autoplay loop muted playsinline poster width height preload kind srclang label default',
};

export const defaultElementRules: ElementRules = Object.fromEntries(
  Object.entries(attributesByTags).flatMap(([tags, names]) =>
    tags
      .split(' ')
      .map((tag) => [
        tag,
        { attributes: Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, true])) },
      ]),
  ),
);
