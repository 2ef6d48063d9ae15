import { setTimeout as pause } from 'node:timers/promises';
import type { S3ServiceException } from '@aws-sdk/client-s3';

export const statusOf = (error: unknown): number | undefined =>
  (error as S3ServiceException).$metadata?.httpStatusCode;

const passingNames =
  /^(TimeoutError|RequestTimeout|RequestTimeTooSkewed|ConditionalRequestConflict|OperationAborted|InternalError|SlowDown)$/;
const passingCodes = /^(ECONN\w+|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|EAI_AGAIN)$/;
const [firstPause, longestPause] = [100, 5000];

function mayPass(error: unknown): boolean {
  const { name, code = '' } = error as NodeJS.ErrnoException;
  return (
    /^(408|429|50[0234])$/.test(String(statusOf(error))) || passingNames.test(name) || passingCodes.test(code)
  );
}

/** In place of the SDK's own, which cannot send a stream twice, and gives up on a conflict between conditional writes. */
export async function withRetries<T>(attempts: number, call: (isRepeat: boolean) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await call(attempt > 1);
    } catch (error) {
      if (attempt >= attempts || !mayPass(error)) throw error;
    }
    await pause(Math.random() * Math.min(firstPause * 2 ** (attempt - 1), longestPause));
  }
}
