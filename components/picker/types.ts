import type { CmsElement } from '../../src/element/cms-element.js';
import type { OptionFetcher } from '../../src/protocol/options.js';
import type { LatestSearch } from '../../src/requests/latest-search.js';
import type { NodeFetcher } from '../../src/trees/types.js';

/** What can be chosen. */
export interface Choice {
  value: string;
  label: string;
  /** The label without case and accents. */
  searchText: string;
  group?: string;
  disabled?: boolean;
  /** The option or node, as it was fetched. */
  data?: Record<string, unknown>;
  /** For a hit in a tree: the titles of its ancestors. */
  path?: string;
  /** For a node of a tree that is browsed. */
  place?: Place;
}

interface Place {
  level: number;
  position: number;
  siblingCount: number;
  parent?: string;
  /** Undefined if it has no children. */
  isOpen?: boolean;
}

/** A line of the list. */
export interface Row extends Choice {
  kind?: 'heading' | 'new';
}

/** Where the choices come from. It tells of new ones through the function that it was made with. */
export interface Source {
  readonly choices: Choice[];
  readonly request?: LatestSearch;
  /** Whether the server has left some out. */
  readonly hasMore?: boolean;
  search(text: string): void;
  toggle?(value: string, isOpen: boolean): void;
  /** Finds out what a value is called. */
  labelOf?(value: string): Promise<string | undefined>;
}

/** The element, as its parts see it. */
export interface Picker extends CmsElement {
  name: string;
  label: string;
  multiple: boolean;
  placeholder: string;
  src: string;
  tree: boolean;
  creatable: boolean;
  newPrefix: string;
  search: string;
  fetchOptions?: OptionFetcher;
  fetchNodes?: NodeFetcher;
  readonly select: HTMLSelectElement | null;
  readonly isOpenEnded: boolean;
}
