import type { Context } from 'hono';

/**
 * Before there is a session there is no token, but browsers say where a post comes from. Over plain HTTP they send only
 * `Origin`, which is compared by host: a proxy may end TLS, drop the port, or move the name to `X-Forwarded-Host`.
 */
export function isFromElsewhere(c: Context): boolean {
  const [site, origin] = [c.req.header('Sec-Fetch-Site'), c.req.header('Origin')];
  if (site) return site !== 'same-origin' && site !== 'none';
  if (!origin) return false;
  const { host, hostname } = URL.parse(origin) ?? {};
  const ownHosts = [new URL(c.req.url).host, c.req.header('X-Forwarded-Host')?.split(',')[0]!.trim()];
  return !ownHosts.some((own) => own && (own === host || own === hostname));
}
