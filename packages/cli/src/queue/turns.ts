/** Lets work run side by side, except for what must have the process to itself. */
export class Turns {
  readonly #unfinished = new Set<Promise<unknown>>();
  #lastAlone: Promise<unknown> = Promise.resolve();

  together<T>(work: () => Promise<T>): Promise<T> {
    return this.#track(this.#lastAlone.then(work));
  }

  alone<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#track(Promise.allSettled(this.#unfinished).then(work));
    this.#lastAlone = result.catch(() => {});
    return result;
  }

  #track<T>(work: Promise<T>): Promise<T> {
    const tracked = work.finally(() => this.#unfinished.delete(tracked));
    this.#unfinished.add(tracked);
    return tracked;
  }
}
