import { type Limits, MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";

/** What an archive and all the archives within it may unpack to. A bomb multiplies by nesting. */
export class Budget {
  readonly #limits: Limits;
  #entries = 0;
  #bytes = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  spendEntries(count: number): void {
    this.#entries += count;
    if (this.#entries > this.#limits.archiveEntries)
      throw new UnreadableError(
        pastLimit("archiveEntries", this.#limits, "The number of files in the archive"),
      );
  }

  /** An entry over `inflatedMegabytes` is refused by itself, so it counts for no more than that. */
  spendBytes(sizes: readonly number[]): void {
    for (const size of sizes) this.#bytes += Math.min(size, this.#limits.inflatedMegabytes * MEGABYTE);
    if (this.#bytes > this.#limits.fileMegabytes * MEGABYTE)
      throw new UnreadableError(pastLimit("fileMegabytes", this.#limits, "The unpacked size of the archive"));
  }
}

/** Core hands an entry's bytes back to be opened, and by them an inner archive finds its outer one's budget. */
const budgets = new WeakMap<Uint8Array, Budget>();

export const budgetOf = (bytes: Uint8Array, limits: Limits): Budget =>
  budgets.get(bytes) ?? new Budget(limits);

export function shareBudget(bytes: Buffer, budget: Budget): Buffer {
  budgets.set(bytes, budget);
  return bytes;
}
