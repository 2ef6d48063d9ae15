import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { click, frame, openPage } from '../support/browser.js';
import { entwine, jquery, jqueryVersions } from '../support/script-tags.js';

for (const version of jqueryVersions) {
  describe(`entwine on jQuery ${version}`, () => {
    let $, page, log;
    const note = (text) =>
      function () {
        log.push(`${text} ${this.attr('id')}`);
      };

    beforeEach(async () => {
      const body =
        '<div id="outer" class="box"><p id="a" class="x">A</p><p id="b" class="x y">B</p><input id="c"></div>';
      page = await openPage(jquery(version) + entwine + body);
      [$, log] = [page.jQuery, []];
    });

    it('calls the most specific rule, then the latest, and goes down by _super to jQuery', () => {
      const layer = (name) => ({
        text(...args) {
          return `${name}(${this._super(...args)})`;
        },
      });
      for (const [selector, name] of [
        ['#b', 'id'],
        ['p.x', 'first'],
        ['p.y', 'later'],
        ['.box :not(input)', 'pseudo'],
        ['p, .y', 'list'],
      ])
        $(selector).entwine(layer(name));
      expect([$('#b').text(), $('#a').text(), $('#outer').text()]).to.eql([
        'id(pseudo(later(first(list(B)))))',
        'pseudo(first(list(A)))',
        'AB',
      ]);
      expect($('#c, #nothing').text('').length).to.equal(1);
    });

    it("knows jQuery's pseudo-selectors, and quotes with commas", () => {
      $(':input, p:contains("B"), [title="a, b]"]').entwine({ greet: note('hello'), onmatch: note('match') });
      $('#a').attr('title', 'a, b]');
      $('#outer *').greet();
      expect(log).to.eql(['match a', 'match b', 'match c', 'hello c', 'hello b', 'hello a']);
      expect(() => $('p').entwine.call(Object.assign($(), { selector: 'p:not(' }), {})).to.throw(
        'A bracket is not closed',
      );
    });

    it('keeps namespaces apart, and remembers them', async () => {
      $('p').entwine({ base: () => 'base', who: () => 'nobody' });
      let later;
      $.entwine('ss', ($) => {
        $('p').entwine({
          who: () => 'ss',
          ask() {
            later = () => [$('#a').who(), this.next().who()];
            return [
              this.who(),
              this.base(),
              this.entwine('.').who(),
              this.entwine('tree').who(),
              this.parent().find('p').who(),
            ];
          },
        });
        $.entwine('tree', ($) =>
          $('p').entwine({
            who: () => 'tree',
            up() {
              return this.entwine('.ss').who();
            },
          }),
        );
      });
      $('p').entwine('single', { who: () => 'single' });
      $('p').entwine('given', () => ({ who: () => 'given' }));
      const a = $('#a');
      expect([a.who(), a.ask, a.entwine('ss').ask(), later()]).to.eql([
        'nobody',
        undefined,
        ['ss', 'base', 'nobody', 'tree', 'ss'],
        ['ss', 'ss'],
      ]);
      expect(['single', 'given', 'ss.tree'].map((name) => a.entwine(name).who())).to.eql([
        'single',
        'given',
        'tree',
      ]);
      a.entwine('ss.tree', function () {
        log.push(this.up());
      });
      expect([log, Object.keys($.entwine.namespaces)]).to.eql([
        ['ss'],
        ['__base', 'ss', 'ss.tree', 'single', 'given'],
      ]);
    });

    it('has properties with defaults, per element and namespace', () => {
      $('p').entwine({ Size: 1, Tags: null });
      $('.y').entwine({ Size: 2 });
      $('p').entwine('ns', {
        Size: 3,
        getSize() {
          return this._super() * 10;
        },
      });
      $('#a').setSize(0);
      expect([
        $('#a').getSize(),
        $('#b').getSize(),
        $('#a').entwine('ns').getSize(),
        $('#a').getTags(),
      ]).to.eql([0, 2, 30, null]);
    });

    it("matches and unmatches at once on jQuery's changes, and soon on the DOM's", async () => {
      $('.x').entwine({ onmatch: note('x'), onunmatch: note('not x') });
      $('.on .x[lang]').entwine({ onmatch: note('deep'), onunmatch: note('not deep') });
      await frame();
      $('#a').attr('lang', 'de');
      $('#outer').addClass('on').append('<i id="d" class="x"></i>');
      $('#b').removeClass('x');
      expect(log.splice(0)).to.eql(['x a', 'x b', 'not x a', 'deep a', 'x d', 'not x b']);
      $('#outer')[0].className = '';
      $('#d')[0].remove();
      await frame();
      expect(log).to.eql(['not x d', 'not deep a', 'x a']);
    });

    it('adds and removes once each, with the data still there, and not for a move', async () => {
      $('.box p').entwine({
        Value: 'default',
        onadd() {
          log.push(`add ${this.attr('id')}`);
          this.setValue(`own ${this.attr('id')}`);
        },
        onremove() {
          log.push(`remove ${this.data('entwine!__base!Value')}`);
        },
      });
      await frame();
      $('#a').appendTo('#outer').detach().addClass('z').prependTo('#outer').data('k', 1).removeData('k');
      $('<p id="d">').appendTo('#outer').remove();
      $('#b')[0].remove();
      await frame();
      $('#outer').html('<p id="e"></p>');
      await frame();
      expect(log).to.eql([
        'add a',
        'add b',
        'add d',
        'remove own d',
        'remove own b',
        'remove own a',
        'add e',
      ]);
    });

    it('runs handlers as an event bubbles, in every namespace, with extra arguments', async () => {
      await sendMouse({ type: 'move', position: [300, 300] });
      $('p').entwine({ onclick: note('plain'), onping: (_event, ...extra) => void log.push(extra) });
      $('.y').entwine({
        onclick() {
          this._super();
          this.remove();
        },
      });
      $('#a').entwine('other', { onclick: () => false });
      $('.box').entwine({ onclick: note('box'), onmouseenter: note('enter') });
      $('input').entwine({ onfocusin: note('focus'), onchange: note('change') });
      await click($('#a')[0]);
      await click($('#b')[0]);
      $('#c')[0].focus();
      $('#c').trigger('change');
      $('#a').trigger('ping', [1, 2]);
      expect(log).to.eql(['enter outer', 'plain a', 'plain b', 'box outer', 'focus c', 'change c', [1, 2]]);
    });

    it('hears events from other elements, the window and the document', () => {
      const hear = function (event, extra) {
        log.push(`${this.attr('id')} ${event.type} ${extra}`);
      };
      $('p').entwine({
        'from input': { onping: hear },
        'from window': { onresize: hear },
        'from document': { onready2: hear },
      });
      $('#outer').trigger('ping');
      $('#c').trigger('ping', 1);
      $(page).trigger('resize', 2);
      $(page.document).trigger('ready2', 3);
      expect(log).to.eql(['a ping 1', 'b ping 1', 'a resize 2', 'b resize 2', 'a ready2 3', 'b ready2 3']);
    });

    it('hears from a selector with no space, from the window, and from what a property or a method names', () => {
      const hear = (name) => ({ onping: note(name) });
      $('#a').entwine({
        Partner: '#b',
        fromLabel: 'a property',
        box: () => $('#outer'),
        'from#c': hear('selector'),
        fromWindow: { onresize: note('window') },
        fromDocument: { onready2: note('document') },
        fromPartner: hear('property'),
        frombox: { onpong: note('method') },
      });
      for (const id of ['#c', '#b', '#a']) $(id).trigger('ping');
      $('#outer').trigger('pong');
      $(page).trigger('resize');
      $(page.document).trigger('ready2');
      expect(log).to.eql(['selector a', 'property a', 'method a', 'window a', 'document a']);
      expect($('#a').getfromLabel()).to.equal('a property');
    });

    it('reads and sets a property by its name, and goes through several elements backwards', async () => {
      $('p').entwine({ Size: 1, visit: note('visit'), onremove: note('remove') });
      $('#a').Size(2);
      expect([$('#a').Size(), $('#b').Size()]).to.eql([2, 1]);
      await frame();
      $('p').visit();
      $('p').parent().empty();
      expect(log).to.eql(['visit b', 'visit a', 'remove b', 'remove a']);
    });

    it('runs nothing on defining in synchronous mode, and then only the winner', async () => {
      $.entwine.synchronous_mode();
      $('p').entwine({ onmatch: note('any'), onadd: note('add') });
      $('#a').entwine({ onmatch: note('own') });
      await frame();
      expect(log).to.eql([]);
      $('#outer').append('<p id="d"></p>');
      expect(log).to.eql(['add d', 'any d', 'own a', 'any b']);
    });

    it('has synchronous_mode, triggerMatching, warningLevel and clear_all_rules', () => {
      page.console.warn = (text) => log.push(text);
      $.entwine.synchronous_mode();
      $('#a').entwine({ onmatch: note('a'), onclick: note('click'), css: () => 'mine', own() {} });
      $('input:enabled:focus').entwine({ onmatch: note('focused') });
      $('#c')[0].focus();
      $.entwine.triggerMatching();
      $('p').entwine({ onunmatch() {} });
      $.entwine.warningLevel = $.entwine.WARN_LEVEL_NONE;
      $('p').entwine({ onunmatch() {} });
      $.entwine.clear_all_rules();
      $('#a').click().clone().appendTo('body');
      expect(log).to.eql([
        'a a',
        'focused c',
        'entwine: onunmatch needs an onmatch in the same definition, at "p".',
      ]);
      expect([$('#a').css('display'), $.fn.own]).to.eql(['block', undefined]);
    });

    it('outlives a rule that throws, and rules that undo each other', async () => {
      page.onerror = (message) => log.push(message) > 0;
      page.console.error = () => log.push('endless');
      $('#a').entwine({ onmatch: () => page.eval('throw "fault"') });
      $('#b.y').entwine({
        onmatch() {
          this.removeClass('y');
        },
        onunmatch() {
          this.addClass('y');
        },
      });
      $('#c').entwine({ onmatch: note('match') });
      await frame();
      expect(log.map((text) => text.replace(/^uncaught (exception: )?/i, ''))).to.eql([
        'fault',
        'match c',
        'endless',
      ]);
    });
  });
}

