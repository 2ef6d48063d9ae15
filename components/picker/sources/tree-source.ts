import { LatestSearch, typingPause } from '../../../src/requests/latest-search.js';
import { t } from '../../../src/translations/translate.js';
import { NodeLoader } from '../../../src/trees/loader.js';
import { descendantsOf, matches, TreeNodes, type TreeNode } from '../../../src/trees/nodes.js';
import type { NodeFetcher } from '../../../src/trees/types.js';
import { wordsToFind } from '../../../src/values/search-text.js';
import type { Choice, Source } from '../types.js';
import type { SelectValue } from '../value/select-value.js';

function choiceOf(node: TreeNode): Choice {
  const label = node.title || t('untitledRecord');
  return {
    value: node.id,
    label,
    searchText: node.searchText,
    disabled: node.data.disabled,
    data: node.data,
  };
}

function hitOf(node: TreeNode): Choice {
  const path = node.data.path ?? node.ancestors.map(({ title }) => title).join(' › ');
  return { ...choiceOf(node), path: String(path) };
}

/** A tree to browse. A search makes it a flat list of hits, each with its path. */
export class TreeSource implements Source {
  choices: Choice[] = [];
  readonly request: LatestSearch;
  readonly nodes = new TreeNodes();
  private readonly loader = new NodeLoader(this);
  private readonly open = new Set<string>();

  constructor(
    readonly fetchNodes: NodeFetcher,
    readonly signal: AbortSignal,
    private readonly value: SelectValue,
    private readonly changed: () => void,
  ) {
    this.request = new LatestSearch(changed);
    this.loader.outdate();
  }

  search(text: string): void {
    const terms = wordsToFind(text);
    const { nodes, request } = this;
    request.stop();
    if (!terms.length) return this.browse(() => this.openToChoice());
    if (nodes.isComplete) {
      this.choices = descendantsOf(nodes.root)
        .filter((node) => matches(node, terms))
        .map(hitOf);
      return this.changed();
    }
    request.start(
      typingPause,
      async (signal) => {
        // A server that sends all of its tree at once need not know how to search.
        await this.loader.load(nodes.root);
        if (nodes.isComplete) return descendantsOf(nodes.root).filter((node) => matches(node, terms));
        // Kept apart, since hits may come without their ancestors.
        const named = new TreeNodes().takeSome(await this.loader.read({ search: text }, signal));
        const marked = named.filter(({ data }) => data.match);
        return marked.length ? marked : named.filter((node) => matches(node, terms));
      },
      (hits) => (this.choices = hits.map(hitOf)),
    );
    this.changed();
  }

  toggle(value: string, isOpen: boolean): void {
    const node = this.nodes.get(value)!;
    if (isOpen) this.open.add(value);
    else this.open.delete(value);
    this.browse(async () => {
      if (isOpen) await this.loader.load(node);
    });
  }

  async labelOf(value: string): Promise<string | undefined> {
    return (await this.find(value))?.title;
  }

  /** Shows what is known now, and again once `load` has fetched more. */
  private browse(load: () => Promise<void>): void {
    const show = (): void => void (this.choices = this.rowsBelow(this.nodes.root, 1));
    this.request.start(0, load, show);
    show();
    this.changed();
  }

  private async find(id: string): Promise<TreeNode | undefined> {
    const { nodes, loader } = this;
    await loader.load(nodes.root);
    // A server need not answer for single nodes.
    return nodes.get(id) ?? (nodes.isComplete ? undefined : loader.locate(id).catch(() => undefined));
  }

  private async openToChoice(): Promise<void> {
    await this.loader.load(this.nodes.root);
    const [choice] = this.value.select.multiple ? [] : this.value.chosen;
    const node = choice && (await this.find(choice.value));
    for (const branch of node?.ancestors ?? []) {
      await this.loader.load(branch);
      this.open.add(branch.id);
    }
  }

  private rowsBelow(above: TreeNode, level: number): Choice[] {
    const { children } = above;
    return children.flatMap((node, index) => {
      const isOpen = node.isBranch ? this.open.has(node.id) && node.children.length > 0 : undefined;
      const place = { level, position: index + 1, siblingCount: children.length, parent: above.id, isOpen };
      return [{ ...choiceOf(node), place }, ...(isOpen ? this.rowsBelow(node, level + 1) : [])];
    });
  }
}
