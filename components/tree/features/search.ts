import { LatestSearch, typingPause } from '../../../src/requests/latest-search.js';
import { t } from '../../../src/translations/translate.js';
import { matches, type TreeNode } from '../../../src/trees/nodes.js';
import { wordsToFind } from '../../../src/values/search-text.js';
import type { TreeCore } from '../tree-core.js';
import type { Contents } from './contents.js';

/** Narrows the tree to the hits and their ancestors: at once if every node is known, and else by the server. */
export class Search {
  readonly request = new LatestSearch(() => this.followAnswer());
  /** The editor has asked for the first hit before the server had answered. */
  private isHitAwaited = false;

  constructor(
    private readonly core: TreeCore,
    private readonly contents: Contents,
  ) {}

  run(delay = typingPause): void {
    const { nodes, host } = this.core;
    const terms = wordsToFind(host.search ?? '');
    const byTitle = (among: TreeNode[]): TreeNode[] => among.filter((node) => matches(node, terms));
    this.request.stop();
    this.isHitAwaited = false;
    if (!terms.length) return this.end();
    if (!this.contents.hasServer || nodes.isComplete) return this.show(byTitle(nodes.all));
    this.request.start(
      delay,
      (signal) => this.contents.loader.read({ search: host.search.trim() }, signal),
      (list) => {
        const named = nodes.takeSome(list);
        const marked = named.filter(({ data }) => data.match);
        this.show(marked.length ? marked : byTitle(named));
      },
    );
  }

  focusFirstHit(): void {
    this.core.host.renderNow();
    this.isHitAwaited = this.request.isBusy;
    if (this.isHitAwaited) return;
    const { rows, hits } = this.core.outline;
    this.core.focus((rows.find(({ node }) => hits?.has(node.id)) ?? this.core.active)?.node);
  }

  private followAnswer(): void {
    const { host } = this.core;
    host.requestUpdate();
    if (this.isHitAwaited && host.shadowRoot!.activeElement) this.focusFirstHit();
  }

  private show(hits: TreeNode[]): void {
    const { core } = this;
    const isNew =
      hits.length !== core.outline.hits?.size || hits.some(({ id }) => !core.outline.hits!.has(id));
    if (isNew) {
      core.outline.setHits(hits);
      core.viewport.scrollTop = 0;
    }
    core.update();
    core.announce(hits.length ? t('searchFound', { count: hits.length }) : t('gridNoMatch'));
  }

  /** The hit that the editor has gone to stays in sight. */
  private end(): void {
    const { core, contents } = this;
    const { hits } = core.outline;
    if (!hits) return;
    const kept = hits.has(core.activeId ?? '') ? core.activeId : contents.currentId;
    core.outline.setHits(undefined);
    const node = core.nodes.get(kept);
    if (node) core.show(node);
    else core.update();
    if (kept) void contents.reveal(kept);
  }
}
