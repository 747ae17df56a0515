import { UsageError } from "@redact-audit/core/config/usage-error";
import { warn } from "../terminal/streams.ts";
import { counted } from "../text/printable.ts";
import type { CheckIn } from "./protocol.ts";

/** A worker that has missed this many beats, of a second each, has gone. */
const MOST_MISSED_BEATS = 8;
/** Workers that are running have found a new run by this beat. */
const NOTICE_BEATS = 3;
/** Where the only workers refuse the run, waiting long is unlikely to help. */
const REFUSED_BEATS = 15;

/** The submitter's view of the workers, from their check-ins. */
export class Fleet {
  readonly #workers = new Map<string, { slots: number; missed: number }>();
  readonly #refusals = new Set<string>();
  readonly #queue: string;
  readonly #patience: number;
  #anyJoined = false;
  #unattended = 0;

  /** `queue` is the URL to tell the user of, and `patience` the seconds that files may wait with no worker. */
  constructor(queue: string, patience: number) {
    this.#queue = queue;
    this.#patience = patience;
  }

  get size(): number {
    return this.#workers.size;
  }

  /** How many files the workers audit at once. */
  get slots(): number {
    return [...this.#workers.values()].reduce((sum, { slots }) => sum + slots, 0);
  }

  /** Takes one beat's check-ins, by the workers' names. */
  beat(checkIns: Record<string, string>): void {
    for (const [name, worker] of this.#workers)
      if (++worker.missed > MOST_MISSED_BEATS) this.#workers.delete(name);
    for (const [name, text] of Object.entries(checkIns)) {
      const checkIn: CheckIn = JSON.parse(text);
      if ("slots" in checkIn) this.#workers.set(name, { slots: checkIn.slots, missed: 0 });
      else if (!this.#refusals.has(checkIn.refusal)) {
        this.#refusals.add(checkIn.refusal);
        warn(`The worker ${name} refuses this run: ${checkIn.refusal}.`);
      }
    }
    this.#anyJoined ||= this.size > 0;
  }

  /**
   * Called on each beat at which files are waiting. When they have waited too long, it gives the reason
   * for leaving them unchecked, or throws a `UsageError` if the run never had a worker.
   */
  reasonToGiveUp(): string | undefined {
    this.#unattended = this.size > 0 ? 0 : this.#unattended + 1;
    if (this.#unattended === NOTICE_BEATS)
      warn(`Waiting for a worker. Start one with: audit worker --queue ${this.#queue}`);
    if (
      !this.#anyJoined &&
      this.#refusals.size > 0 &&
      this.#unattended > Math.min(REFUSED_BEATS, this.#patience)
    )
      throw new UsageError("Every worker refuses the run. Give them its version, config and plugins.");
    if (this.#unattended <= this.#patience) return undefined;
    const waited = counted(this.#patience, "second");
    if (!this.#anyJoined) throw new UsageError(`No worker came in ${waited}. Start one, or raise --wait.`);
    return `Every worker had gone, and none came in ${waited}. Start one, and resume the run.`;
  }
}
