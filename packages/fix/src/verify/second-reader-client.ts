import { on } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { GlyphTable } from "@redact-audit/core/model/content";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { ReadRequest, ReadResult } from "./second-reader.ts";
import { withoutPictures } from "./without-pictures.ts";

/** The thread reads no further ahead, or the glyphs of a long file would pile up in memory. */
const PAGES_AHEAD = 16;
/** A file of this size gets a thread of its own, which gives its memory back as soon as it has read the pages. */
const LARGE_FILE = 4 * MEGABYTE;

interface Pages {
  bytes: Uint8Array;
  pages: number[];
}

let thread: Worker | undefined;

function newThread(entry: string): Worker {
  // A thread accepts none of V8's flags. If it fails, the results end early and `glyphsOf` throws.
  const worker = new Worker(entry, { execArgv: [] }).on("error", () => {});
  worker.unref();
  return worker;
}

function sharedThread(entry: string): Worker {
  thread ??= newThread(entry).on("exit", () => {
    thread = undefined;
  });
  return thread;
}

/** Starts the thread early for a short file, which takes no longer to fix than pdf.js takes to load. */
export function startSecondReader(entry: string, bytes: Uint8Array): void {
  if (bytes.length < LARGE_FILE) sharedThread(entry);
}

/** Gets the glyphs that pdf.js reads on some pages of a copy. Ask for the pages in order, then close it. */
export class SecondReaderClient {
  readonly #port: MessagePort;
  readonly #results: AsyncIterator<ReadResult[]>;
  readonly #pages: Iterator<number>;
  readonly #hasOwnThread: boolean;
  #last?: { page: number; glyphs: GlyphTable };
  #reason = "pdf.js stopped before it reached this page.";

  constructor(
    entry: string,
    { bytes, pages, ...options }: Pages & Omit<ReadRequest, "port" | "file" | "exitAfter">,
  ) {
    const { port1, port2: port } = new MessageChannel();
    this.#port = port1;
    this.#results = on(port1, "message", { close: ["close"] });
    this.#pages = pages.values();
    const file = withoutPictures(bytes);
    const exitAfter = bytes.length < LARGE_FILE ? undefined : pages.at(-1);
    this.#hasOwnThread = exitAfter !== undefined;
    const worker = exitAfter ? newThread(entry) : sharedThread(entry);
    worker.postMessage({ ...options, file, port, exitAfter } satisfies ReadRequest, [file, port]);
    for (let asked = 0; asked < PAGES_AHEAD; asked++) this.#askForNext();
  }

  /** In a large file, waits until a page has been read, so that the two engines never hold it at once. */
  async pass(page: number): Promise<void> {
    // `glyphsOf` reports a failure when it is called again.
    if (this.#hasOwnThread) await this.glyphsOf(page).catch(() => {});
  }

  async glyphsOf(page: number): Promise<GlyphTable> {
    while (this.#last?.page !== page) {
      const next = await this.#results.next();
      if (next.done) throw new UnreadableError({ code: "second-reader-failed", reason: this.#reason });
      this.#askForNext();
      const [result] = next.value;
      if ("reason" in result) this.#reason = `pdf.js: ${result.reason}`;
      else this.#last = result;
    }
    return this.#last.glyphs;
  }

  async close(): Promise<void> {
    this.#port.close();
  }

  #askForNext(): void {
    const { done, value } = this.#pages.next();
    if (!done) this.#port.postMessage(value);
  }
}
