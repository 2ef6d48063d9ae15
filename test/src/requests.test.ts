import { ContextProvider } from '@lit/context';
import { expect } from '@open-wc/testing';
import { RequestPipeline, requests, requestsContext } from '../../components/index.js';
import { addToHead, afterTest, hear, mount, server } from '../support/browser.js';
import { gridMarkup } from '../support/grid-markup.js';

const failureOf = (sending) =>
  sending.then(
    () => expect.fail('It succeeded'),
    (error) => error,
  );
const form = (fields) => new URLSearchParams(fields);
const otherOrigin = `http://localhost:${location.port}`;

describe('the request pipeline', () => {
  it('resolves URLs against <base>, and marks requests as ajax', async () => {
    addToHead('<base href="/mock/admin/">');
    const sending = requests.send({ url: 'pages?x=1' });
    const request = await server.next();
    await request.reply({ body: 'hello' });
    expect([request.url, request.headers['x-requested-with']]).to.eql([
      '/mock/admin/pages?x=1',
      'XMLHttpRequest',
    ]);
    expect((await sending).text).to.equal('hello');
  });

  it('refuses a javascript: URL', async () => {
    const error = await failureOf(requests.send({ url: 'javascript:void 0' }));
    expect(error.message).to.contain('not a web address');
  });

  describe('CSRF token', () => {
    it('comes from the form of the element that asks, ahead of the other fields', async () => {
      const source = await mount(
        '<form><input name="SecurityID" value="other"></form><form><input name="SecurityID" value="own"><p></p></form>',
        'p',
      );
      await server.route('/mock/save', {});
      await requests.send({ url: '/mock/save', body: form({ a: '1' }), source });
      expect((await server.requests())[0].fields).to.eql([
        ['SecurityID', 'own'],
        ['a', '1'],
      ]);
    });

    it("is found under Django's name and in a Rails meta tag", async () => {
      await mount('<input name="csrfmiddlewaretoken" value="django">');
      addToHead('<meta name="csrf-token" content="rails">');
      await server.route('/mock/save', {});
      await requests.send({ url: '/mock/save', body: form() });
      const [{ fields, headers }] = await server.requests();
      expect([fields, headers['x-csrf-token']]).to.eql([[['csrfmiddlewaretoken', 'django']], 'rails']);
    });

    it('goes to no other origin, even if the caller or a middleware sends it there', async () => {
      await mount('<input name="SecurityID" value="secret">');
      addToHead('<meta name="csrf-token" content="secret">');
      afterTest(requests.use((next) => (request) => next({ ...request, url: `${otherOrigin}/mock/save` })));
      const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
      await server.route('/mock/save', { headers });
      await requests.send({ url: '/mock/save', body: form({ SecurityID: 'secret', a: '1' }) });
      const seen = await server.requests();
      expect(seen.at(-1).fields).to.eql([['a', '1']]);
      expect(JSON.stringify(seen)).not.to.contain('secret');
    });

    it('does not follow a redirect to another origin', async () => {
      await mount('<input name="SecurityID" value="secret">');
      await server.route('/mock/save', {
        status: 307,
        headers: { location: `${otherOrigin}/mock/elsewhere` },
      });
      await failureOf(requests.send({ url: '/mock/save', body: form() }));
      expect(await server.requests('/mock/elsewhere')).to.eql([]);
    });
  });

  for (const [header, text] of [
    ['Gr%C3%BC%C3%9Fe', 'Grüße'],
    ['100% done', '100% done'],
  ]) {
    it(`toasts the status "${header}" as "${text}"`, async () => {
      const notices = hear('cms.notify');
      await server.route('/mock/a', { headers: { 'x-status': header } });
      await requests.send({ url: '/mock/a' });
      expect(notices).to.eql([{ text, type: 'success' }]);
    });
  }

  for (const [kind, reply, text] of [
    ['X-Status', { status: 422, headers: { 'x-status': 'No%20stock' } }, /^No stock$/],
    ['plain text', { status: 410, headers: { 'content-type': 'text/plain' }, body: 'Gone\n' }, /^Gone$/],
    ['JSON', { status: 400, json: { error: 'Bad name' } }, /^Bad name$/],
    ['an HTML page', { status: 500, body: '<h1>Stack trace</h1>' }, /problem \(error 500\)/],
    ['a bare 403', { status: 403 }, /permission/],
  ]) {
    it(`explains a failure that comes as ${kind}`, async () => {
      const notices = hear('cms.notify');
      await server.route('/mock/a', reply);
      const error = await failureOf(requests.send({ url: '/mock/a' }));
      expect(error.message).to.match(text);
      expect(error.response.status).to.equal(reply.status);
      expect(notices).to.eql([{ text: error.message, type: 'error' }]);
    });
  }

  it('does not send a write again when the connection drops', async () => {
    const failure = failureOf(requests.send({ url: '/mock/a', body: form() }));
    await (await server.next()).drop();
    expect((await failure).message).to.contain('could not be reached');
    expect(await server.requests()).to.have.length(1);
  });

  it('gives up after the timeout', async () => {
    expect((await failureOf(requests.send({ url: '/mock/a', timeout: 1 }))).message).to.contain('too long');
  });

  it('lets the newest read win, and reports no failure for the older', async () => {
    const notices = hear('cms.notify');
    const older = failureOf(requests.send({ url: '/mock/a', newestOf: 'list' }));
    const held = await server.next();
    await server.route('/mock/b', { body: 'b' });
    expect((await requests.send({ url: '/mock/b', newestOf: 'list' })).text).to.equal('b');
    await held.abandoned();
    expect([(await older).name, notices]).to.eql(['AbortError', []]);
  });

  it('turns X-ControllerURL into cms.navigate', async () => {
    const navigations = hear('cms.navigate', { cancel: true });
    await server.route('/mock/a', { headers: { 'x-controllerurl': '/mock/b', 'x-pjax': 'A,B' } });
    await requests.send({ url: '/mock/a' });
    expect(navigations).to.eql([{ url: `${location.origin}/mock/b`, fragments: ['A', 'B'] }]);
  });

  it('runs middleware in the order added, until it is removed', async () => {
    const tag = (name) => (next) => async (request) => {
      request.headers.append('X-Path', name);
      const response = await next(request);
      return { ...response, text: response.text + name };
    };
    await server.route('/mock/a', {});
    const removals = [requests.use(tag('1')), requests.use(tag('2'))];
    const tagged = await requests.send({ url: '/mock/a' });
    removals.forEach((remove) => remove());
    const plain = await requests.send({ url: '/mock/a' });
    expect([(await server.requests())[0].headers['x-path'], tagged.text, plain.text]).to.eql([
      '1, 2',
      '21',
      '',
    ]);
  });

  it('can be replaced for one part of the page, through context', async () => {
    const section = await mount('<section></section>');
    const own = new RequestPipeline();
    own.use((next) => (request) => next({ ...request, url: `${request.url}?own` }));
    new ContextProvider(section, { context: requestsContext, initialValue: own });
    section.innerHTML = `<cms-grid-field>${gridMarkup()}</cms-grid-field>`;
    section.firstChild.reload();
    expect((await server.next()).url).to.equal('/mock/fruit?own');
  });
});
