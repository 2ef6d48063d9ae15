/** How long the editor has to stop typing before a server is asked, in milliseconds. */
export const typingPause = 200;

/** A search that runs as the editor types. Each one withdraws the one before. */
export class LatestSearch {
  /** Why the last one has failed. */
  failure?: string;
  private running?: AbortController;

  constructor(private readonly changed: () => void) {}

  get isBusy(): boolean {
    return Boolean(this.running);
  }

  /** `take` gets the answer, unless another search has started by then. */
  start<Answer>(
    delay: number,
    ask: (signal: AbortSignal) => Promise<Answer> | Answer,
    take: (answer: Answer) => void,
  ): void {
    this.stop();
    this.running = new AbortController();
    const { signal } = this.running;
    const run = async (): Promise<void> => {
      try {
        const answer = await ask(signal);
        if (!signal.aborted) take(answer);
      } catch (error) {
        if (!signal.aborted) this.failure = (error as Error).message;
      }
      if (signal.aborted) return;
      this.running = undefined;
      this.changed();
    };
    const timer = setTimeout(run, delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  stop(): void {
    this.running?.abort();
    this.running = undefined;
    this.failure = undefined;
  }
}
