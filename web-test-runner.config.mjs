import assert from 'node:assert';
import { Server } from 'node:http';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { holdKeyCommand, launchers } from './test/support/launchers.js';
import { MockServer } from './test/support/mock-server.js';

const host = '127.0.0.1';

// The runner drops `hostname` when it listens, which would open it to the network.
const { listen } = Server.prototype;
Server.prototype.listen = function (options, ...rest) {
  return listen.call(this, { ...(typeof options === 'object' ? options : { port: options }), host }, ...rest);
};

const loopbackOnly = {
  name: 'loopback-only',
  serverStart: ({ server }) =>
    void server.once('listening', () => assert.equal(server.address().address, host)),
};

// The tests import source files, and these libraries are no ES modules, or import some that are not.
const classicBuilds = {
  papaparse: ['/node_modules/papaparse/papaparse.min.js', 'export default module.exports'],
  'tus-js-client': [
    '/node_modules/tus-js-client/dist/tus.min.js',
    'export const { Upload } = module.exports',
  ],
};

const asModules = {
  name: 'as-modules',
  resolveImport: ({ source }) => classicBuilds[source]?.[0],
  transform({ path, body }) {
    const [, exported] = Object.values(classicBuilds).find(([file]) => file === path) ?? [];
    return exported && `const module = {}, exports = {};\n${body}\n${exported};`;
  },
};

const mock = new MockServer();

const mockCommands = {
  name: 'mock-commands',
  executeCommand: async ({ command, payload }) =>
    command === 'mock' ? { result: await mock[payload.method](...payload.args) } : undefined,
};

function serveMock(context, next) {
  if (!/^\/(mock|kit|jquery|prototype)\//.test(context.path)) return next();
  context.respond = false;
  context.status = 200;
  return mock.handle(context.req, context.res);
}

const browser = process.env.TEST_BROWSER || 'chromium';
assert(
  Object.hasOwn(launchers, browser),
  `TEST_BROWSER must be one of: ${Object.keys(launchers).join(', ')}.`,
);

export default {
  files: 'test/{src,components,contract,legacy-bridge}/**/*.test.ts',
  hostname: host,
  nodeResolve: { exportConditions: ['browser'] },
  // A background tab gets no frames and no real keys.
  concurrency: 1,
  browsers: [await launchers[browser]()],
  plugins: [
    loopbackOnly,
    mockCommands,
    holdKeyCommand,
    asModules,
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
  ],
  middleware: [serveMock],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 900_000,
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><link rel="stylesheet" href="/kit/cms-elements.css"></head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
