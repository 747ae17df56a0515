import type { Settings } from "../config/settings.ts";
import type { PictureArgs, PictureMessage, PictureOrder } from "../jobs/picture.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";
import type { Picture } from "./picture.ts";

/** A file that was audited, and where to have it drawn. */
export interface Original {
  pool: Pool;
  source: Source;
  settings: Settings;
  /** Ends the work on it. */
  signal?: AbortSignal;
}

interface Commission {
  order: PictureOrder;
  isWanted(): boolean;
  deliver(picture: Picture | undefined): void;
}

/** Has one file's pages drawn in the pool. Orders that wait together share a worker's opening of the file. */
export class Painter {
  readonly #original: Original;
  readonly #args: PictureArgs;
  readonly #waiting: Commission[] = [];
  #current: Commission | undefined;
  #working = false;

  constructor(original: Original, args: PictureArgs) {
    this.#original = original;
    this.#args = args;
  }

  /** `isWanted` is asked when the order's turn comes. If it is not, there is no picture. */
  paint(order: PictureOrder, isWanted = (): boolean => true): Promise<Picture | undefined> {
    return new Promise((deliver) => {
      this.#waiting.push({ order, isWanted, deliver });
      if (!this.#working) void this.#work();
    });
  }

  async #work(): Promise<void> {
    const { pool, ...request } = this.#original;
    this.#working = true;
    while (this.#waiting.length > 0) {
      await pool
        .run("picture", { ...request, args: this.#args, onMessage: (message) => this.#receive(message) })
        .catch((failure) => this.#fail(failure));
    }
    this.#working = false;
  }

  #receive(message: PictureMessage): PictureOrder | undefined {
    if (message.type === "progress") return undefined;
    if (message.type === "picture") this.#current?.deliver(message.picture);
    this.#current = undefined;
    if (message.type === "picture") return undefined;
    while (this.#waiting[0]?.isWanted() === false) this.#waiting.shift()?.deliver(undefined);
    this.#current = this.#waiting.shift();
    return this.#current?.order;
  }

  /** A page that ends its worker costs only its own picture. A file that cannot be opened costs them all. */
  #fail(failure: unknown): void {
    const missing = failure instanceof JobFailure ? failure.message : "The worker failed.";
    for (const { deliver } of this.#current ? [this.#current] : this.#waiting.splice(0)) deliver({ missing });
    this.#current = undefined;
  }
}
