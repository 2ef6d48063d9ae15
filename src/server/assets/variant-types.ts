import { mimeTypeOf } from '../../files/mime-types.js';
import type { AssetTuple } from './types.js';

/** A variant's key ends as its original's does, so one that has another format says so as its last step. */
export const asWebp = 'AsWebp';

export const mimeTypeOfFile = ({ Filename, Variant }: AssetTuple): string =>
  Variant.split('_').at(-1) === asWebp ? 'image/webp' : mimeTypeOf(Filename);
