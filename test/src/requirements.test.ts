import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { emit, requests, requirements } from '../../components/index.js';
import { fillTemplate } from '../../src/requirements/script-template.js';
import { hear, intercept, mount, server } from '../support/browser.js';

// What has been included stays included, so each test has files of its own.
async function script(name, body = `ran.push('${name}')`) {
  await server.route(`/mock/${name}.js`, { body });
  return `/mock/${name}.js`;
}

describe('requirements', () => {
  beforeEach(() => void (window.ran = []));

  it('run files and text in the order asked, once each', async () => {
    const [first, second] = [await script('first'), await script('second')];
    const outcomes = await Promise.all([
      requirements.javascript(`${first}?m=1`),
      requirements.customScript('ran.push("text")', 'text'),
      requirements.javascript(second),
      requirements.javascript(`${first}?m=2`),
      requirements.customScript('ran.push("other")', 'text'),
    ]);
    await Promise.all([
      requirements.javascript(first),
      requirements.customScript('ran.push("again")', 'text'),
    ]);
    expect([window.ran, outcomes]).to.eql([['first', 'text', 'second'], Array(5).fill(true)]);
  });

  it('add styles once, and switch them off while blocked', async () => {
    const box = await mount('<div class="box"></div>');
    const style = () =>
      ['top', 'left'].map((side) => getComputedStyle(box).getPropertyValue(`margin-${side}`));
    await server.route('/mock/box.css', { body: '.box { margin-top: 3px }' });
    await Promise.all([
      requirements.css('/mock/box.css'),
      requirements.customCSS('.box { margin-left: 5px }', 'box'),
      requirements.customCSS('.box { margin-left: 9px }', 'box'),
    ]);
    expect(style()).to.eql(['3px', '5px']);
    ['/mock/box.css', 'box'].forEach(requirements.block);
    expect(style()).to.eql(['0px', '0px']);
    await Promise.all(['/mock/box.css', 'box'].map(requirements.unblock));
    expect(style()).to.eql(['3px', '5px']);
  });

  it('block before or after the request to include, and include on unblock', async () => {
    const [before, after] = [await script('before'), await script('after')];
    requirements.block(/before/);
    const asked = [requirements.javascript(before), requirements.javascript(after)];
    requirements.block(after);
    expect([await Promise.all(asked), await server.requests()]).to.eql([[false, false], []]);
    await requirements.unblock(after);
    await requirements.unblock(/before/);
    expect(window.ran).to.eql(['after', 'before']);
  });

  it('block a script that is waiting its turn', async () => {
    const waiting = await script('waiting');
    const asked = [requirements.javascript('/mock/slow.js'), requirements.javascript(waiting)];
    const slow = await server.next('/mock/slow.js');
    requirements.block(waiting);
    await slow.reply({});
    expect([await Promise.all(asked), window.ran]).to.eql([[true, false], []]);
  });

  it('clear what has not been included, held back or not', async () => {
    const [cleared, held] = [await script('cleared'), await script('held')];
    requirements.block(held);
    await requirements.javascript(held);
    const asked = requirements.javascript(cleared);
    requirements.clear();
    await requirements.unblock(held);
    expect([await asked, window.ran]).to.eql([false, []]);
    await requirements.javascript(cleared);
    expect(window.ran).to.eql(['cleared']);
  });

  it('try a missing file again next time, and refuse what is no web address', async () => {
    const failures = hear('cms.requirement-failed');
    intercept(console, 'error');
    await server.route('/mock/late.js', { status: 503 });
    expect(await requirements.javascript('/mock/late.js')).to.be.false;
    expect(await requirements.javascript(await script('late'))).to.be.true;
    expect(await requirements.javascript('data:text/javascript,ran.push(1)')).to.be.false;
    expect([window.ran, failures.length]).to.eql([['late'], 2]);
  });

  it('fill a template, and fetch it again only after cms.flush', async () => {
    const url = await script('template', 'var $own = 1; ran.push(["$Name", $Count, "$Names", $own])');
    const run = (id) => requirements.javascriptTemplate(url, { Name: '"</script>\n', Count: -1.5 }, id);
    await Promise.all([run(), run(), run('second')]);
    emit('cms.flush');
    await run('third');
    expect(window.ran).to.eql(Array(3).fill(['"</script>\n', -1.5, '$Names', 1]));
    expect(await server.requests()).to.have.length(2);
  });

  it('keep any text whole inside any quotes of a template', () => {
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'\'"`\\${}$V\n') }),
    );
    fc.assert(
      fc.property(texts, fc.constantFrom('"', "'", '`'), (text, quote) => {
        expect(new Function(fillTemplate(`return ${quote}$V${quote}`, { V: text }))()).to.equal(text);
      }),
      { seed: 1 },
    );
  });

  it('take no includes from another origin, or from a failure', async () => {
    const url = await script('foreign');
    const open = {
      'access-control-allow-origin': '*',
      'access-control-allow-headers': '*',
      'access-control-expose-headers': '*',
    };
    await server.route('/mock/panel', { headers: { ...open, 'x-include-js': url } });
    await server.route('/mock/failure', { status: 500, headers: { 'x-include-js': url } });
    const headers = { 'X-Pjax': 'Content' };
    await requests.send({ url: `http://localhost:${location.port}/mock/panel`, headers });
    await requests.send({ url: '/mock/failure', headers }).catch(() => {});
    expect(window.ran).to.eql([]);
    await requests.send({ url: '/mock/panel', headers });
    expect(window.ran).to.eql(['foreign']);
  });
});
