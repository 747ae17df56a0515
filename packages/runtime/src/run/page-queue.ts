/** A batch takes about this long: enough to hide the round trip, little enough to share the end evenly. */
const BATCH_SECONDS = 0.15;
const FIRST_BATCH = 4;
/** A worker's first page includes loading the detectors and OCR, which takes up to this long. */
const LOAD_SECONDS = 0.7;
const MAX_BATCH = 256;

/** The pages of one file that no worker has yet, and how long they are likely to take. */
export class PageQueue {
  /** Last page first, so that taking from the front is cheap. */
  #pages: number[] = [];
  #timed = { pages: 0, seconds: 0 };

  /** What a first page took beyond loading. It stands in until another page is timed. */
  #firstPageSeconds = 0;
  readonly #firstBatch: number;

  /** With OCR each page may take seconds, so no worker is given several before one is timed. */
  constructor(ocr: boolean) {
    this.#firstBatch = ocr ? 1 : FIRST_BATCH;
  }

  get size(): number {
    return this.#pages.length;
  }

  get secondsLeft(): number {
    const { pages, seconds } = this.#timed;
    return this.size * (pages > 0 ? seconds / pages : this.#firstPageSeconds);
  }

  add(pages: readonly number[]): void {
    this.#pages = [...new Set([...this.#pages, ...pages])].sort((a, b) => b - a);
  }

  take(): number[] {
    const { pages, seconds } = this.#timed;
    const count =
      pages > 0 ? Math.min(Math.ceil((BATCH_SECONDS * pages) / seconds), MAX_BATCH) : this.#firstBatch;
    return this.#pages.splice(-count).reverse();
  }

  timePage(seconds: number, isFirst: boolean): void {
    if (isFirst) {
      this.#firstPageSeconds = Math.max(0, seconds - LOAD_SECONDS);
      return;
    }
    this.#timed.pages++;
    this.#timed.seconds += seconds;
  }
}
