import { categories } from '../../files/categories.js';
import { DiskStorage } from './disk-storage.js';
import { AssetError } from './errors.js';
import { MemoryGrants, type Grants } from './grants.js';
import { Layout } from './layout.js';
import { S3Storage, type S3Options } from './s3-storage.js';
import { Shelves } from './shelves.js';
import { AssetStore } from './store.js';

export interface AssetStoreOptions {
  /** The folder for public files. */
  root?: string;
  /** The folder for protected files, instead of `.protected` in `root`. */
  protectedRoot?: string;
  /** A bucket, instead of the two folders. */
  s3?: S3Options;
  /** Where `serveAssets` is mounted. `/assets` by default. */
  baseUrl?: string;
  /** Leaves out the hash folder. */
  legacyFilenames?: boolean;
  /** Instead of those of all `categories`. */
  allowedExtensions?: string[];
  /** Instead of this process's memory. */
  grants?: Grants;
}

export function createAssetStore(options: AssetStoreOptions): AssetStore {
  const { root, protectedRoot, s3, baseUrl = '/assets', allowedExtensions, grants } = options ?? {};
  if (!s3?.bucket && (s3 || !root))
    throw new AssetError('bad-argument', 'An asset store needs root, or s3.bucket.');
  const storage = s3 ? new S3Storage(s3) : new DiskStorage(root!, protectedRoot);
  const extensions = allowedExtensions ?? Object.values(categories).flat();
  return new AssetStore(
    new Shelves(storage, new Layout(!options.legacyFilenames)),
    baseUrl.replace(/\/$/, ''),
    new Set(extensions.map((each) => each.replace(/^\./, '').toLowerCase())),
    grants ?? new MemoryGrants(),
  );
}
