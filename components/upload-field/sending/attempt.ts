import { RequestError } from '../../../src/requests/errors.js';
import type { SendInit } from '../../../src/requests/types.js';
import type { UploadItem } from '../types.js';
import type { UploadSettings } from '../upload-settings.js';

/** One attempt to get a file to the server. */
export interface Transfer {
  send: SendInit;
  item: UploadItem;
  settings: UploadSettings;
  /** What goes with the file. */
  fields: Record<string, string>;
  signal: AbortSignal;
  onProgress(loaded: number, total: number): void;
}

/** The server is out of reach, and trying again cannot store the file twice. */
export class ConnectionLost extends Error {}

export const isUnanswered = (error: unknown): boolean => error instanceof RequestError && !error.response;
