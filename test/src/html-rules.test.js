import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HtmlConfigs, htmlLimits, sanitize } from 'cms-elements/html';
import fc from 'fast-check';
import { parse } from 'parse5';

const withAttributes = (attributes) => ({ a: { attributes } });

for (const [what, elementRules, given, expected, dropped = []] of [
  ['true allows no attribute', { p: true }, '<p class="x">a</p>', '<p>a</p>', ['<p class>']],
  ['false and null keep the text', { b: false, i: null }, '<b>a</b><i>b</i>', 'ab', ['<b>', '<i>']],
  ['the words of dropped blocks stay apart', {}, '<p>a</p><p>b</p>', 'a b ', ['<p>']],
  ['padEmpty', { p: { padEmpty: true } }, '<p></p><p>a</p>', '<p>&nbsp;</p><p>a</p>'],
  ['removeIfEmpty', { p: true, b: { removeIfEmpty: true } }, '<p>a<b> </b>b</p>', '<p>a b</p>'],
  [
    'removeIfNoAttributes',
    { span: { removeIfNoAttributes: true, attributes: { lang: true } } },
    '<span>a</span><span lang=de>b</span>',
    'a<span lang=de>b</span>',
  ],
  ['convertTo', { b: { convertTo: 'strong' }, strong: true }, '<b>a</b>', '<strong>a</strong>'],
  ['_global', { _global: { attributes: { id: true } }, p: true }, '<p id=a>a</p>', '<p id=a>a</p>'],
  [
    'false outweighs _global',
    { _global: { attributes: { id: true } }, p: { attributes: { id: false } } },
    '<p id=a>a</p>',
    '<p>a</p>',
    ['<p id>'],
  ],
  ['*', { 's*': true }, '<s>a</s><small>b</small><b>c</b>', '<s>a</s><small>b</small>c', ['<b>']],
  ['?', { 'b?': true }, '<b>a</b><br><big>c</big>', '<b>a</b><br>c', ['<big>']],
  ['+', { 'b+': true }, '<b>a</b><big>c</big>', 'a<big>c</big>', ['<b>']],
  ['a name outweighs a pattern', { h1: false, 'h?': true }, '<h1>a</h1><h2>b</h2>', 'a <h2>b</h2>', ['<h1>']],
  [
    'attribute patterns',
    withAttributes({ 'data-+': true }),
    '<a data-x=1 data->a</a>',
    '<a data-x="1">a</a>',
    ['<a data->'],
  ],
  [
    'isRequired',
    withAttributes({ href: { isRequired: true } }),
    '<a>a</a><a href=/>b</a>',
    'a<a href=/>b</a>',
    ['<a>'],
  ],
  [
    'default',
    withAttributes({ rel: { value: 'me', valueType: 'default' } }),
    '<a>a</a><a rel=x>b</a>',
    '<a rel="me">a</a><a rel=x>b</a>',
  ],
  [
    'forced',
    withAttributes({ rel: { value: 'me', valueType: 'forced' } }),
    '<a rel=x>a</a>',
    '<a rel="me">a</a>',
  ],
  [
    'valid',
    withAttributes({ dir: { value: ['ltr', 'rtl'], valueType: 'valid' } }),
    '<a dir=up>a</a><a dir=rtl>b</a>',
    '<a>a</a><a dir=rtl>b</a>',
    ['<a dir>'],
  ],
]) {
  test(`rules: ${what}`, () =>
    assert.deepEqual(sanitize(given, { elementRules }), { html: expected, dropped }));
}

test('extra rules add to the default ones, and take from them', () => {
  const extraElementRules = { meter: true, font: false, a: { attributes: { referrerpolicy: true } } };
  assert.equal(
    sanitize('<meter><font>a</font><a href=/ referrerpolicy=origin>b</a></meter>', { extraElementRules })
      .html,
    '<meter>a<a href=/ referrerpolicy=origin>b</a></meter>',
  );
});

test('a config is chosen by name, else by the highest group, else it is cms', () => {
  const configs = new HtmlConfigs();
  configs.define('cms', { options: { is: 'cms' } });
  configs.define('low', { groups: ['authors'], options: { is: 'low' } });
  configs.define('high', { groups: ['admins'], priority: 2, options: { is: 'high' } });
  assert.deepEqual(
    [[], [null, ['authors']], [null, ['authors', 'admins']], ['low', ['admins']], [null, ['other']]].map(
      (args) => configs.get(...args).options.is,
    ),
    ['cms', 'low', 'high', 'low', 'cms'],
  );
  assert.throws(() => configs.get('nope'), /no HTML config "nope". There are: cms, low, high/);
});

