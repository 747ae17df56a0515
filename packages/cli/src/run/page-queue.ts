/** A batch takes about this long: enough to hide the round trip, little enough to share the end evenly. */
const BATCH_SECONDS = 0.15;
const FIRST_BATCH = 4;
const LARGEST_BATCH = 256;

/** The pages of one file that no worker has yet, and how long they are likely to take. */
export class PageQueue {
  /** Last page first, so that taking from the front is cheap. */
  #pages: number[] = [];
  #timed = { pages: 0, seconds: 0 };

  get size(): number {
    return this.#pages.length;
  }

  get secondsLeft(): number {
    return this.#timed.pages > 0 ? (this.size * this.#timed.seconds) / this.#timed.pages : 0;
  }

  add(pages: readonly number[]): void {
    this.#pages = [...new Set([...this.#pages, ...pages])].sort((a, b) => b - a);
  }

  take(): number[] {
    const { pages, seconds } = this.#timed;
    const count =
      pages > 0 ? Math.min(Math.ceil((BATCH_SECONDS * pages) / seconds), LARGEST_BATCH) : FIRST_BATCH;
    return this.#pages.splice(-count).reverse();
  }

  timePage(seconds: number): void {
    this.#timed.pages++;
    this.#timed.seconds += seconds;
  }
}
