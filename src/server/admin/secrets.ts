import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

export const randomSecret = (): string => randomBytes(24).toString('hex');

/** For secrets that are random. A password needs `hashPassword`. */
export const digest = (secret: string): string => createHash('sha256').update(secret).digest('hex');

const cost = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: string, { N, r, p }: typeof cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { N, r, p, maxmem: 256 * N * r };
    scrypt(password.normalize(), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

/** The cost is stored with the hash, so that it can be raised later. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomSecret();
  const key = await derive(password, salt, cost);
  return ['scrypt', cost.N, cost.r, cost.p, salt, key.toString('hex')].join(':');
}

export async function matchesHash(password: string, hash: string): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = hash.split(':');
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'hex'));
}
