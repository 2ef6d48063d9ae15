import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

const codes = {
  403: 'AccessDenied',
  409: 'ConditionalRequestConflict',
  412: 'PreconditionFailed',
  500: 'InternalError',
  503: 'SlowDown',
};

/**
 * Stands before a bucket. `proxy.faultFor(request)` may give a status to answer with, `silence` for no answer, `reset`
 * to cut the connection, or `lost` to cut it once the bucket has done as asked.
 */
export async function startFaultyProxy(t, target) {
  const proxy = { faultFor: () => undefined };
  const server = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => undefined);
    const fault = body ? proxy.faultFor(incoming) : 'reset';
    if (fault === 'silence') return;
    if (fault === 'reset') return outgoing.destroy();
    if (codes[fault]) return outgoing.writeHead(fault).end(`<Error><Code>${codes[fault]}</Code></Error>`);
    const headers = { ...incoming.headers };
    delete headers.expect;
    const passed = request(
      target + incoming.url,
      { method: incoming.method, headers, agent: false },
      (answer) => {
        if (fault === 'lost') return answer.resume().on('end', () => outgoing.destroy());
        answer.pipe(
          outgoing.writeHead(answer.statusCode, answer.headers).on('close', () => answer.destroy()),
        );
      },
    );
    passed.on('error', () => outgoing.destroy()).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => [server.closeAllConnections(), server.close()]);
  return Object.assign(proxy, { origin: `http://127.0.0.1:${server.address().port}` });
}
