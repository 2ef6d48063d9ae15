import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type * as Sdk from '@aws-sdk/client-s3';
import { loadPeer } from '../peer.js';
import { AssetError } from './errors.js';
import { statusOf, withRetries } from './s3-retries.js';
import type { AssetMetadata, ByteRange, Place, Storage } from './types.js';

export interface S3Options {
  bucket: string;
  /** A folder in the bucket. */
  prefix?: string;
  region?: string;
  endpoint?: string;
  forcePathStyle?: boolean;
  /** Without these, the AWS SDK looks in its usual places. */
  credentials?: { accessKeyId: string; secretAccessKey: string; sessionToken?: string };
  /** How long a call may wait for a connection, or go without a byte, in milliseconds. 20,000 by default. */
  timeout?: number;
  /** How often a call is made in all, while its failures may pass. 5 by default. */
  attempts?: number;
  /** Connections for reading files, which a visitor who pauses a download holds on to. 500 by default. */
  maxDownloads?: number;
  /** Connections for all other calls. 50 by default. */
  maxSockets?: number;
}

const defaultLimits = { timeout: 20_000, attempts: 5, maxDownloads: 500, maxSockets: 50 };

type Pool = 'maxDownloads' | 'maxSockets';

function ignoreMissing(error: unknown): undefined {
  if (statusOf(error) === 403)
    throw new Error(
      'The bucket has refused a request (403). Check the credentials: without s3:ListBucket, that is also its answer for a missing key.',
      { cause: error },
    );
  if (statusOf(error) !== 404 || (error as Error).name === 'NoSuchBucket') throw error;
}

/** Whether a conditional write went through. */
async function wasFirst(write: Promise<unknown>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    if (statusOf(error) === 412) return false;
    throw error;
  }
}

export class S3Storage implements Storage {
  readonly stagingFolder = join(tmpdir(), `cms-elements-staging-${process.getuid?.() ?? ''}`);
  private readonly limits = { ...defaultLimits };
  private readonly clients: Partial<Record<Pool, Promise<Sdk.S3>>> = {};

  constructor(private readonly options: S3Options) {
    for (const name of Object.keys(defaultLimits) as (keyof typeof defaultLimits)[]) {
      const value = (this.limits[name] = options[name] ?? defaultLimits[name]);
      if (!Number.isInteger(value) || value < 1)
        throw new AssetError('bad-argument', `s3.${name} is a whole number above zero, not ${value}.`);
    }
  }

  async put(staged: string, to: Place, replace: boolean): Promise<boolean> {
    if (!replace && (await this.stat(to))) return false;
    const [{ size }, write] = [await stat(staged), randomUUID()];
    const request = {
      ...this.objectAt(to),
      ContentLength: size,
      IfNoneMatch: replace ? undefined : '*',
      Metadata: { write },
    };
    return this.call(async (s3, isRepeat) => {
      const Body = createReadStream(staged);
      if (await wasFirst(s3.putObject({ ...request, Body })).finally(() => Body.destroy())) return true;
      // An earlier attempt may have got through, and only its answer been lost.
      return (
        isRepeat && (await s3.headObject(this.objectAt(to)).catch(ignoreMissing))?.Metadata?.write === write
      );
    });
  }

  async copy(from: Place, to: Place, replace: boolean): Promise<boolean> {
    if (!replace && (await this.stat(to))) return false;
    const { Bucket, Key } = this.objectAt(from);
    const CopySource = [Bucket, ...Key.split('/')].map(encodeURIComponent).join('/');
    const request = { ...this.objectAt(to), CopySource, IfNoneMatch: replace ? undefined : '*' };
    return wasFirst(this.call((s3) => s3.copyObject(request)));
  }

  async move(from: Place, to: Place): Promise<void> {
    const isCopied = (await this.stat(from)) && (await this.copy(from, to, true).catch(ignoreMissing));
    if (isCopied) await this.remove(from);
  }

  async stat(place: Place): Promise<AssetMetadata | undefined> {
    const head = await this.call((s3) => s3.headObject(this.objectAt(place))).catch(ignoreMissing);
    return (
      head && {
        size: head.ContentLength!,
        modified: head.LastModified!,
        version: head.ETag!.replaceAll('"', ''),
      }
    );
  }

  async read(place: Place, range?: ByteRange): Promise<Readable | undefined> {
    const request = { ...this.objectAt(place), Range: range && `bytes=${range.start}-${range.end}` };
    const answer = await this.call((s3) => s3.getObject(request), 'maxDownloads').catch(ignoreMissing);
    return answer?.Body as Readable | undefined;
  }

  async list(prefix: Place): Promise<string[]> {
    const { Bucket, Key: Prefix } = this.objectAt(prefix);
    const keys: string[] = [];
    let ContinuationToken: string | undefined;
    do {
      const request = { Bucket, Prefix, Delimiter: '/', ContinuationToken };
      const page = await this.call((s3) => s3.listObjectsV2(request));
      keys.push(...(page.Contents ?? []).map(({ Key }) => prefix.key + Key!.slice(Prefix.length)));
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
    return keys;
  }

  async remove(place: Place): Promise<void> {
    await this.call((s3) => s3.deleteObject(this.objectAt(place)));
  }

  private objectAt({ area, key }: Place): { Bucket: string; Key: string } {
    const parts = [this.options.prefix?.replace(/^\/|\/$/g, ''), area === 'protected' && '.protected', key];
    return { Bucket: this.options.bucket, Key: parts.filter(Boolean).join('/') };
  }

  private async call<T>(
    send: (s3: Sdk.S3, isRepeat: boolean) => Promise<T>,
    pool: Pool = 'maxSockets',
  ): Promise<T> {
    const s3 = await (this.clients[pool] ??= this.connect(this.limits[pool]));
    return withRetries(this.limits.attempts, (isRepeat) => send(s3, isRepeat));
  }

  private async connect(maxSockets: number): Promise<Sdk.S3> {
    const { region, endpoint, forcePathStyle, credentials } = this.options;
    const { timeout } = this.limits;
    const { S3 } = await loadPeer('@aws-sdk/client-s3', () => import('@aws-sdk/client-s3'));
    return new S3({
      region,
      endpoint,
      forcePathStyle,
      credentials,
      maxAttempts: 1,
      requestHandler: {
        connectionTimeout: timeout,
        socketTimeout: timeout,
        httpAgent: { maxSockets },
        httpsAgent: { maxSockets },
      },
      // Servers other than Amazon's may store the SDK's default checksum trailers as part of the file.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    });
  }
}
