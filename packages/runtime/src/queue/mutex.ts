/** A read-write lock: `shared` work runs concurrently, and `exclusive` work runs alone. */
export class Mutex {
  readonly #unfinished = new Set<Promise<unknown>>();
  #lastExclusive: Promise<unknown> = Promise.resolve();

  shared<T>(work: () => Promise<T>): Promise<T> {
    return this.#track(this.#lastExclusive.then(work));
  }

  exclusive<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#track(Promise.allSettled(this.#unfinished).then(work));
    this.#lastExclusive = result.catch(() => {});
    return result;
  }

  #track<T>(work: Promise<T>): Promise<T> {
    const tracked = work.finally(() => this.#unfinished.delete(tracked));
    this.#unfinished.add(tracked);
    return tracked;
  }
}