test('a rule that makes no sense is named', () => {
  for (const [elementRules, message] of [
    [{ p: 'yes' }, /"p" must be true/],
    [{ p: { padempty: true } }, /unknown key "padempty"/],
    [{ a: { attributes: ['href'] } }, /as an object/],
    [withAttributes({ rel: { value: 'x' } }), /no valueType/],
    [{ b: { convertTo: 'i' }, i: { convertTo: 'b' } }, /circle: b, i, b/],
  ])
    assert.throws(() => sanitize('', { elementRules }), message);
});

test('what the rules allow stays as it was written, also beside what they drop', () => {
  const old = `<P ALIGN=center>Caf&eacute; &#8211; <A HREF='/a?b=1&c=2'>x</A><br/>\r\n<!-- note -->\r\n<UL><LI>a<LI>b</UL>\r\n<table><tr><td>1</table>`;
  assert.deepEqual(sanitize(old), { html: old, dropped: [] });
  assert.equal(sanitize(`${old}<p onclick=x>a<script>b</script></p>`).html, `${old}<p>a</p>`);
});

test('HTML past a limit is refused', () => {
  for (const [html, message] of [
    ['a'.repeat(htmlLimits.characters + 1), /over 2000000 characters/],
    ['<div>'.repeat(100_000), /nested over 200 deep/],
    ['<b></b>'.repeat(htmlLimits.elements + 1), /over 100000 elements/],
  ])
    assert.throws(() => sanitize(html), { name: 'HtmlLimitError', message });
});

const everything = { elementRules: { '*': { attributes: { '*': true } } } };
const tags =
  'p b i a div table tr td li ul select option svg math mtext mglyph style script noscript textarea form h1 pre br img body iframe template object x-y'.split(
    ' ',
  );
const attributes = [
  ...['', ' id=a', ' onclick=x', '/onload=x', ' href="javascript:x"', ' href=" JaVa&#9;script&colon;x"'],
  ...[
    ' src=data:text/html,x',
    ' srcdoc=x',
    ' title="</noscript><img onerror=x>"',
    ' xlink:href=javascript:x',
    ' a="',
  ],
];
const soup = fc
  .array(
    fc.oneof(
      fc
        .tuple(fc.constantFrom(...tags), fc.constantFrom(...attributes))
        .map(([tag, more]) => `<${tag}${more}>`),
      fc.constantFrom(...tags).map((tag) => `</${tag}>`),
      fc.constantFrom(
        'a',
        ' ',
        '\n',
        '\r\n',
        '<',
        '>',
        '&',
        'amp;',
        '&lt;',
        '<!--',
        '-->',
        '<![CDATA[',
        '"',
        '\0',
      ),
    ),
    { maxLength: 25, size: 'max' },
  )
  .map((parts) => parts.join(''));
const configs = fc.constantFrom({}, everything, {
  elementRules: {
    p: { padEmpty: true },
    b: { convertTo: 'p' },
    i: { removeIfEmpty: true },
    td: true,
    table: { removeIfEmpty: true },
    a: { removeIfNoAttributes: true, attributes: { id: true } },
  },
});

test('sanitising twice equals sanitising once', () => {
  fc.assert(
    fc.property(soup, configs, (given, config) => {
      const { html } = sanitize(given, config);
      assert.equal(sanitize(html, config).html, html);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('no script, handler or javascript: URL reaches the page, whatever the rules allow', () => {
  const elementsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(elementsOf)];
  fc.assert(
    fc.property(soup, (given) => {
      const page = parse(`<!doctype html><div>${sanitize(given, everything).html}</div>`);
      for (const { tagName, attrs = [] } of elementsOf(page)) {
        assert.notEqual(tagName, 'script');
        for (const { name, value } of attrs) {
          assert.doesNotMatch(name, /^(on|srcdoc)/);
          if (/^(href|src)$/.test(name))
            assert.doesNotMatch(value.replace(/\s/g, ''), /^(javascript|data):/i);
        }
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
});
