import { describeFailure } from "@redact-audit/core/audit/mask";
import type { FileResult } from "@redact-audit/core/model/report";
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { Setup } from "../config/setup.ts";
import { unreadResult } from "../run/file-result.ts";
import type { Runner } from "../run/runner.ts";
import { BEAT_MILLISECONDS, type Offer, PREFIX, type Task, taskSchema } from "./protocol.ts";
import { RunStore } from "./run-store.ts";
import { TaskAuditor } from "./task-auditor.ts";
import type { Turns } from "./turns.ts";

/** A killed worker's files go back to the queue after this long. */
const LOCK_MILLISECONDS = 8000;
const RENEW_MILLISECONDS = 2000;
/** A file is blamed only for the workers that died while they had no other. */
const MOST_TRIES_ALONE = 2;
/** Tasks taken beyond the worker's slots, so that no process waits for a round trip to Redis. */
const TASKS_AHEAD = 2;

/** What a worker's shifts share. */
export interface Workplace {
  redis: Redis;
  runner: Runner;
  /** How many files it audits at once. */
  slots: number;
  turns: Turns;
}

/** A worker's part in one session: it takes tasks from the queue, and saves their results. */
export class Shift {
  /** How many results it has saved. */
  done = 0;
  readonly #auditor: TaskAuditor;
  readonly #store: RunStore;
  readonly #turns: Turns;
  readonly #worker: Worker<Task>;

  constructor(session: string, offer: Offer, setup: Setup, { redis, runner, slots, turns }: Workplace) {
    this.#auditor = new TaskAuditor(offer, setup, runner);
    this.#store = new RunStore(redis, offer.run);
    this.#turns = turns;
    this.#worker = new Worker<Task>(session, (job) => this.#take(job), {
      connection: redis,
      prefix: PREFIX,
      concurrency: slots + TASKS_AHEAD,
      lockDuration: LOCK_MILLISECONDS,
      lockRenewTime: RENEW_MILLISECONDS,
      stalledInterval: BEAT_MILLISECONDS,
      runRetryDelay: BEAT_MILLISECONDS,
      // BullMQ's count would blame every file that a dying worker held.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    });
    // The connection tells of an outage, and the submitter sends again whatever an error loses.
    this.#worker.on("error", () => {});
  }

  /** Resolves when the files in hand are done. */
  end(): Promise<void> {
    return this.#worker.close();
  }

  #take({ id = "", data, stalledCounter }: Job<Task>): Promise<void> {
    if (stalledCounter === 0)
      return this.#turns.together(async () => this.#save(id, await this.#audit(data)));
    return this.#turns.alone(async () => {
      if ((await this.#store.results([id]))[0]) return;
      const killer = (await this.#store.countTry(id)) > MOST_TRIES_ALONE;
      const reason = "Each worker that took the file died before it was done, so it was given up.";
      await this.#save(id, killer ? unreadResult("", reason) : await this.#audit(data));
    });
  }

  /** A task that threw would be sent again for ever. */
  async #audit(task: unknown): Promise<FileResult> {
    try {
      return await this.#auditor.audit(taskSchema.parse(task));
    } catch (error) {
      return unreadResult("", `The worker failed. ${describeFailure(error, false)}`);
    }
  }

  async #save(id: string, { path: _path, ...result }: FileResult): Promise<void> {
    await this.#store.save(id, result);
    this.done++;
  }
}
