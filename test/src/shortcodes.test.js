import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expandShortcodes, formatShortcode, parseShortcodes } from 'cms-elements/html';
import { siteShortcodes } from 'cms-elements/server';
import fc from 'fast-check';

const sourceOf = (parts) => parts.map((part) => part.source ?? part).join('');

for (const [source, expected] of [
  ['[sitetree_link,id=4]', { name: 'sitetree_link', attributes: { id: '4' } }],
  [
    `[image id="7" alt="" TITLE='a ] &amp; "b"' /]`,
    { name: 'image', attributes: { id: '7', alt: '', title: 'a ] & "b"' } },
  ],
  [
    '[embed width=4]https://a.test/?b&amp;c[/embed]',
    { name: 'embed', attributes: { width: '4' }, content: 'https://a.test/?b&c' },
  ],
]) {
  test(`reads ${source}`, () =>
    assert.deepEqual(parseShortcodes(`a ${source}.`), ['a ', { ...expected, source }, '.']));
}

test('what only looks like a shortcode is text', () => {
  for (const text of [
    '[Imagery 5, 6] [embedded note]',
    '[image of a cat]',
    '[image id="7]',
    '[[image id=7]]',
    '[map x=1]',
  ])
    assert.deepEqual(parseShortcodes(text), [text]);
  assert.equal(parseShortcodes('[map x=1]', ['map'])[0].name, 'map');
});

const pieces = [
  '[',
  ']',
  '[image',
  '[embed',
  '[/embed]',
  ' a=',
  ',',
  '"',
  "'",
  ' ',
  'x',
  '/',
  '&amp;',
  '&',
  '<',
  '\n',
  'é',
];
const noise = fc
  .array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' })
  .map((parts) => parts.join(''));

test('the parts of any text add up to it', () => {
  fc.assert(
    fc.property(noise, (text) => sourceOf(parseShortcodes(text)) === text),
    { seed: 1, numRuns: 2000 },
  );
});

test('any shortcode reads back as it was written', () => {
  const attributes = fc.dictionary(fc.constantFrom('id', 'alt', 'data-x'), noise, { noNullPrototype: true });
  fc.assert(
    fc.property(attributes, fc.option(noise, { nil: undefined }), (attributes, content) => {
      const shortcode = { name: 'embed', attributes, ...(content !== undefined && { content }) };
      const source = formatShortcode(shortcode);
      assert.deepEqual(parseShortcodes(source), [{ ...shortcode, source }]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

// At this length, a parser that went back over the text for each bracket would not end.
test('two million hostile characters are read', () => {
  for (const unit of [
    '[',
    '[image ',
    '[image a="',
    `[image a='[image b="`,
    '[image a=b ',
    '[embed]',
    '[image a="[image " ',
  ]) {
    const text = unit.repeat(2_000_000 / unit.length);
    assert.ok(sourceOf(parseShortcodes(text)) === text);
  }
});

const site = siteShortcodes({
  pageUrl: (id) => (id === '4' ? '/team?a&b' : undefined),
  fileUrl: async (id) => `/files/${id}.pdf`,
  imageUrl: (id, { width }) => (id === '7' ? `/7-${width}.png` : undefined),
});

for (const [stored, shown] of [
  ['<a href="[sitetree_link,id=4]#x">a</a>', '<a href="/team?a&amp;b#x">a</a>'],
  ['<a href="[file_link,id=2]">a</a>', '<a href="/files/2.pdf">a</a>'],
  ['<a href="java[sitetree_link,id=5]script:x">a</a>', '<a>a</a>'],
  [
    '[image id="7" width="30" alt="R&amp;D &quot;lab&quot;" onerror="x"]',
    '<img src="/7-30.png" alt="R&amp;D &quot;lab&quot;" width="30" loading="lazy">',
  ],
  ['<p>[image id="8" src="/private.png"]</p>', '<p></p>'],
  ['[embed]https://a.test/[/embed]', '<a href="https://a.test/">https://a.test/</a>'],
  [
    '[embed class=left caption="R&amp;D"]a[/embed]',
    '<span class="left">a<span class="caption">R&amp;D</span></span>',
  ],
  ['[embed]javascript:x[/embed] [other]', 'javascript:x [other]'],
]) {
  test(`expands ${stored}`, async () => assert.equal(await expandShortcodes(stored, site), shown));
}

test('what a handler gives is not expanded again', async () => {
  assert.equal(
    await expandShortcodes('<p>[a][b]</p>', { a: () => '<i>[b]</i>', b: () => undefined }),
    '<p><i>[b]</i>[b]</p>',
  );
});
