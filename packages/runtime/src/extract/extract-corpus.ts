import type { PartResult } from "@redact-audit/analysis/extract/extract-parts";
import type { ExtractOptions } from "@redact-audit/analysis/extract/extracted";
import type { Problem } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { counted } from "@redact-audit/core/text/printable";
import type { Setup } from "../config/setup.ts";
import type { Input } from "../inputs/input.ts";
import type { PageResult } from "../jobs/extract.ts";
import type { Pool } from "../pool/pool.ts";
import { PageStream } from "./page-stream.ts";
import { settingsFor, sourceOf } from "./source.ts";

/** Enough that the pool sees a backlog worth more workers. Each file may have pages waiting in memory. */
const FILES_PER_WORKER = 4;

export type ExtractStep =
  | { type: "start"; path: string }
  | { type: "read"; result: PageResult | PartResult }
  /** `problems` are those of the file as a whole. */
  | { type: "end"; pageCount: number; problems: Problem[] };

async function* stepsOf(
  input: Input,
  options: ExtractOptions,
  setup: Setup,
  pool: Pool,
): AsyncGenerator<ExtractStep> {
  const settings = await settingsFor(input, setup);
  let stream: PageStream | undefined;
  let [failure, pages]: [Problem[], number] = [[], 0];
  try {
    stream = new PageStream(pool, await sourceOf(input, settings), settings);
    for await (const result of stream.read(settings.pages, options)) {
      if ("page" in result) pages++;
      yield { type: "read", result };
    }
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    const stopped = pages > 0 ? ` Reading stopped after ${counted(pages, "page")}.` : "";
    failure = [{ code: error.code, reason: error.message + stopped }];
  }
  yield {
    type: "end",
    pageCount: stream?.pageCount ?? 0,
    problems: [...(stream?.problems ?? []), ...failure],
  };
}

/** Starts reading at once, where a generator would wait to be asked. */
function startedEarly(path: string, steps: AsyncGenerator<ExtractStep>): AsyncGenerator<ExtractStep> {
  const first = steps.next();
  // A rejection is thrown later, when this file's turn comes.
  first.catch(() => {});
  return (async function* () {
    const { value } = await first;
    yield { type: "start", path };
    yield value;
    yield* steps;
  })();
}

/** Reads several files at a time, and yields their steps in the order of the inputs. */
export async function* extractCorpus(
  inputs: readonly Input[],
  options: ExtractOptions,
  setup: Setup,
  pool: Pool,
): AsyncGenerator<ExtractStep> {
  const pending: AsyncGenerator<ExtractStep>[] = [];
  for (const input of inputs) {
    pending.push(startedEarly(input.path, stepsOf(input, options, setup, pool)));
    if (pending.length >= pool.size * FILES_PER_WORKER) yield* pending.shift() ?? [];
  }
  for (const steps of pending) yield* steps;
}
