import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type * as Sdk from '@aws-sdk/client-s3';
import { loadPeer } from '../peer.js';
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
}

const statusOf = (error: unknown): number | undefined =>
  (error as Sdk.S3ServiceException).$metadata?.httpStatusCode;

function ignoreMissing(error: unknown): undefined {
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
  private client?: Promise<Sdk.S3>;

  constructor(private readonly options: S3Options) {}

  async put(staged: string, to: Place, replace: boolean): Promise<boolean> {
    if (!replace && (await this.stat(to))) return false;
    const [s3, { size }] = [await this.connect(), await stat(staged)];
    const Body = createReadStream(staged);
    const request = {
      ...this.objectAt(to),
      Body,
      ContentLength: size,
      IfNoneMatch: replace ? undefined : '*',
    };
    return wasFirst(s3.putObject(request)).finally(() => Body.destroy());
  }

  async copy(from: Place, to: Place, replace: boolean): Promise<boolean> {
    if (!replace && (await this.stat(to))) return false;
    const { Bucket, Key } = this.objectAt(from);
    const CopySource = [Bucket, ...Key.split('/')].map(encodeURIComponent).join('/');
    const request = { ...this.objectAt(to), CopySource, IfNoneMatch: replace ? undefined : '*' };
    return wasFirst((await this.connect()).copyObject(request));
  }

  async move(from: Place, to: Place): Promise<void> {
    const isCopied = (await this.stat(from)) && (await this.copy(from, to, true).catch(ignoreMissing));
    if (isCopied) await this.remove(from);
  }

  async stat(place: Place): Promise<AssetMetadata | undefined> {
    const head = await (await this.connect()).headObject(this.objectAt(place)).catch(ignoreMissing);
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
    return (await (await this.connect()).getObject(request).catch(ignoreMissing))?.Body as
      Readable | undefined;
  }

  async list(prefix: Place): Promise<string[]> {
    const { Bucket, Key: Prefix } = this.objectAt(prefix);
    const [s3, keys] = [await this.connect(), [] as string[]];
    let ContinuationToken: string | undefined;
    do {
      const page = await s3.listObjectsV2({ Bucket, Prefix, Delimiter: '/', ContinuationToken });
      keys.push(...(page.Contents ?? []).map(({ Key }) => prefix.key + Key!.slice(Prefix.length)));
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
    return keys;
  }

  async remove(place: Place): Promise<void> {
    await (await this.connect()).deleteObject(this.objectAt(place));
  }

  private objectAt({ area, key }: Place): { Bucket: string; Key: string } {
    const parts = [this.options.prefix?.replace(/^\/|\/$/g, ''), area === 'protected' && '.protected', key];
    return { Bucket: this.options.bucket, Key: parts.filter(Boolean).join('/') };
  }

  private connect(): Promise<Sdk.S3> {
    const { region, endpoint, forcePathStyle, credentials } = this.options;
    // Servers other than Amazon's may store the SDK's default checksum trailers as part of the file.
    const checksums = {
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    } as const;
    this.client ??= loadPeer('@aws-sdk/client-s3', () => import('@aws-sdk/client-s3')).then(
      ({ S3 }) => new S3({ region, endpoint, forcePathStyle, credentials, ...checksums }),
    );
    return this.client;
  }
}
