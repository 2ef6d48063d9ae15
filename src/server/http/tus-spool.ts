// Where unfinished uploads wait.
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DataStore } from '@tus/server';
import { loadPeer } from '../peer.js';
import { dayMilliseconds } from '../time.js';

export interface Spool {
  datastore: DataStore;
  /** Runs `job` with the path of a local file that has all the upload's bytes. */
  withFile<T>(id: string, job: (path: string) => Promise<T>): Promise<T>;
  /** The answer with which it was finished, if it was. */
  readAnswer(id: string): Promise<string | undefined>;
  writeAnswer(id: string, answer: string): Promise<void>;
}

export async function folderSpool(directory: string): Promise<Spool> {
  const { FileStore } = await loadPeer('@tus/file-store', () => import('@tus/file-store'));
  const answerOf = (id: string): string => join(directory, `${id}.saved`);
  return {
    datastore: new FileStore({ directory, expirationPeriodInMilliseconds: dayMilliseconds }),
    withFile: (id, job) => job(join(directory, id)),
    readAnswer: (id) => readFile(answerOf(id), 'utf8').catch(() => undefined),
    async writeAnswer(id, answer) {
      await writeFile(`${answerOf(id)}.new`, answer);
      await rename(`${answerOf(id)}.new`, answerOf(id));
    },
  };
}
