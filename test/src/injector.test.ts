import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CmsElement, html, Injector } from '../../components/index.js';
import { constraintsOf, inOrder } from '../../src/injector/order.js';
import { Registry } from '../../src/injector/registry.js';
import { click, frame, inShadow, intercept, mount, until, words } from '../support/browser.js';

const adding = (target, text) => (update) => update(target, (inner) => (given) => inner(given + text));

describe('the injector', () => {
  let registry;
  beforeEach(() => (registry = new Registry()).register('Echo', (text) => text));

  it('refuses a duplicate unless forced, and names what is missing', () => {
    expect(() => registry.register('Echo', 1)).to.throw('"Echo" is registered already');
    registry.register('Echo', 1, { force: true });
    expect(registry.get('Echo')).to.equal(1);
    expect(() => registry.get('Picker')).to.throw('"Picker" is not registered');
  });

  it('gives factories their dependencies and defaults, which a caller can override', () => {
    registry.factory('Greeter', ({ Echo, greeting }) => ({ text: Echo(greeting) }), {
      dependencies: ['Echo'],
      defaults: { greeting: 'Hi' },
    });
    const first = registry.get('Greeter');
    registry.transform('unrelated', adding('Other', ''));
    expect(registry.get('Greeter')).to.equal(first);
    expect(registry.get('Greeter', '', { greeting: 'Yo', Echo: (text) => text.length })).to.eql({ text: 2 });
    registry.transform('loud', adding('Echo', '!'));
    expect(registry.get('Greeter')).to.eql({ text: 'Hi!' });
    registry.factory('A', () => 1, { dependencies: ['B'] });
    registry.factory('B', () => 1, { dependencies: ['A'] });
    expect(() => registry.get('A')).to.throw('depend on each other: A, B, A');
  });

  it('runs transforms as a middleware chain, in the order that they ask for', () => {
    registry.transform('last', adding('Echo', 'z'), { after: '*' });
    registry.transform('b', adding('Echo', 'b'), { after: ['a', 'unknown'] });
    registry.transform('c', adding('Echo', 'c'));
    registry.transform('a', adding('Echo', 'a'), { before: 'c' });
    registry.transform('first', adding('Echo', '0'), { before: '*' });
    expect(registry.get('Echo')('')).to.equal('0abcz');
    expect(() => registry.transform('x', () => {}, { before: ['*', 'a'] })).to.throw('has to stand alone');
    expect(() => registry.transform('x', adding('Echo', 'x'), { before: 'a', after: 'b' })).to.throw(
      /x, a, b|a, b, x|b, x, a/,
    );
    expect(registry.get('Echo')('')).to.equal('0abcz');
  });

  it('meets any constraints that have no cycle', () => {
    const pairs = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.boolean()));
    fc.assert(
      fc.property(fc.shuffledSubarray([...'01234567'], { minLength: 8 }), pairs, (names, edges) => {
        const forward = edges
          .filter(([low, high]) => low < high)
          .map(([low, high, side]) => [String(low), String(high), side]);
        const placements = (name) =>
          forward.map(
            ([low, high, side]) =>
              (side ? low === name && { before: high } : high === name && { after: low }) || {},
          );
        const order = inOrder(new Map(names.map((name) => [name, constraintsOf(name, placements(name))])));
        expect(order).to.have.members(names);
        for (const [low, high] of forward) expect(order.indexOf(low)).to.be.below(order.indexOf(high));
      }),
      { seed: 1 },
    );
  });

  it('narrows a target by context', () => {
    for (const [index, target] of [
      'Echo.Gallery',
      'Echo.Gallery.Search',
      'Echo.*.Search',
      'Echo.Gal',
    ].entries())
      registry.transform(target, adding(target, index));
    const contexts = ['', 'Gallery', 'Gallery.Search.Deep', 'Other.Search'];
    expect(contexts.map((context) => registry.get('Echo', context)(''))).to.eql(['', '0', '012', '2']);
  });

  it('leaves out a faulty transform, wherever it fails', () => {
    const errors = intercept(console, 'error');
    const fail = () => {
      throw new Error('fault');
    };
    registry.transform('describing', fail);
    registry.transform('wrapping', (update) => update('Echo', fail, 'Fancy'));
    registry.transform('rendering', (update) => update('Echo', () => fail));
    registry.transform('sound', adding('Echo', '!'));
    expect(registry.getComponent('Echo', '')('a')).to.equal('a!');
    expect(errors.map((text) => /transform (.*) failed/.exec(text)[1])).to.eql([
      '"describing"',
      '"wrapping" (Fancy)',
      '"rendering"',
    ]);
  });

  it('injects by a context that travels through templates and elements', async () => {
    Injector.register('Label', () => 'plain');
    Injector.transform('gallery-label', (update) => update('Label.Gallery', () => () => 'gallery'));
    const Show = Injector.inject(['Label'])(({ Label }) => html`${Label()} `);
    const Mapped = Injector.inject(
      'Label',
      (Label) => ({ text: Label() }),
      ({ place }) => place,
    )(({ text }) => html`${text} `);
    const Asking = Injector.withInjector(
      ({ injector }) => html`${injector.context}:${injector.get('Label')()} `,
    );
    const Gallery = Injector.provideContext('Gallery')(
      () => html`${Show({})}${Show({ Label: () => 'own' })}${Asking({})}<inner-part></inner-part>`,
    );
    customElements.define(
      'inner-part',
      class extends CmsElement {
        render() {
          return Show({});
        }
      },
    );
    customElements.define(
      'outer-part',
      class extends CmsElement {
        render() {
          return html`${Show({})}${Mapped({ place: 'Gallery' })}${Gallery({})}`;
        }
      },
    );
    const outer = await mount('<outer-part></outer-part>');
    expect([words(outer.shadowRoot), words(inShadow(outer, 'inner-part').shadowRoot)]).to.eql([
      'plain gallery gallery own Gallery:gallery',
      'gallery',
    ]);
    Injector.transform('late-label', (update) => update('Label', () => () => 'late'), { before: '*' });
    await frame();
    expect(words(inShadow(outer, 'inner-part').shadowRoot)).to.equal('late');
  });

  it("is where the kit's cells, buttons, menu items and upload items come from, and leaves no comment in the light DOM", async () => {
    Injector.transform('marks', (update) => {
      for (const name of ['GridCell', 'Button', 'UploadItem'])
        update(`${name}.Marked`, (Inner) => (props) => html`${Inner(props)}<mark>${name}</mark>`);
      update(
        'ActionMenuItem.Marked',
        (Inner) => (props) => html`${Inner({ ...props, title: `${props.title}!` })}`,
      );
    });
    const root = await mount(`<cms-injector-context context="Marked">
      <cms-grid-field exportable columns='[{"name":"a"}]' rows='[{"a":"x"}]'></cms-grid-field>
      <cms-upload-field name="U"><input type="hidden" name="U[Files][]" value="1"></cms-upload-field>
      <cms-action-menu schema='[{"type":"submit","title":"Go"}]'></cms-action-menu></cms-injector-context>`);
    const [grid, field, menu] = root.children;
    await until(() => grid.querySelector('mark') && inShadow(grid, 'mark') && inShadow(field, 'mark'));
    await click(menu);
    expect([words(grid.querySelector('td.col-a')), words(menu), root.innerHTML.includes('<!--')]).to.eql([
      'xGridCell',
      'Go!',
      false,
    ]);
  });
});
