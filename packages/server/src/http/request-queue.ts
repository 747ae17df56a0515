import { HttpError } from "./http-error.ts";

/** One request's place in the queue. */
export interface QueueSlot {
  /** Counts bytes as they arrive, since a client need not say how many it will send. */
  hold(bytes: number): void;
  release(): void;
}

const busy = (): HttpError => new HttpError(503, "The server is busy. Try again in a moment.");

/** Limits the requests that run or wait, and the bytes that they hold. */
export class RequestQueue {
  readonly #most: { requests: number; bytes: number };
  #requests = 0;
  #bytes = 0;
  #onEmpty: (() => void) | undefined;

  constructor(most: { requests: number; bytes: number }) {
    this.#most = most;
  }

  checkOpen(): void {
    if (this.#onEmpty) throw new HttpError(503, "The server is stopping.");
  }

  admit(): QueueSlot {
    this.checkOpen();
    if (this.#requests >= this.#most.requests) throw busy();
    this.#requests++;
    let held = 0;
    return {
      hold: (bytes) => {
        if (this.#bytes + bytes > this.#most.bytes) throw busy();
        held += bytes;
        this.#bytes += bytes;
      },
      release: () => {
        this.#bytes -= held;
        if (--this.#requests === 0) this.#onEmpty?.();
      },
    };
  }

  /** Stops accepting requests, and resolves when the last request has been answered. */
  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#onEmpty = resolve;
      if (this.#requests === 0) resolve();
    });
  }
}
