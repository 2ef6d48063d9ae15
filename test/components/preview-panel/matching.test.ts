import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../components/index.js';
import { lineNow, spread } from '../../../components/preview-panel/click-to-edit/edits.js';
import { fieldsOf } from '../../../components/preview-panel/click-to-edit/form/fields.js';
import { matchPage } from '../../../components/preview-panel/click-to-edit/matching/match-page.js';
import { placeNow, runsOf } from '../../../components/preview-panel/click-to-edit/matching/runs.js';
import { mount, words } from '../../support/browser.js';

const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const input = (name, value, more = '') => `<input name="${name}" value="${escaped(value)}" ${more}>`;
const area = (name, value, more = '') => `<textarea name="${name}" ${more}>${escaped(value)}</textarea>`;
const rich = (value) => area('Body', value, 'class="htmleditor"');

/** Each part as `tag "text": fields`, in the page's order. */
async function matches(fields, markup) {
  const page = new DOMParser().parseFromString(markup, 'text/html');
  const order = [...page.querySelectorAll('*')];
  return matchPage(
    { page, address: 'http://site.test/post/' },
    fieldsOf(await mount(`<form>${fields}</form>`)),
    ({ element }) => [element.value],
  )
    .sort((one, other) => order.indexOf(one.element) - order.indexOf(other.element))
    .map(({ element, nodes, claims }) => {
      const names = claims.map(({ field, line }) => field.name + (line ? line.index : ''));
      return `${element.id || element.localName} "${nodes.map(words).join(' ')}": ${names.join(' or ')}`;
    });
}

