export type AssetErrorCode =
  'bad-name' | 'bad-argument' | 'not-allowed' | 'exists' | 'not-found' | 'too-large' | 'bad-image';

/** A refusal by the store or its images. `message` names the cause, and no path on the server. */
export class AssetError extends Error {
  override name = 'AssetError';

  constructor(
    readonly code: AssetErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function checkOneOf<T>(setting: string, value: T | undefined, allowed: readonly T[]): void {
  if (value === undefined || allowed.includes(value)) return;
  throw new AssetError(
    'bad-argument',
    `${setting} must be one of ${allowed.join(', ')}, not "${String(value)}".`,
  );
}

export const notFound = (filename: string): AssetError =>
  new AssetError('not-found', `There is no file "${filename}" with that hash.`);

export const nameTaken = (filename: string): AssetError =>
  new AssetError('exists', `"${filename}" exists already.`);
