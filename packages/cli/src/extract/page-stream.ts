import { EventEmitter, once } from "node:events";
import { type PageRange, selectPages } from "@redact-audit/core/config/page-ranges";
import type { ExtractedPage, ExtractOptions } from "@redact-audit/core/extract/extracted";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Settings } from "../config/settings.ts";
import type { ExtractMessage } from "../jobs/extract.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";

/** A worker's clock runs while it waits. So this far ahead of a slow reader its job ends, and another goes on. */
const PAGES_AHEAD = 64;

/** One file, whose pages are read in a worker as they are taken. */
export class PageStream {
  /** Known once the file has been opened. */
  pageCount = 0;
  /** What of the file as a whole could not be read. */
  readonly problems = new Set<string>();
  readonly #pool: Pool;
  readonly #source: Source;
  readonly #settings: Settings;
  #sha256: string | undefined;

  constructor(pool: Pool, source: Source, settings: Settings) {
    this.#pool = pool;
    this.#source = source;
    this.#settings = settings;
  }

  /** It throws an `UnreadableError` where the file cannot be opened or passes a limit, after the pages that it had. */
  async *pages(
    ranges: readonly PageRange[] | undefined,
    options: ExtractOptions,
  ): AsyncGenerator<ExtractedPage> {
    const ready: ExtractedPage[] = [];
    const abort = new AbortController();
    let left: number[] | undefined;
    let failure: unknown;
    let running = false;
    const news = new EventEmitter();
    const onMessage = (message: ExtractMessage): number | undefined => {
      if (message.type === "page") ready.push(message.page);
      else {
        this.#sha256 ??= message.sha256;
        if (this.#sha256 === message.sha256) this.pageCount = message.pageCount;
        else failure = new UnreadableError("The file changed while it was being read. Open it again.");
        left ??= selectPages(ranges, this.pageCount).reverse();
      }
      news.emit("change");
      return !failure && ready.length < PAGES_AHEAD ? left?.pop() : undefined;
    };
    const start = async (): Promise<void> => {
      running = true;
      const request = { source: this.#source, settings: this.#settings, args: options, signal: abort.signal };
      try {
        for (const problem of await this.#pool.run("extract", { ...request, onMessage }))
          this.problems.add(problem);
      } catch (error) {
        failure = error instanceof JobFailure ? new UnreadableError(error.message) : error;
      }
      running = false;
      news.emit("change");
    };
    try {
      for (;;) {
        const page = ready.shift();
        if (page) yield page;
        else if (running) await once(news, "change");
        else if (failure) throw failure;
        else if (left?.length === 0) return;
        else void start();
      }
    } finally {
      abort.abort();
    }
  }
}
