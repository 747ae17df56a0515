import { UsageError } from "@redact-audit/core/config/usage-error";
import { counted } from "@redact-audit/core/text/printable";
import type { Connection } from "./connection.ts";
import type { CheckIn } from "./protocol.ts";

/** A worker that has missed this many one-second heartbeats is considered gone. */
const MAX_MISSED_HEARTBEATS = 8;
/** Workers that are running have found a new run within this many heartbeats. */
const NOTICE_HEARTBEATS = 3;
/** If all the workers refuse the run, waiting long is unlikely to help. */
const REFUSED_HEARTBEATS = 15;

/** The submitter's view of the workers, from their check-ins. */
export class Fleet {
  readonly #workers = new Map<string, { slots: number; missed: number }>();
  readonly #refusals = new Set<string>();
  readonly #connection: Connection;
  readonly #waitSeconds: number;
  #anyJoined = false;
  #secondsWithoutWorker = 0;

  /** `waitSeconds` is the time that files may wait with no worker. */
  constructor(connection: Connection, waitSeconds: number) {
    this.#connection = connection;
    this.#waitSeconds = waitSeconds;
  }

  get size(): number {
    return this.#workers.size;
  }

  /** How many files the workers audit at once. */
  get slots(): number {
    return [...this.#workers.values()].reduce((sum, { slots }) => sum + slots, 0);
  }

  /** Takes one heartbeat's check-ins, by the workers' names. */
  heartbeat(checkIns: Record<string, string>): void {
    for (const [name, worker] of this.#workers)
      if (++worker.missed > MAX_MISSED_HEARTBEATS) this.#workers.delete(name);
    for (const [name, text] of Object.entries(checkIns)) {
      const checkIn: CheckIn = JSON.parse(text);
      if ("slots" in checkIn) this.#workers.set(name, { slots: checkIn.slots, missed: 0 });
      else this.#workers.delete(name);
      if ("refusal" in checkIn && !this.#refusals.has(checkIn.refusal)) {
        this.#refusals.add(checkIn.refusal);
        this.#connection.notify(`The worker ${name} refuses this run: ${checkIn.refusal}.`);
      }
    }
    this.#anyJoined ||= this.size > 0;
  }

  /**
   * Called on each heartbeat at which files are waiting. When they have waited too long, it returns the reason
   * for leaving them unchecked, or throws a `UsageError` if the run never had a worker.
   */
  reasonToGiveUp(): string | undefined {
    this.#secondsWithoutWorker = this.size > 0 ? 0 : this.#secondsWithoutWorker + 1;
    if (this.#secondsWithoutWorker === NOTICE_HEARTBEATS)
      this.#connection.notify(
        `Waiting for a worker. Start one with: audit worker --queue ${this.#connection.shown}`,
      );
    if (
      !this.#anyJoined &&
      this.#refusals.size > 0 &&
      this.#secondsWithoutWorker > Math.min(REFUSED_HEARTBEATS, this.#waitSeconds)
    )
      throw new UsageError(
        "Every worker refuses the run. They need the same version, config and plugins as this command.",
      );
    if (this.#secondsWithoutWorker <= this.#waitSeconds) return undefined;
    const waited = counted(this.#waitSeconds, "second");
    if (!this.#anyJoined)
      throw new UsageError(`No worker connected within ${waited}. Start one, or raise --wait.`);
    return `All the workers stopped, and no new one connected within ${waited}. Start one, and resume the run.`;
  }
}