describe('entwine', () => {
  it('stands down for another, and waits for a jQuery that comes later', async () => {
    const other = await openPage(`${jquery()}<script>jQuery.entwine = 'theirs'</script>${entwine}`);
    expect([other.jQuery.entwine, other.jQuery.fn.entwine]).to.eql(['theirs', undefined]);
    const script = `<script>seen = []; jQuery('p').entwine({onadd: function () { seen.push(this.text()) }}); jQuery(function () { seen.push('ready') })</script>`;
    const page = await openPage(`${entwine}${jquery('1.12.4')}${entwine}${script}<p>One</p>`);
    expect([...page.seen]).to.eql(['One', 'ready']);
  });

  it('after any changes, has matched exactly what the selector matches', async () => {
    const page = await openPage(jquery() + entwine);
    const $ = page.jQuery;
    const selectors = [
      '.a',
      '.a .b',
      '.a > i:not(.b)',
      '.a + .b',
      'i:last-child',
      '[lang] .a.b',
      ':not(.b .a) > .b',
      'i:has(.a)',
    ];
    const change = fc.tuple(
      fc.constantFrom('a', 'b', 'lang', 'add', 'move', 'remove'),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...selectors),
        fc.array(change, { maxLength: 25, size: 'max' }),
        async (selector, changes) => {
          $.entwine.clear_all_rules();
          page.document.body.innerHTML = '<i><i class="a"><i class="b"></i></i><i></i></i>';
          const matched = new Set();
          $(selector).entwine({
            onmatch() {
              matched.add(this[0]);
            },
            onunmatch() {
              matched.delete(this[0]);
            },
          });
          for (const [kind, one, other, waits] of changes) {
            const all = page.document.querySelectorAll('i');
            const [element, target] = [all[one % all.length], all[other % all.length]];
            if (kind === 'add') $(element).append('<i class="a b"></i>');
            else if (kind === 'lang') element.toggleAttribute('lang');
            else if (kind.length === 1) element.classList.toggle(kind);
            else if (kind === 'move' && !element.contains(target)) target.append(element);
            else if (!element.contains(target)) element.remove();
            if (waits) await null;
          }
          await null;
          await null;
          const expected = [...page.document.querySelectorAll(selector)];
          expect([matched.size, expected.every((each) => matched.has(each))]).to.eql([expected.length, true]);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
