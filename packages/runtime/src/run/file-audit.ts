import { addOutcome, emptyOutcome } from "@redact-audit/core/audit/outcome";
import { selectPages } from "@redact-audit/core/config/page-ranges";
import type { Outcome, Problem } from "@redact-audit/core/model/finding";
import type { RecoveredText } from "@redact-audit/core/model/knowledge";
import type { FileResult } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import type { Settings } from "../config/settings.ts";
import type { AuditMessage, AuditStep } from "../jobs/audit.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";
import { fileResult } from "./file-result.ts";
import { PageQueue } from "./page-queue.ts";

/** Another worker must open the file again, which is worthwhile only if this much work is left. */
const MIN_SECONDS_TO_SHARE = 1;
/** The key of the document's own outcome, which sorts after every page's. */
const DOCUMENT = Number.MAX_SAFE_INTEGER;

/** One worker's part in the audit of a file. */
interface Assignment {
  /** The pages that it was given and has not finished. */
  pages: number[];
  /** When it began its current page. */
  since: number;
  hasDonePage: boolean;
  abort: AbortController;
}

type FileFacts = Extract<AuditMessage, { type: "ready" }>;

const isEmpty = (part: Outcome): boolean =>
  part.findings.length + part.incomplete.length + part.notes.length + part.allowed === 0 && !part.redactions;

/** Audits one file in the pool: assigns its pages, collects the results, and recovers from failed workers. */
export class FileAudit {
  readonly #pool: Pool;
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #queue: PageQueue;
  readonly #assignments = new Set<Assignment>();
  readonly #running: Promise<void>[] = [];
  readonly #parts = new Map<number, Outcome>();
  readonly #redacted = new Set<number>();
  /** By page. It goes only to the worker that does the document's step. */
  readonly #recovered = new Map<number, RecoveredText[]>();
  readonly #problems: Problem[] = [];
  /** The plugins' detectors that never returned. */
  readonly #without = new Set<string>();
  #path = "";
  #sha256: string | undefined;
  #kind: string | undefined;
  #pageCount = 0;
  #selected: number[] | undefined;
  /** The assignment that was given the document's own step. */
  #finisher: Assignment | undefined;
  #shared = false;
  #retried = false;
  #stopped = false;

  constructor(pool: Pool, source: Source, settings: Settings) {
    this.#pool = pool;
    this.#source = source;
    this.#settings = settings;
    this.#queue = new PageQueue(settings.ocr);
  }

  /** The share of its pages that are done, from 0 to 1. */
  get progress(): number {
    return this.#selected?.length ? 1 - this.#queue.size / this.#selected.length : 0;
  }

