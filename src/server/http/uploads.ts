// What multipart and resumable uploads have in common.
import { posix } from 'node:path';
import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { extensionOf } from '../../files/categories.js';
import { conflictRules, type ConflictRule } from '../../files/conflicts.js';
import { AssetError, checkOneOf, type AssetErrorCode } from '../assets/errors.js';
import { partsOf, safeName } from '../assets/names.js';
import type { AssetStore } from '../assets/store.js';

/** What is known of an upload before its bytes. */
export interface AnnouncedUpload {
  /** Without any folder, and one that the store takes. */
  name: string;
  /** The text that came with the file, such as `ParentID`. */
  fields: Record<string, string>;
  /** What the editor wants if the name is taken. `rename` unless the field `Conflict` says otherwise. */
  conflict: ConflictRule;
  /** Set when a resumable upload is checked once more, with all its bytes there. */
  path?: string;
}

export interface Upload extends AnnouncedUpload {
  /** A local file, which is removed once `save` has ended. */
  path: string;
  size: number;
}

export interface UploadOptions {
  /** In bytes. 100 MB by default. */
  maxFileSize?: number;
  /** Runs before any byte is kept. Throw an `UploadRefusal` to refuse. */
  check?(upload: AnnouncedUpload, c: Context): unknown;
  /** Keeps the file, and gives the JSON for the field. By default it goes to `Uploads/`, protected. */
  save?(upload: Upload, c: Context): Promise<object>;
}

/** Refuses an upload with a reason for the editor. A 409 with `details.existing` is a name that is taken. */
export class UploadRefusal extends Error {
  override name = 'UploadRefusal';

  constructor(
    message: string,
    readonly status = 400,
    readonly details: object = {},
  ) {
    super(message);
  }
}

const statuses: Partial<Record<AssetErrorCode, number>> = { exists: 409, 'too-large': 413 };

/** The status and JSON for a refusal. Any other error is thrown on. */
export function answerTo(error: unknown): [ContentfulStatusCode, object] {
  const refusal =
    error instanceof AssetError ? new UploadRefusal(error.message, statuses[error.code]) : error;
  if (!(refusal instanceof UploadRefusal)) throw error;
  return [
    refusal.status as ContentfulStatusCode,
    { message: { type: 'error', value: refusal.message }, ...refusal.details },
  ];
}

export class UploadRules {
  readonly maxFileSize: number;

  constructor(
    private readonly store: AssetStore,
    private readonly options: UploadOptions,
  ) {
    this.maxFileSize = options.maxFileSize ?? 100 * 1024 ** 2;
  }

  tooLarge(): UploadRefusal {
    const limit =
      this.maxFileSize < 1024 ** 2
        ? `${+(this.maxFileSize / 1024).toFixed(1)} kB`
        : `${+(this.maxFileSize / 1024 ** 2).toFixed(1)} MB`;
    return new UploadRefusal(`This file is too large. The limit is ${limit}.`, 413);
  }

  async admit(
    givenName: string,
    fields: Record<string, string>,
    c: Context,
    path?: string,
  ): Promise<AnnouncedUpload> {
    const conflict = (fields.Conflict || 'rename') as ConflictRule;
    checkOneOf('Conflict', conflict, conflictRules);
    const upload = { name: this.store.checkFilename(safeName(givenName)), fields, conflict, path };
    await this.options.check?.(upload, c);
    return upload;
  }

  async save(upload: Upload, c: Context): Promise<object> {
    if (this.options.save) return this.options.save(upload, c);
    const { path, size, conflict } = upload;
    // Overwriting the same bytes would only take a published file off the site.
    const isSameAnyway = conflict === 'overwrite' && this.store.shelves.layout.isHashed;
    const config = { conflict: isSameAnyway ? 'existing' : conflict, visibility: 'protected' } as const;
    const { Filename, Hash } = await this.store.setFromLocalFile(
      path,
      `Uploads/${upload.name}`,
      null,
      null,
      config,
    );
    return {
      id: `${Hash}/${Filename}`,
      name: posix.basename(Filename),
      title: partsOf(Filename).stem,
      extension: extensionOf(Filename),
      size,
      url: await this.store.getAsURL(Filename, Hash),
      draft: (await this.store.getVisibility(Filename, Hash)) === 'protected',
    };
  }
}
