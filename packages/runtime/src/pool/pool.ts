import { availableParallelism } from "node:os";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import type { Settings } from "../config/settings.ts";
import type { JobKind, TypesOf } from "../jobs/registry.ts";
import { canceled } from "./job-failure.ts";
import type { Source } from "./protocol.ts";
import { type Task, TICK_SECONDS, WorkerProcess } from "./worker-process.ts";

/** A new worker spends about half a second warming up and slows the others, so it needs this much to do. */
const MIN_SECONDS_PER_WORKER = 1.5;
/** Callers submit a long list in parts. With this many jobs waiting, assume that as much work is to come as was done. */
const LONG_QUEUE = 100;
/** A pool that chooses its own size stops its workers after this long with no work. */
const IDLE_SECONDS = 30;

export interface JobRequest<Kind extends JobKind> {
  source: Source;
  settings: Settings;
  args: TypesOf<Kind>["args"];
  /** Takes each message of the job. What it returns is the reply, if the job asked for one. */
  onMessage?(message: TypesOf<Kind>["message"]): TypesOf<Kind>["reply"] | undefined;
  /** Takes the job off the queue, or kills its worker. */
  signal?: AbortSignal;
  /** The expected seconds of work, if there is a better estimate than the mean of past jobs. */
  estimate?(): number;
}

interface Queued {
  task: Task;
  estimate?(): number;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  worker?: WorkerProcess;
}

let earlyWorker: WorkerProcess | undefined;

/** Starts the first pool's first worker now, so that it loads while this process reads the config. */
export function startWorkerEarly(forFix = false): WorkerProcess {
  earlyWorker = new WorkerProcess({ megabytes: DEFAULT_LIMITS.workerMegabytes, plugins: false, forFix });
  return earlyWorker;
}

/** Runs jobs in worker processes, first come first served. An idle pool keeps no process alive. */
export class Pool {
  /** The maximum number of workers. */
  readonly size: number;
  readonly #isFixedSize: boolean;
  readonly #waiting = new Set<Queued>();
  readonly #busy = new Set<WorkerProcess>();
  #idle: WorkerProcess[] = earlyWorker ? [earlyWorker] : [];
  /** How many workers the workload has justified so far. */
  #targetSize = 1;
  #timed = { jobs: 0, seconds: 0 };
  #ticker: NodeJS.Timeout | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #closed = false;

  /** With no `jobs`, it grows toward one worker per core, but only while there is enough work. */
  constructor(jobs?: number) {
    this.size = jobs ?? availableParallelism();
    this.#isFixedSize = jobs !== undefined;
    earlyWorker = undefined;
  }

  /** Resolves to the job's result, or rejects with a `JobFailure`. */
  run<Kind extends JobKind>(kind: Kind, request: JobRequest<Kind>): Promise<TypesOf<Kind>["result"]> {
    const { signal, estimate, ...rest } = request;
    if (this.#closed || signal?.aborted) return Promise.reject(canceled());
    const done = new Promise((resolve, reject) => {
      const queued: Queued = { task: { kind, ...rest }, estimate, resolve, reject };
      signal?.addEventListener("abort", () => this.#cancel(queued), { once: true });
      this.#waiting.add(queued);
    });
    this.#dispatch();
    return done as Promise<TypesOf<Kind>["result"]>;
  }

  /** Cancels every job and kills every worker at once, and resolves when they have exited. */
  async close(): Promise<void> {
    this.#closed = true;
    const workers = [...this.#busy, ...this.#idle];
    for (const queued of this.#waiting) this.#cancel(queued);
    for (const worker of this.#busy) worker.stop();
    this.#stopIdle();
    await Promise.all(workers.map((worker) => worker.gone()));
  }

  #cancel(queued: Queued): void {
    if (this.#waiting.delete(queued)) queued.reject(canceled());
    else queued.worker?.stop();
  }

  #dispatch(): void {
    for (const queued of this.#waiting) {
      if (this.#busy.size >= (this.#isFixedSize ? this.size : this.#targetSize)) break;
      this.#waiting.delete(queued);
      void this.#start(queued);
    }
    clearTimeout(this.#idleTimer);
    if (this.#busy.size > 0) {
      // This timer is also what keeps the process alive while there is work.
      this.#ticker ??= setInterval(() => this.#tick(), TICK_SECONDS * 1000);
      return;
    }
    clearInterval(this.#ticker);
    this.#ticker = undefined;
    if (!this.#isFixedSize) this.#idleTimer = setTimeout(() => this.#stopIdle(), IDLE_SECONDS * 1000).unref();
  }

  async #start(queued: Queued): Promise<void> {
    const worker = this.#workerFor(queued.task);
    const started = worker.warm ? performance.now() : undefined;
    this.#busy.add(worker);
    queued.worker = worker;
    await worker.run(queued.task).then(queued.resolve, queued.reject);
    queued.worker = undefined;
    this.#busy.delete(worker);
    if (this.#closed) worker.stop();
    if (worker.alive) this.#idle.push(worker);
    if (started !== undefined) {
      this.#timed.jobs++;
      this.#timed.seconds += (performance.now() - started) / 1000;
    }
    this.#dispatch();
  }

  #workerFor({ kind, settings: { limits, plugins } }: Task): WorkerProcess {
    const spec = { megabytes: limits.workerMegabytes, plugins: plugins.length > 0, forFix: kind === "fix" };
    this.#idle = this.#idle.filter((worker) => worker.alive);
    const index = this.#idle.findLastIndex(
      ({ spec: other }) => other.megabytes === spec.megabytes && other.plugins === spec.plugins,
    );
    if (index >= 0) return this.#idle.splice(index, 1)[0];
    this.#idle.shift()?.stop();
    return new WorkerProcess(spec);
  }

  #tick(): void {
    for (const worker of this.#busy) worker.tick();
    if (this.#targetSize >= this.size || this.#backlogSeconds() < MIN_SECONDS_PER_WORKER * this.#targetSize)
      return;
    this.#targetSize++;
    this.#dispatch();
  }

  #backlogSeconds(): number {
    // A job that is still running counts too, or one slow file would hold up all that wait behind it.
    let { jobs, seconds } = this.#timed;
    for (const worker of this.#busy) {
      if (!worker.warm && worker.seconds < MIN_SECONDS_PER_WORKER / 2) continue;
      jobs++;
      seconds += worker.seconds;
    }
    const mean = seconds / Math.max(jobs, 1);
    const unseen = this.#waiting.size >= LONG_QUEUE ? seconds : 0;
    return [...this.#waiting].reduce((sum, queued) => sum + (queued.estimate?.() ?? mean), unseen);
  }

  #stopIdle(): void {
    for (const worker of this.#idle.splice(0)) worker.stop();
    this.#targetSize = 1;
  }
}