describe('click to edit: matching', () => {
  for (const [value, shown] of [
    ['Fish  & chips ', '\n  Fish&nbsp;&amp;\n chips'],
    ['Fish &amp; chips', 'Fish &amp; chips'],
    [`"It's" -- so... 3x4`, '&#8220;It&#8217;s&#8221; &#8211; so&#8230; 3&#215;4'],
    ['"Oui"', '«&#8239;Oui&#8239;»'],
    ['Cafe\u0301 Rathausplatz', 'Café Rat&shy;haus<wbr>platz'],
    ['Salt & pepper', 'Salt <span class="amp">&amp;</span> pepper'],
    ['Big sale', 'BIG SALE'],
    ['A fine bench', '“A fine bench”'],
    ['Yes 🎉', 'Yes <img class="emoji" alt="🎉" src="/1f389.svg">'],
    ['家', '家'],
  ]) {
    it(`finds ${value} in ${shown.trim()}`, async () => {
      const found = await matches(input('Title', value), `<h1>${shown}</h1><p>Other</p>`);
      expect(found.join()).to.match(/^h1 "[^]*": Title$/);
    });
  }

  it("finds a value among a template's other words only where it has a node or an element of its own", async () => {
    const page = `<nav><a id="menu">Ann <i>Lee</i></a><a>Shop</a></nav><p id="by"><b>By</b> Ann Lee</p><p>Thanks to Ann Lee too</p>`;
    expect(await matches(input('Author', 'Ann Lee'), page)).to.eql([
      'menu "Ann Lee": Author',
      'by "Ann Lee": Author',
    ]);
  });

  it("leaves other records' and the site's own words, where the field shows elsewhere", async () => {
    const page = `<nav><a id="own" href="/post?x">Whitby</a> <a href="/towns/1">Whitby</a></nav><h1>Whitby</h1>
      <ul><li><a href="/other">Another post</a><p>Whitby</p></li></ul>
      <div><p>Whitby</p><h3><a href="/third">A third</a></h3></div><footer><p>Whitby</p><p id="only">Call us</p></footer>`;
    expect(await matches(input('Town', 'Whitby') + input('Note', 'Call us'), page)).to.eql([
      'own "Whitby": Town',
      'h1 "Whitby": Town',
      'only "Call us": Note',
    ]);
  });

  it('leaves short numbers, other cases, scripts, and fields that are secret or not for editing', async () => {
    const fields = [
      input('Sort', '1'),
      input('Slug', 'contact'),
      input('Pin', 'Open', 'type="password"'),
      input('State', 'Open', 'type="hidden"'),
      input('Old', 'Open', 'readonly'),
      input('Code', 'run()'),
    ];
    expect(await matches(fields.join(''), '<p>1</p><p>Contact</p><p>Open</p><script>run()</script>')).to.eql(
      [],
    );
  });

  it('names both of two fields that are alike, unless the template tells', async () => {
    const page = '<b>About</b><h1 data-cms-field="Title">About</h1><p data-cms-field="">About</p>';
    expect(await matches(input('Title', 'About') + input('Menu', 'About'), page)).to.eql([
      'body "About": Title or Menu',
      'h1 "About": Title',
      'h1 "": Title',
    ]);
  });

  it("tells a rich text's blocks from a title, a summary and a menu that say the same", async () => {
    const body = '<h2>About</h2><p>We make <b>small</b> things.</p><ul><li>Home</li></ul>';
    const page = `<ul><li id="menu">Home</li></ul><h1>About</h1><p id="lead">We make small things.</p>${body}`;
    expect(
      await matches(input('Title', 'About') + area('Lead', 'We make small things.') + rich(body), page),
    ).to.eql([
      'h1 "About": Title',
      'lead "We make small things.": Lead',
      'h2 "About": Body0',
      'p "We make small things.": Body1',
      'li "Home": Body2',
    ]);
  });

  it("reads shortcodes, and WordPress's text without paragraphs", async () => {
    const body =
      'One\nTwo\n\nCall [phone] now\n\n[image src="/assets/a/quay.jpg" id="1"]\n\n[box a="b"]End[/box]';
    const page =
      '<p>One<br>Two</p><p>Call 555 now</p><img src="/assets/a/quay__FitWzYwXQ.jpg"><div>End</div>';
    expect(await matches(rich(body), page)).to.eql([
      'p "One": Body0',
      'p "Two": Body1',
      'p "Call 555 now": Body2',
      'img "": Body3',
      'div "End": Body4',
    ]);
  });

  it('takes no lone short line for a text that the page does not show', async () => {
    expect(await matches(rich('<p>Home</p><p>A text that is elsewhere</p>'), '<a>Home</a>')).to.eql([]);
  });

  it('finds the resized copies of an upload, and prefers those in its folder', async () => {
    const upload = (name, url) =>
      `<cms-upload-field name="${name}" url="/mock/up"><input type="hidden" name="${name}[Files][]" value="1" data-file='{"url": "${url}"}'></cms-upload-field>`;
    const fields = `${upload('Banner', '/assets/a b.v2.png')}${upload('Hero', '/up/quay.jpg')}
      <p><a href="/media/elm.jpg">elm.jpg</a><input type="file" name="Photo"></p>`;
    const page = `<img id="theme" src="/theme/a%20b.v2.png"><img id="own" src="/assets/a%20b.v2__FillWzFd.png?v=1">
      <div style="background: url('/cache/quay-300x200.webp')"></div><img id="lazy" data-src="/media/elm.jpg.90x90_q85.jpg"><img src="/up/quay-2.jpg">`;
    expect(await matches(fields, page)).to.eql(['own "": Banner', 'div "": Hero', 'lazy "": Photo']);
  });

  it('finds every line of a text, in order, in whatever page holds it whole', () => {
    const lines = fc.array(fc.constantFrom('a', 'bb', 'cc', 'ddd'), { maxLength: 8 });
    const property = fc.property(lines, lines, lines, (before, keys, after) => {
      fc.pre(keys.length > 0);
      const page = [...before, ...keys, ...after];
      const runs = runsOf(keys, (key) => page.flatMap((each, place) => (each === key ? [place] : [])));
      expect(runs[0].map(([, place]) => page[place])).to.eql(keys);
      const places = runs.flat().map(([, place]) => place);
      expect(new Set(places).size).to.equal(places.length);
    });
    fc.assert(property, { seed: 21, numRuns: 300 });
  });

  it('shares out any edit so that the pieces add up to the new value', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'ab '), maxLength: 5 });
    const lines = (minLength) => fc.array(fc.constantFrom('a', 'b', 'c'), { minLength, maxLength: 5 });
    const property = fc.property(
      fc.array(texts, { minLength: 1 }),
      texts,
      lines(1),
      lines(0),
      (pieces, text, keys, now) => {
        expect(spread(pieces, text).join('')).to.equal(text);
        const shown = keys.map((key, index) => lineNow({ keys, index }, now.join('\n\n')) ?? key);
        expect(shown.filter(Boolean).join('\n')).to.equal(now.join('\n'));
      },
    );
    fc.assert(property, { seed: 22, numRuns: 500 });
    expect(spread(['See ', 'a.org', ' now'], 'Do see a.org now')).to.eql(['Do see ', 'a.org', ' now']);
    const keys = ['a', 'b', 'c'];
    expect(keys.map((_, index) => lineNow({ keys, index }, 'a\nnew\nb\nc'))).to.eql([
      'a\nnew',
      undefined,
      undefined,
    ]);
  });

  it('leaves the lines between two edits alone, and tells alike ones by their place', () => {
    const shown = (keys, value) => keys.map((_, index) => lineNow({ keys, index }, value));
    expect(shown(['a', 'b', 'c'], 'a\nnew\nb\nc!')).to.eql(['a\nnew', undefined, 'c!']);
    expect(shown(['a', 'b', 'a'], 'a!\nb\na')).to.eql(['a!', undefined, undefined]);
  });

  it('follows a line through edits of its text', () => {
    const was = ['a', 'same', 'b', 'same', 'c'];
    expect(placeNow(was, 3, ['new', 'a', 'same', 'b', 'same', 'c'])).to.equal(4);
    expect(placeNow(was, 2, ['new', 'a', 'same', 'edited', 'same', 'c'])).to.equal(3);
    expect(placeNow(was, 4, ['a'])).to.equal(0);
  });
});
