import type { Readable } from 'node:stream';
import type { ConflictRule } from '../../files/conflicts.js';

export const visibilities = ['public', 'protected'] as const;

export type Visibility = (typeof visibilities)[number];

/** What identifies a file. `Hash` is the original's SHA-1, and `Variant` is empty for the original. */
export interface AssetTuple {
  Filename: string;
  Hash: string;
  Variant: string;
}

export interface WriteConfig {
  conflict?: ConflictRule;
  visibility?: Visibility;
}

export interface AssetMetadata {
  size: number;
  modified: Date;
  /** Differs whenever the bytes do. */
  version: string;
}

/** Both ends count. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface Place {
  area: Visibility;
  key: string;
}

/** Where the bytes are. Whatever writes does so atomically, and whatever reads gives undefined for a missing key. */
export interface Storage {
  /** A local folder for files that are still arriving. */
  readonly stagingFolder: string;
  /** Takes a staged file in. Without `replace`, returns false if the key is taken. */
  put(staged: string, to: Place, replace: boolean): Promise<boolean>;
  /** Without `replace`, returns false if the key is taken. */
  copy(from: Place, to: Place, replace: boolean): Promise<boolean>;
  /** Replaces what is there. Does nothing if the source has gone. */
  move(from: Place, to: Place): Promise<void>;
  stat(place: Place): Promise<AssetMetadata | undefined>;
  read(place: Place, range?: ByteRange): Promise<Readable | undefined>;
  /** The keys that start with `key` and lie in the same folder. */
  list(prefix: Place): Promise<string[]>;
  remove(place: Place): Promise<void>;
}
