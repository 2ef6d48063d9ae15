import { once } from 'node:events';
import { createServer } from 'node:http';
import { MockServer } from './mock-server.js';

/** A MockServer on a loopback port of its own, for the length of one test. */
export async function startSite(t) {
  const site = new MockServer();
  const server = createServer((incoming, outgoing) => site.handle(incoming, outgoing)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  site.origin = `http://127.0.0.1:${server.address().port}`;
  return site;
}
