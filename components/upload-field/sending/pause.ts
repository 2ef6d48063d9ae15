const longestWait = 15_000;

/** A wait for the connection. It ends when the browser is online again, or after a time that grows with each try. */
export class Pause {
  private waiting?: AbortController;
  private tries = 0;

  constructor(private readonly onEnd: () => void) {}

  get isOn(): boolean {
    return Boolean(this.waiting);
  }

  /** Whether nothing has come through since the connection was lost. */
  get isInDoubt(): boolean {
    return this.tries > 0;
  }

  begin(): void {
    if (this.waiting) return;
    this.waiting = new AbortController();
    const { signal } = this.waiting;
    const end = (): void => {
      this.stop();
      this.onEnd();
    };
    const timer = setTimeout(end, Math.min(longestWait, 1000 * 2 ** this.tries++));
    signal.addEventListener('abort', () => clearTimeout(timer));
    window.addEventListener('online', end, { signal });
  }

  reset(): void {
    this.tries = 0;
    this.stop();
  }

  private stop(): void {
    this.waiting?.abort();
    this.waiting = undefined;
  }
}
