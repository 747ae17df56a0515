import { failureOf } from "@redact-audit/core/audit/mask";
import type { FileResult } from "@redact-audit/core/model/report";
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { Setup } from "../config/setup.ts";
import { unreadResult } from "../run/file-result.ts";
import type { Runner } from "../run/runner.ts";
import type { Notify } from "./connection.ts";
import type { Mutex } from "./mutex.ts";
import { HEARTBEAT_MILLISECONDS, PREFIX, type RunSpec, type Task, taskSchema } from "./protocol.ts";
import { RunStore } from "./run-store.ts";
import { CHECKED_ALREADY } from "./server-check.ts";
import { TaskAuditor } from "./task-auditor.ts";

/** A killed worker's files go back to the queue after this long. */
const LOCK_MILLISECONDS = 8000;
const RENEW_MILLISECONDS = 2000;
/** A file is blamed only for the workers that died while they had no other. */
const MAX_TRIES_ALONE = 2;
/** Tasks taken beyond the worker's slots, so that no process waits for a round trip to Redis. */
const TASKS_AHEAD = 2;
/** These need no report: the connection reports an outage, and the submitter resends a task that was lost. */
const RECOVERED =
  /\b(ECONN\w+|EPIPE|ETIMEDOUT|LOADING|Connection is closed|Missing (key|lock)|Lock mismatch|could not renew lock|is not in the \w+ state)\b/;

/** What a worker's consumers share. */
export interface WorkerContext {
  redis: Redis;
  runner: Runner;
  /** How many files it audits at once. */
  slots: number;
  mutex: Mutex;
  notify: Notify;
}

/** A worker's part in one session: it takes tasks from the queue, and saves their results. */
export class Consumer {
  /** How many results it has saved. */
  done = 0;
  readonly #auditor: TaskAuditor;
  readonly #store: RunStore;
  readonly #mutex: Mutex;
  readonly #worker: Worker<Task>;

  constructor(
    session: string,
    spec: RunSpec,
    setup: Setup,
    { redis, runner, slots, mutex }: WorkerContext,
    onError: (error: Error) => void,
  ) {
    this.#auditor = new TaskAuditor(spec, setup, runner);
    this.#store = new RunStore(redis, spec.run);
    this.#mutex = mutex;
    this.#worker = new Worker<Task>(session, (job) => this.#take(job), {
      connection: redis,
      prefix: PREFIX,
      ...CHECKED_ALREADY,
      concurrency: slots + TASKS_AHEAD,
      lockDuration: LOCK_MILLISECONDS,
      lockRenewTime: RENEW_MILLISECONDS,
      stalledInterval: HEARTBEAT_MILLISECONDS,
      runRetryDelay: HEARTBEAT_MILLISECONDS,
      // BullMQ's count would blame every file that a dying worker held.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    });
    const report = (error: Error): void => {
      if (redis.status === "ready" && !RECOVERED.test(error.message)) onError(error);
    };
    this.#worker.on("error", report).on("failed", (_, error) => report(error));
  }

  /** Resolves when the current files are done. */
  end(): Promise<void> {
    return this.#worker.close();
  }

  #take({ id = "", data, stalledCounter }: Job<Task>): Promise<void> {
    if (stalledCounter === 0) return this.#mutex.shared(async () => this.#save(id, await this.#audit(data)));
    return this.#mutex.exclusive(async () => {
      if ((await this.#store.results([id]))[0]) return;
      const isOutOfTries = (await this.#store.countTry(id)) > MAX_TRIES_ALONE;
      const reason =
        "Every worker that took this file crashed before finishing it, so it was not tried again.";
      await this.#save(
        id,
        isOutOfTries ? unreadResult("", { code: "worker-crashed", reason }) : await this.#audit(data),
      );
    });
  }

  /** A task that threw would be sent again forever. */
  async #audit(task: unknown): Promise<FileResult> {
    try {
      return await this.#auditor.audit(taskSchema.parse(task));
    } catch (error) {
      return unreadResult("", failureOf(error, false, "The worker failed. "));
    }
  }

  async #save(id: string, { path: _path, ...result }: FileResult): Promise<void> {
    await this.#store.save(id, result);
    this.done++;
  }
}
