import { addOutcome, emptyOutcome } from "@redact-audit/core/audit/ledger";
import { selectPages } from "@redact-audit/core/config/page-ranges";
import type { Incomplete, Outcome } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import type { AuditMessage, AuditStep } from "../jobs/audit.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";
import { counted } from "../text/printable.ts";
import { fileResult } from "./file-result.ts";
import { PageQueue } from "./page-queue.ts";

/** Another worker must open the file again, which pays only with this much of it left. */
const WORTH_SHARING_SECONDS = 1;
/** The key of the document's own outcome, which sorts after every page's. */
const DOCUMENT = Number.MAX_SAFE_INTEGER;

/** One worker's part in the audit of a file. */
interface Lane {
  /** The pages that it was given and has not finished. */
  pages: number[];
  /** When it began its present page. Unset until it has done one, as the first pays for loading. */
  since?: number;
  abort: AbortController;
}

const isEmpty = (part: Outcome): boolean =>
  part.findings.length + part.incomplete.length + part.notes.length + part.allowed === 0;

/** Sees one file through the pool: hands out its pages, keeps what comes back, and outlives its workers. */
export class FileAudit {
  readonly #pool: Pool;
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #queue = new PageQueue();
  readonly #lanes = new Set<Lane>();
  readonly #running: Promise<void>[] = [];
  readonly #parts = new Map<number, Outcome>();
  readonly #redacted = new Set<number>();
  readonly #problems: Incomplete[] = [];
  /** The plugins' detectors that never returned. */
  readonly #without = new Set<string>();
  #sha256: string | undefined;
  #pageCount = 0;
  #selected: number[] | undefined;
  /** The lane that was given the document's own step. */
  #finisher: Lane | undefined;
  #shared = false;
  #retried = false;
  #stopped = false;

  constructor(pool: Pool, source: Source, settings: Settings) {
    this.#pool = pool;
    this.#source = source;
    this.#settings = settings;
  }

  /** The share of its pages that are done, from 0 to 1. */
  get progress(): number {
    return this.#selected?.length ? 1 - this.#queue.size / this.#selected.length : 0;
  }

  /** Whatever goes wrong with the file or its workers makes the result incomplete, and so does `signal`. */
  async run(path: string, signal?: AbortSignal): Promise<FileResult> {
    this.#addLane();
    signal?.addEventListener("abort", () => this.#stop({ reason: "The audit was cancelled." }));
    // Lanes that are added meanwhile join the end of this list.
    for (const lane of this.#running) await lane;
    const outcome = emptyOutcome();
    for (const [, part] of [...this.#parts].sort(([a], [b]) => a - b)) addOutcome(outcome, part);
    for (const problem of this.#problems) {
      if (!outcome.incomplete.some(({ reason }) => reason === problem.reason))
        outcome.incomplete.push(problem);
    }
    const pagesLeftOut = this.#pageCount - (this.#selected?.length ?? 0);
    return fileResult({ path, sha256: this.#sha256, pages: this.#pageCount, pagesLeftOut }, outcome);
  }

  #addLane(estimate?: () => number): void {
    const lane: Lane = { pages: [], abort: new AbortController() };
    this.#lanes.add(lane);
    const job = this.#pool.run("audit", {
      source: this.#source,
      settings: this.#settings,
      args: { without: [...this.#without] },
      signal: lane.abort.signal,
      estimate,
      onMessage: (message) => this.#receive(lane, message),
    });
    const finish = (problems: string[]): void => {
      this.#lanes.delete(lane);
      for (const reason of problems) this.#problems.push({ reason });
    };
    this.#running.push(job.then(finish, (failure) => this.#recover(lane, failure)));
  }

  #receive(lane: Lane, message: AuditMessage): AuditStep | undefined {
    if (message.type === "ready") return this.#nextStep(lane, message.pageCount);
    if (message.type === "read") {
      this.#sha256 ??= message.sha256;
      if (this.#sha256 !== message.sha256)
        this.#stop({ reason: "The file changed during its audit. Run it again." });
    } else if (message.type === "document") this.#parts.set(DOCUMENT, message.outcome);
    else {
      const now = performance.now();
      if (lane.since !== undefined) this.#queue.timePage((now - lane.since) / 1000);
      lane.since = now;
      lane.pages.shift();
      if (!isEmpty(message.outcome)) this.#parts.set(message.number, message.outcome);
      if (message.outcome.redacted) this.#redacted.add(message.number);
    }
    return undefined;
  }

  #nextStep(lane: Lane, pageCount: number): AuditStep {
    if (!this.#selected) this.#select(pageCount);
    if (this.#queue.size > 0) {
      lane.pages = this.#queue.take();
      this.#share();
      return { type: "pages", numbers: [...lane.pages] };
    }
    // The last lane to run out of pages does the document.
    const others = [...this.#lanes].filter((other) => other !== lane);
    if (this.#finisher || others.some((other) => other.pages.length > 0)) return { type: "stop" };
    this.#finisher = lane;
    for (const other of others) if (other.since === undefined) other.abort.abort();
    return { type: "document", redactedPages: [...this.#redacted].sort((a, b) => a - b) };
  }

  #select(pageCount: number): void {
    this.#pageCount = pageCount;
    this.#selected = selectPages(this.#settings.pages, pageCount);
    this.#queue.add(this.#selected);
    if (this.#selected.length > 0) return;
    const none = `--pages names none of its ${counted(pageCount, "page")}, so no page was checked.`;
    this.#problems.push({ reason: pageCount > 0 ? none : "The file has no pages." });
  }

  #share(): void {
    if (this.#shared || !this.#settings.stateless || this.#queue.secondsLeft < WORTH_SHARING_SECONDS) return;
    this.#shared = true;
    const others = this.#pool.size - 1;
    for (let count = 0; count < others; count++) this.#addLane(() => this.#queue.secondsLeft);
  }

  #recover(lane: Lane, failure: unknown): void {
    if (!(failure instanceof JobFailure)) throw failure;
    this.#lanes.delete(lane);
    if (this.#stopped || lane.abort.signal.aborted) return;
    const { kind, detector, message } = failure;
    const place = lane.pages.length > 0 ? { page: lane.pages[0] } : {};
    this.#queue.add(lane.pages);
    if (this.#finisher === lane) this.#finisher = undefined;
    if (detector) {
      const cause = kind === "limit" ? ` ${message}` : "";
      const reason = `The detector ${detector} never returned, and the rest was checked without it.${cause}`;
      this.#problems.push({ ...place, reason });
      this.#without.add(detector);
    } else if (kind === "killed" && !this.#retried) {
      this.#retried = true;
      // What a detector had gathered from the earlier pages died with the worker.
      if (!this.#settings.stateless) this.#queue.add(this.#selected ?? []);
    } else {
      const rest = this.#queue.size > 1 ? " The audit of the file stopped there." : "";
      this.#stop({ ...place, reason: message + rest });
      return;
    }
    this.#addLane();
  }

  #stop(problem: Incomplete): void {
    this.#stopped = true;
    this.#problems.push(problem);
    for (const lane of this.#lanes) lane.abort.abort();
  }
}
