/** What the container keeps in `history.state`, beside whatever the page has there. */
interface Mark {
  /** The entry's place, from which the way back after a refused Back or Forward is worked out. */
  index: number;
  /** Entries that differ only in their hash share this. */
  panel: number;
}

const markOf = (state: unknown): Mark | undefined => (state as { cmsPanel?: Mark } | null)?.cmsPanel;

/** Keeps the address in step with the panel that is showing. */
export class PanelHistory {
  private shown: Mark = { index: 0, panel: 0 };
  private shownUrl = '';
  private isAway = false;
  private onReturned?: () => void;

  /** The same for all entries of the panel that is showing, and for no other. */
  get panel(): number {
    return this.shown.panel;
  }

  /** `onTravel` is told after each Back or Forward whether the address is now another panel's. */
  start(onTravel: (isAway: boolean) => void, signal: AbortSignal): void {
    this.write('replaceState', markOf(history.state) ?? { index: 0, panel: Math.random() });
    window.addEventListener(
      'popstate',
      () => {
        const isOwnReturn = Boolean(this.onReturned);
        this.noteTravel();
        if (!isOwnReturn) onTravel(this.isAway);
      },
      { signal },
    );
  }

  /** Makes `url` the address of the panel that is about to show. */
  record(url: string, replace: boolean): void {
    const index = markOf(history.state)?.index ?? this.shown.index;
    if (replace || url === location.href) this.write('replaceState', { index, panel: Math.random() }, url);
    else this.write('pushState', { index: index + 1, panel: Math.random() }, url);
  }

  /** Takes the entry that Back or Forward led to as the shown panel's. */
  arrive(url: string): void {
    this.write(
      'replaceState',
      markOf(history.state) ?? { index: this.shown.index - 1, panel: Math.random() },
      url,
    );
  }

  /** Undoes a Back or Forward whose panel is not going to show. */
  async goBackToShown(): Promise<void> {
    const here = markOf(history.state);
    if (!this.isAway) return;
    const distance = here ? this.shown.index - here.index : 0;
    // An entry of another script's making does not say how far away it is.
    if (!distance) return this.write('pushState', this.shown, this.shownUrl);
    const returned = new Promise<void>((resolve) => (this.onReturned = resolve));
    history.go(distance);
    await returned;
  }

  private noteTravel(): void {
    this.onReturned?.();
    this.onReturned = undefined;
    let here = markOf(history.state);
    // A link to an anchor makes a new entry with no state.
    if (!here && location.pathname === new URL(this.shownUrl).pathname)
      here = { ...this.shown, index: this.shown.index + 1 };
    this.isAway = here?.panel !== this.shown.panel;
    if (!this.isAway) this.write('replaceState', here!);
  }

  private write(method: 'pushState' | 'replaceState', mark: Mark, url: string = location.href): void {
    history[method]({ ...(method === 'replaceState' && history.state), cmsPanel: mark }, '', url);
    this.shown = mark;
    this.shownUrl = url;
    this.isAway = false;
  }
}
