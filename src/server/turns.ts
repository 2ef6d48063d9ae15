/** Runs the jobs that share a key one after another. */
export class Turns {
  private readonly last = new Map<string, Promise<unknown>>();

  async take<T>(key: string, job: () => Promise<T>): Promise<T> {
    const outcome = (this.last.get(key) ?? Promise.resolve()).then(job);
    const ended = outcome.catch(() => {});
    this.last.set(key, ended);
    try {
      return await outcome;
    } finally {
      if (this.last.get(key) === ended) this.last.delete(key);
    }
  }
}
