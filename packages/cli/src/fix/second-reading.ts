import { on } from "node:events";
import { MessageChannel, Worker } from "node:worker_threads";
import { type GlyphTable, UnreadableError } from "@redact-audit/core/plugin";
import { DIST } from "../installation.ts";
import type { Reading, ReadingOrder } from "../second-reader.ts";

let thread: Worker | undefined;

/** Starts the thread, if it is not running. pdf.js takes as long to load as a short file does to mend. */
export function startSecondReader(): Worker {
  // A thread takes none of V8's flags. Its failure shows as a reading that stops short.
  thread ??= new Worker(`${DIST}second-reader.js`, { execArgv: [] })
    .on("error", () => {})
    .on("exit", () => {
      thread = undefined;
    });
  thread.unref();
  return thread;
}

/** pdf.js's reading of some pages of a copy, which must be asked for in their order. */
export class SecondReading {
  readonly #readings: AsyncIterator<Reading[]>;
  #reason = "pdf.js stopped before it came to this page.";

  constructor(order: Omit<ReadingOrder, "port">) {
    const { port1, port2: port } = new MessageChannel();
    this.#readings = on(port1, "message", { close: ["close"] });
    startSecondReader().postMessage({ ...order, port } satisfies ReadingOrder, [port]);
  }

  async glyphsOf(page: number): Promise<GlyphTable> {
    for (let next = await this.#readings.next(); !next.done; next = await this.#readings.next()) {
      const [reading] = next.value;
      if ("reason" in reading) this.#reason = `pdf.js: ${reading.reason}`;
      else if (reading.page === page) return reading.glyphs;
    }
    throw new UnreadableError(this.#reason);
  }
}
