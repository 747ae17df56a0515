/** Finds the items that pass a test which says only whether a whole set passes, by halving each set that fails. */
export class Bisection<T> {
  /** The items that have passed together. */
  readonly passed: T[] = [];
  readonly #untried: T[][];

  constructor(items: T[]) {
    this.#untried = items.length > 0 ? [items] : [];
  }

  get isDone(): boolean {
    return this.#untried.length === 0;
  }

  /** What to test next. */
  get trial(): T[] {
    return [...this.passed, ...(this.#untried[0] ?? [])];
  }

  /** Takes the result of testing `trial`. */
  record(hasPassed: boolean): void {
    const tried = this.#untried.shift() ?? [];
    const half = Math.ceil(tried.length / 2);
    if (hasPassed) this.passed.push(...tried);
    // The halves wait behind larger sets, so that a search that is cut short has passed the most.
    else if (tried.length > 1) this.#untried.push(tried.slice(0, half), tried.slice(half));
  }
}
