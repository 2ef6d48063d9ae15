import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';

export const busy = (): Refusal => new Refusal(texts.busy, 503);

/** Lets this process's writers in one at a time. Waiting for it holds no connection. */
export class WriteLock {
  private isHeld = false;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly timeout: number) {}

  get isFree(): boolean {
    return !this.isHeld;
  }

  async take(): Promise<void> {
    if (!this.isHeld) return void (this.isHeld = true);
    return new Promise((resolve, reject) => {
      const enter = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.waiting.delete(enter);
        reject(busy());
      }, this.timeout);
      this.waiting.add(enter);
    });
  }

  release(): void {
    const [next] = this.waiting;
    this.isHeld = this.waiting.delete(next!);
    next?.();
  }

  async during<T>(job: () => Promise<T>): Promise<T> {
    await this.take();
    return job().finally(() => this.release());
  }
}
