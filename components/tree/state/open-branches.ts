import { recall, remember } from '../../../src/dom/storage.js';

const mostRemembered = 1000;

function parse(stored: string | undefined): string[] {
  try {
    const ids: unknown = JSON.parse(stored ?? '[]');
    return Array.isArray(ids) ? ids.map(String) : [];
  } catch {
    return [];
  }
}

/** The ids of a tree's open branches, as this browser remembers them. */
export class OpenBranches {
  readonly ids: Set<string>;
  /** Whether this browser has seen the tree before. */
  readonly isRemembered: boolean;
  private readonly key: string;

  constructor(name: string) {
    this.key = `cms-tree:1:${name}`;
    const stored = recall(this.key);
    this.isRemembered = stored !== undefined;
    this.ids = new Set(parse(stored));
  }

  set(ids: string[], isOpen: boolean): void {
    for (const id of ids) {
      if (isOpen) this.ids.add(id);
      else this.ids.delete(id);
    }
    remember(this.key, JSON.stringify([...this.ids].slice(-mostRemembered)));
  }
}
