import type { ChildProcess } from "node:child_process";
import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import type { Settings } from "../config/settings.ts";
import type { JobKind } from "../jobs/job.ts";
import { printable } from "../text/printable.ts";
import { forkWorker, residentMegabytes, type WorkerSpec } from "./child.ts";
import { cancelled, type FailureKind, JobFailure } from "./job-failure.ts";
import type { FromWorker, Source, ToWorker } from "./protocol.ts";

/** Time is counted in ticks and not read from a clock, so that a laptop's sleep passes no limit. */
export const TICK_SECONDS = 0.1;
/** What a new worker may take to load its engine and plugins, before `pageSeconds` counts. */
const START_SECONDS = 10;
/** WebAssembly memory never shrinks, so a worker that ends a job above this share of its limit is replaced. */
const WORN_SHARE = 0.5;
const SETTINGS_SLOTS = 32;
const OUTSIDE_SIGNALS = ["SIGKILL", "SIGTERM", "SIGINT", "SIGHUP"];

export interface Task {
  kind: JobKind;
  source: Source;
  settings: Settings;
  args: unknown;
  /** Takes each message of the job. What it returns is the reply, if the job asked for one. */
  onMessage?(message: unknown): unknown;
}

interface Running {
  task: Task;
  resolve(value: unknown): void;
  reject(failure: JobFailure): void;
  seconds: number;
  /** Since the last sign of progress. */
  quietSeconds: number;
  detector?: string;
}

/** One killable process, which runs one job at a time under that job's limits. */
export class WorkerProcess {
  readonly spec: WorkerSpec;
  /** Whether it can take another job. */
  alive = true;
  /** Whether it has run a job, and so has its engine loaded. */
  warm = false;
  readonly #child: ChildProcess;
  readonly #slots: Settings[] = [];
  #nextSlot = 0;
  #running: Running | undefined;
  #outOfMemory = false;
  #mayPrint = false;

  constructor(spec: WorkerSpec) {
    this.spec = spec;
    this.#child = forkWorker(spec)
      .on("message", (message) => this.#receive(message as FromWorker))
      .on("error", () => this.#fail("killed", "A worker process could not be started."))
      .on("exit", () => {
        this.alive = false;
      })
      // Unlike "exit", this comes after all that the worker sent.
      .on("close", (_code, signal) => this.#closed(signal));
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => this.#printed(text));
    }
  }

  /** How long the present job has run. */
  get seconds(): number {
    return this.#running?.seconds ?? 0;
  }

  /** Has it load the default backend's engine before its first job. */
  preload(): void {
    this.#send({ type: "preload" });
  }

  run(task: Task): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { kind, source, args, settings } = task;
      const known = this.#slots.indexOf(settings);
      const slot = known >= 0 ? known : this.#nextSlot++ % SETTINGS_SLOTS;
      this.#slots[slot] = settings;
      this.#mayPrint = settings.reveal && settings.plugins.length > 0;
      const head = this.warm ? 0 : -START_SECONDS;
      this.#running = { task, resolve, reject, seconds: 0, quietSeconds: head };
      this.#send({ type: "job", kind, source, args, slot, ...(known < 0 && { settings }) });
    });
  }

  /** Called every tick, to hold the job to its limits. */
  tick(): void {
    const running = this.#running;
    if (!running) return;
    running.seconds += TICK_SECONDS;
    running.quietSeconds += TICK_SECONDS;
    const { limits } = running.task.settings;
    if (running.quietSeconds > limits.pageSeconds) this.#pastLimit("pageSeconds", "The time for one page");
    else if (running.seconds > limits.fileSeconds) this.#pastLimit("fileSeconds", "The time for the file");
    else if (residentMegabytes(this.#child) > this.spec.megabytes) this.#pastMemory();
  }

  stop(): void {
    this.#end(cancelled());
  }

  /** Resolves when a stopped worker's process has gone. The system counts its time as ours only then. */
  async gone(): Promise<void> {
    const child = this.#child;
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    child.ref();
    await new Promise((resolve) => child.once("exit", resolve));
  }

  #send(message: ToWorker): void {
    // A worker that has died cannot be written to, and its closing tells of that.
    this.#child.send?.(message, () => {});
  }

  #receive(message: FromWorker): void {
    const running = this.#running;
    if (!running) return;
    if (message.type === "detector") {
      running.detector = message.id;
      return;
    }
    running.quietSeconds = 0;
    if (message.type === "message") {
      const value = running.task.onMessage?.(message.value);
      if (message.asks) this.#send({ type: "reply", value });
    } else if (message.type === "end") {
      this.#running = undefined;
      this.warm = true;
      if (message.memory > this.spec.megabytes * WORN_SHARE) this.stop();
      if (message.reason === undefined) running.resolve(message.value);
      else running.reject(new JobFailure("unreadable", message.reason));
    }
  }

  /** What an engine or a plugin prints may quote the document. A plugin's author gets it with `--reveal`. */
  #printed(text: string): void {
    this.#outOfMemory ||= /out of memory|allocation failed/i.test(text);
    if (this.#mayPrint) {
      process.stderr.write(text.replace(/[^\n]+/g, printable));
    }
  }

  #closed(signal: NodeJS.Signals | null): void {
    if (signal && OUTSIDE_SIGNALS.includes(signal)) {
      this.#fail("killed", `Its worker process was killed (${signal}), perhaps for want of memory.`);
    } else if (this.#outOfMemory) this.#pastMemory();
    else this.#fail("crashed", "Its worker process stopped before the work was done.");
  }

  #pastMemory(): void {
    this.#pastLimit("workerMegabytes", "The memory that it takes");
  }

  #pastLimit(limit: keyof Limits, what: string): void {
    const limits = this.#running?.task.settings.limits;
    this.#fail("limit", limits ? pastLimit(limit, limits, what) : "", limit !== "fileSeconds");
  }

  #fail(kind: FailureKind, message: string, blamesDetector = kind !== "killed"): void {
    this.#end(new JobFailure(kind, message, blamesDetector ? this.#running?.detector : undefined));
  }

  #end(failure: JobFailure): void {
    this.alive = false;
    this.#child.kill("SIGKILL");
    this.#running?.reject(failure);
    this.#running = undefined;
  }
}