  /** How many of its pages are finished. The total is 0 until the file is open. */
  get pages(): { done: number; total: number } {
    const total = this.#selected?.length ?? 0;
    const begun = [...this.#assignments].reduce((sum, { pages }) => sum + pages.length, 0);
    return { done: Math.max(0, total - this.#queue.size - begun), total };
  }

  /** Whatever goes wrong with the file or its workers makes the result incomplete, and so does `signal`. */
  async run(path: string, signal?: AbortSignal): Promise<FileResult> {
    this.#path = path;
    this.#addAssignment();
    signal?.addEventListener("abort", () =>
      this.#stop({ code: "canceled", reason: "The audit was canceled." }),
    );
    // Assignments that are added meanwhile join the end of this list.
    for (const assignment of this.#running) await assignment;
    const outcome = emptyOutcome();
    for (const [, part] of [...this.#parts].sort(([a], [b]) => a - b)) addOutcome(outcome, part);
    for (const problem of this.#problems) {
      if (!outcome.incomplete.some(({ reason }) => reason === problem.reason))
        outcome.incomplete.push(problem);
    }
    const pagesLeftOut = this.#pageCount - (this.#selected?.length ?? 0);
    return fileResult(
      { path, sha256: this.#sha256, kind: this.#kind, pages: this.#pageCount, pagesLeftOut },
      outcome,
    );
  }

  #addAssignment(estimate?: () => number): void {
    const assignment: Assignment = { pages: [], since: 0, hasDonePage: false, abort: new AbortController() };
    this.#assignments.add(assignment);
    const job = this.#pool.run("audit", {
      source: this.#source,
      settings: this.#settings,
      args: { path: this.#path, without: [...this.#without] },
      signal: assignment.abort.signal,
      estimate,
      onMessage: (message) => this.#receive(assignment, message),
    });
    const finish = (problems: Problem[]): void => {
      this.#assignments.delete(assignment);
      this.#problems.push(...problems);
    };
    this.#running.push(job.then(finish, (failure) => this.#recover(assignment, failure)));
  }

  #receive(assignment: Assignment, message: AuditMessage): AuditStep | undefined {
    if (message.type === "ready") return this.#nextStep(assignment, message);
    if (message.type === "read") {
      this.#sha256 ??= message.sha256;
      if (this.#sha256 !== message.sha256)
        this.#stop({ code: "file-changed", reason: "The file changed during its audit. Run it again." });
    } else if (message.type === "document") this.#parts.set(DOCUMENT, message.outcome);
    else {
      const now = performance.now();
      this.#queue.timePage((now - assignment.since) / 1000, !assignment.hasDonePage);
      assignment.since = now;
      assignment.hasDonePage = true;
      assignment.pages.shift();
      if (!isEmpty(message.outcome)) this.#parts.set(message.number, message.outcome);
      if (message.outcome.redacted) this.#redacted.add(message.number);
      if (message.outcome.recovered) this.#recovered.set(message.number, message.outcome.recovered);
    }
    return undefined;
  }

  #nextStep(assignment: Assignment, file: FileFacts): AuditStep {
    if (!this.#selected) this.#select(file);
    if (this.#queue.size > 0) {
      assignment.pages = this.#queue.take();
      assignment.since = performance.now();
      this.#share();
      return { type: "pages", numbers: [...assignment.pages] };
    }
    // The last assignment to run out of pages does the document.
    const others = [...this.#assignments].filter((other) => other !== assignment);
    if (this.#finisher || others.some((other) => other.pages.length > 0)) return { type: "stop" };
    this.#finisher = assignment;
    for (const other of others) if (!other.hasDonePage) other.abort.abort();
    const recovered = [...this.#recovered].sort(([a], [b]) => a - b).flatMap(([, texts]) => texts);
    const redactedPages = [...this.#redacted].sort((a, b) => a - b);
    return { type: "document", redactedPages, pages: this.#selected ?? [], recovered };
  }

  #select({ kind, paged, pageCount }: FileFacts): void {
    this.#kind = kind;
    this.#pageCount = pageCount;
    this.#selected = selectPages(this.#settings.pages, pageCount);
    this.#queue.add(this.#selected);
    if (this.#selected.length > 0 || !paged) return;
    const none = `--pages names none of the file's ${counted(pageCount, "page")}, so no page was checked.`;
    this.#problems.push({ code: "no-pages", reason: pageCount > 0 ? none : "The file has no pages." });
  }

  #share(): void {
    if (this.#shared || !this.#settings.stateless || this.#queue.secondsLeft < MIN_SECONDS_TO_SHARE) return;
    this.#shared = true;
    const others = this.#pool.size - 1;
    for (let count = 0; count < others; count++) this.#addAssignment(() => this.#queue.secondsLeft);
  }

  #recover(assignment: Assignment, failure: unknown): void {
    if (!(failure instanceof JobFailure)) throw failure;
    this.#assignments.delete(assignment);
    if (this.#stopped || assignment.abort.signal.aborted) return;
    const { kind, detector, message } = failure;
    const place = assignment.pages.length > 0 ? { page: assignment.pages[0] } : {};
    this.#queue.add(assignment.pages);
    if (this.#finisher === assignment) this.#finisher = undefined;
    if (detector) {
      const cause = kind === "limit" ? ` ${message}` : "";
      const reason = `The detector ${detector} never finished, so the rest was checked without it.${cause}`;
      this.#problems.push({ ...place, code: "detector-hung", reason });
      this.#without.add(detector);
    } else if (kind === "killed" && !this.#retried) {
      this.#retried = true;
      // What a detector had gathered from the earlier pages died with the worker.
      if (!this.#settings.stateless) this.#queue.add(this.#selected ?? []);
    } else {
      const rest = this.#queue.size > 1 ? " The audit of the file stopped there." : "";
      this.#stop({ ...place, code: failure.code, reason: message + rest });
      return;
    }
    this.#addAssignment();
  }

  #stop(problem: Problem): void {
    this.#stopped = true;
    this.#problems.push(problem);
    for (const assignment of this.#assignments) assignment.abort.abort();
  }
}
