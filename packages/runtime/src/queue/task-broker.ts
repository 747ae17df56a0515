import { createHash } from "node:crypto";
import type { Queue } from "bullmq";
import { unreadResult } from "../run/file-result.ts";
import type { Stored, Task } from "./protocol.ts";
import type { RunStore } from "./run-store.ts";

/** The tasks sent, or the results asked for, in one round trip. */
const BATCH = 256;
/** Asking for a whole batch each time would cost a slow run more than its files do. */
const MIN_ASKED = 16;
/** In base64, this many characters hold 132 bits. */
const ID_LENGTH = 22;

interface Pending {
  id: string;
  task: Task;
  result: Promise<Stored>;
  resolve(result: Stored): void;
  reject(error: unknown): void;
  wasSent?: boolean;
}

/** A file that has changed makes another task, so a resumed run cannot take its old result. */
const idOf = (task: Task): string =>
  createHash("sha256").update(JSON.stringify(task)).digest("base64url").slice(0, ID_LENGTH);

function oldest(pending: ReadonlyMap<string, Pending>, count: number): Pending[] {
  const batch: Pending[] = [];
  for (const entry of pending.values()) if (batch.push(entry) === count) break;
  return batch;
}

/**
 * Sends tasks and fetches their results. It keeps each task until it has the result, and every step can
 * be repeated, so nothing that Redis loses is lost to the run.
 */
export class TaskBroker {
  /** How many results were there from before the run was resumed. */
  reused = 0;
  readonly #queue: Queue<Task>;
  readonly #store: RunStore;
  #unsent = new Map<string, Pending>();
  #sent = new Map<string, Pending>();
  #asked = MIN_ASKED;
  #unchecked: Stored | undefined;
  #failure: { error: unknown } | undefined;

  constructor(queue: Queue<Task>, store: RunStore) {
    this.#queue = queue;
    this.#store = store;
  }

  /** How many tasks were sent whose results have not been fetched. */
  get outstanding(): number {
    return this.#sent.size;
  }

  /** What every further task gets, once the run has given up on its workers. */
  get unchecked(): Stored | undefined {
    return this.#unchecked;
  }

  resultOf(task: Task): Promise<Stored> {
    if (this.#failure) return Promise.reject(this.#failure.error);
    const id = idOf(task);
    const known = this.#unsent.get(id) ?? this.#sent.get(id);
    if (known) return known.result;
    let settlers!: Pick<Pending, "resolve" | "reject">;
    const result = new Promise<Stored>((resolve, reject) => {
      settlers = { resolve, reject };
    });
    this.#unsent.set(id, { id, task, result, ...settlers });
    return result;
  }

  /** Sends a batch and fetches one. Returns whether there is more to do at once. */
  async step(): Promise<boolean> {
    await this.#send();
    const fetched = await this.#fetch();
    const isBehind = fetched > this.#asked / 2;
    this.#asked = Math.min(MIN_ASKED + 2 * fetched, BATCH);
    return isBehind || this.#unsent.size >= BATCH;
  }

  /** Results are taken in order, so whatever Redis has lost will eventually be the oldest task. */
  async resendLostTasks(): Promise<void> {
    const [first] = this.#sent.keys();
    // A worker saves the result before its job is removed, so check them in the opposite order.
    if (!first || (await this.#queue.getJob(first)) || (await this.#store.results([first]))[0]) return;
    await this.#queue.resume();
    this.#sendAgain();
  }

  /** Makes every task that has no result yet incomplete. */
  giveUp(reason: string): void {
    const { path: _path, ...unchecked } = unreadResult("", { code: "no-workers", reason });
    this.#unchecked = unchecked;
    this.#sendAgain();
  }

  fail(error: unknown): void {
    this.#failure ??= { error };
    for (const entry of [...this.#sent.values(), ...this.#unsent.values()]) entry.reject(error);
  }

  #sendAgain(): void {
    this.#unsent = new Map([...this.#sent, ...this.#unsent]);
    this.#sent = new Map();
  }

  async #send(): Promise<void> {
    const batch = oldest(this.#unsent, BATCH);
    const results = await this.#store.results(batch.map(({ id }) => id));
    const stale: string[] = [];
    const due = batch.filter((entry, index) => {
      const found = results[index];
      // What was incomplete before a resume gets another try, as its cause may have been fixed.
      const isUsable = found && (entry.wasSent || found.incomplete.length === 0);
      const result = isUsable ? found : this.#unchecked;
      if (isUsable && !entry.wasSent) this.reused++;
      if (found && !isUsable) stale.push(entry.id);
      if (result && this.#unsent.delete(entry.id)) entry.resolve(result);
      return !result;
    });
    if (due.length === 0) return;
    await this.#store.forget(stale);
    for (const entry of due) entry.wasSent = true;
    await this.#queue.addBulk(
      due.map(({ id, task }) => ({ name: "audit", data: task, opts: { jobId: id } })),
    );
    for (const entry of due) if (this.#unsent.delete(entry.id)) this.#sent.set(entry.id, entry);
  }

  async #fetch(): Promise<number> {
    const batch = oldest(this.#sent, this.#asked);
    const results = await this.#store.results(batch.map(({ id }) => id));
    for (const [index, result] of results.entries())
      if (result && this.#sent.delete(batch[index].id)) batch[index].resolve(result);
    return results.filter(Boolean).length;
  }
}
