// SQLite and a disk, or with TEST_POSTGRES_URL, that Postgres and an S3 mock.
import { exec } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import pg from 'pg';
import S3rver from 's3rver';

export const { TEST_POSTGRES_URL: postgresUrl } = process.env;

/** The URL of an empty database, if the tests run on Postgres. */
export async function newPostgres() {
  if (!postgresUrl) return undefined;
  const [client, name] = [new pg.Client(postgresUrl), `test_${randomBytes(6).toString('hex')}`];
  await client.connect();
  await client.query(`create database ${name}`).finally(() => client.end());
  return new URL(name, postgresUrl).href;
}

export const restartPostgres = () => promisify(exec)(process.env.TEST_POSTGRES_RESTART);

export async function startS3(directory) {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory,
    configureBuckets: [{ name: 'assets' }],
  });
  const { port } = await server.run();
  const credentials = { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };
  return {
    options: {
      bucket: 'assets',
      endpoint: `http://127.0.0.1:${port}`,
      region: 'local',
      forcePathStyle: true,
      credentials,
    },
    stop() {
      server.httpServer.closeAllConnections();
      return server.close();
    },
  };
}
