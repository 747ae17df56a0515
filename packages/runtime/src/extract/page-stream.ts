import { EventEmitter, once } from "node:events";
import type { PartResult } from "@redact-audit/analysis/extract/extract-parts";
import type { ExtractOptions } from "@redact-audit/analysis/extract/extracted";
import { type PageRange, selectPages } from "@redact-audit/core/config/page-ranges";
import { distinctProblems, type Problem } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Settings } from "../config/settings.ts";
import type { ExtractMessage, PageResult } from "../jobs/extract.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";

/** Waiting counts toward a job's time limit. So a job this far ahead of a slow reader ends, and a new one continues. */
const PAGES_AHEAD = 64;
const FILE_CHANGED = {
  code: "file-changed",
  reason: "The file changed while it was being read. Open it again.",
};

/** One file, whose pages are read in a worker as they are taken. */
export class PageStream {
  /** Known once the file has been opened. */
  pageCount = 0;
  /** The problems of the file as a whole. */
  problems: Problem[] = [];
  readonly #pool: Pool;
  readonly #source: Source;
  readonly #settings: Settings;
  #sha256: string | undefined;

  constructor(pool: Pool, source: Source, settings: Settings) {
    this.#pool = pool;
    this.#source = source;
    this.#settings = settings;
  }

  /**
   * The pages in `ranges`, or the parts of a file that has none. With an empty list, the file is only opened.
   * It throws an `UnreadableError` if the file cannot be opened or exceeds a limit, after what was read so far.
   */
  async *read(
    ranges: readonly PageRange[] | undefined,
    options: ExtractOptions,
  ): AsyncGenerator<PageResult | PartResult> {
    const ready: (PageResult | PartResult)[] = [];
    const abort = new AbortController();
    let left: number[] | undefined;
    let failure: unknown;
    let running = false;
    const changes = new EventEmitter();
    const onMessage = (message: ExtractMessage): number | undefined => {
      if (message.type === "page") ready.push(message);
      else if (message.type === "part") {
        const { problem } = message.result;
        if (problem) this.problems.push(problem);
        else if (!failure) ready.push(message.result);
      } else {
        this.#sha256 ??= message.sha256;
        if (this.#sha256 === message.sha256) this.pageCount = message.pageCount;
        else failure = new UnreadableError(FILE_CHANGED);
        left ??= selectPages(ranges, this.pageCount).reverse();
      }
      changes.emit("change");
      return !failure && ready.length < PAGES_AHEAD ? left?.pop() : undefined;
    };
    const start = async (): Promise<void> => {
      running = true;
      const args = { options, wantsParts: ranges?.length !== 0 };
      const request = { source: this.#source, settings: this.#settings, args, signal: abort.signal };
      try {
        const problems = await this.#pool.run("extract", { ...request, onMessage });
        this.problems = distinctProblems([...this.problems, ...problems]);
      } catch (error) {
        failure =
          error instanceof JobFailure
            ? new UnreadableError({ code: error.code, reason: error.message })
            : error;
      }
      running = false;
      changes.emit("change");
    };
    try {
      for (;;) {
        const page = ready.shift();
        if (page) yield page;
        else if (running) await once(changes, "change");
        else if (failure) throw failure;
        else if (left?.length === 0) return;
        else void start();
      }
    } finally {
      abort.abort();
    }
  }
}
