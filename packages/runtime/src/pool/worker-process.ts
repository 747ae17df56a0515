import type { ChildProcess } from "node:child_process";
import { type Problem, prefixed } from "@redact-audit/core/model/finding";
import { DEFAULT_LIMITS, type Limits, pastLimit } from "@redact-audit/core/model/limits";
import { printable } from "@redact-audit/core/text/printable";
import type { Settings } from "../config/settings.ts";
import type { FromWorker } from "../jobs/host.ts";
import type { JobKind } from "../jobs/registry.ts";
import { forkWorker, residentMegabytes, type WorkerSpec } from "./child.ts";
import { canceled, type FailureKind, JobFailure } from "./job-failure.ts";
import type { Source, ToWorker } from "./protocol.ts";

/** Time is counted in ticks and not read from a clock, so that time asleep does not count toward a limit. */
export const TICK_SECONDS = 0.1;
/** What a new worker may take to load its engine and plugins, before `pageSeconds` counts. */
const START_SECONDS = 10;
/** WebAssembly memory never shrinks, so a worker that ends a job above this share of its limit is replaced. */
const MAX_MEMORY_SHARE = 0.5;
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
  stage?: string;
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
      .on("error", () =>
        this.#fail("killed", {
          code: "worker-not-started",
          reason: "A worker process could not be started.",
        }),
      )
      .on("exit", () => {
        this.alive = false;
      })
      // Unlike "exit", this comes after all that the worker sent.
      .on("close", (_code, signal) => this.#closed(signal));
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => this.#printed(text));
    }
  }

  /** How long the current job, or its stage, has run. */
  get seconds(): number {
    return this.#running?.seconds ?? 0;
  }

  /** Makes it load the default backend's engine before its first job. */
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

  /** Called every tick, to enforce the job's limits. */
  tick(): void {
    const running = this.#running;
    if (!running) return;
    running.seconds += TICK_SECONDS;
    running.quietSeconds += TICK_SECONDS;
    const { limits } = running.task.settings;
    const step = running.stage ? "one page or step" : "one page";
    if (running.quietSeconds > limits.pageSeconds) this.#pastLimit("pageSeconds", `The time for ${step}`);
    else if (running.seconds > limits.fileSeconds) this.#pastLimit("fileSeconds", "The time for the file");
    else if (residentMegabytes(this.#child) > this.spec.megabytes) this.#pastMemory();
  }

  stop(): void {
    this.#end(canceled());
  }

  /** Resolves when a stopped worker's process has exited. Only then does the system add its CPU time to ours. */
  async gone(): Promise<void> {
    const child = this.#child;
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    child.ref();
    await new Promise((resolve) => child.once("exit", resolve));
  }

  #send(message: ToWorker): void {
    // A worker that has died cannot be written to, and the "close" event reports that.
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
    if (message.type === "stage") {
      running.stage = message.name;
      running.seconds = 0;
    } else if (message.type === "message") {
      const value = running.task.onMessage?.(message.value);
      if (message.asks) this.#send({ type: "reply", value });
    } else if (message.type === "end") {
      this.#running = undefined;
      this.warm = true;
      if (message.memory > this.spec.megabytes * MAX_MEMORY_SHARE) this.stop();
      if (message.problem === undefined) running.resolve(message.value);
      else running.reject(new JobFailure("unreadable", message.problem));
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
      this.#fail("killed", {
        code: "worker-killed",
        reason: `The worker process for this file was killed (${signal}). The machine may have run out of memory.`,
      });
    } else if (this.#outOfMemory) this.#pastMemory();
    else
      this.#fail("crashed", {
        code: "worker-crashed",
        reason: "The worker process for this file crashed before it finished.",
      });
  }

  #pastMemory(): void {
    this.#pastLimit("workerMegabytes", "The memory used for the file");
  }

  #pastLimit(limit: keyof Limits, what: string): void {
    const limits = this.#running?.task.settings.limits ?? DEFAULT_LIMITS;
    const lead = this.#running?.stage ? `Stopped while ${this.#running.stage}. ` : "";
    this.#fail("limit", prefixed(lead, pastLimit(limit, limits, what)), limit !== "fileSeconds");
  }

  #fail(kind: FailureKind, problem: Problem, blamesDetector = kind !== "killed"): void {
    this.#end(new JobFailure(kind, problem, blamesDetector ? this.#running?.detector : undefined));
  }

  #end(failure: JobFailure): void {
    this.alive = false;
    this.#child.kill("SIGKILL");
    this.#running?.reject(failure);
    this.#running = undefined;
  }
}
