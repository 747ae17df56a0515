import type { SearchResult } from "@redact-audit/analysis/extract/match";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { settingsFor, sourceOf } from "../extract/source.ts";
import type { Input } from "../inputs/input.ts";
import type { Pool } from "../pool/pool.ts";
import type { Query } from "../query/query.ts";
import { searchFile } from "./search-file.ts";

/** Enough that the pool sees a backlog worth more workers. A download is held in memory, so it counts for many. */
export const FILES_PER_WORKER = 32;

export interface SearchedFile extends SearchResult {
  path: string;
  /** What the setup leaves out. */
  notice?: string;
}

/** Says what a backend that cannot read a file's objects does not search. */
export function noticeOf({ backend }: Settings, { catalog }: Setup): string | undefined {
  if (catalog.backends.get(backend)?.capabilities.includes("objects")) return undefined;
  return `The backend ${backend} does not search earlier revisions, unreferenced objects or attached files.`;
}

/** Searches several files at a time, and yields their results in the order of the inputs. */
export async function* searchCorpus(
  inputs: Iterable<Input>,
  query: Omit<Query, "pages">,
  setup: Setup,
  pool: Pool,
): AsyncGenerator<SearchedFile> {
  const pending: Promise<SearchedFile>[] = [];
  for (const input of inputs) {
    const settings = await settingsFor(input, setup);
    const window = pool.size * (input.file === undefined ? 1 : FILES_PER_WORKER);
    yield* pending.splice(0, Math.max(0, pending.length - window));
    const result = searchFile(pool, sourceOf(input, settings), settings, {
      ...query,
      pages: settings.pages,
    }).then((found) => ({ path: input.path, ...found, notice: noticeOf(settings, setup) }));
    // A rejection is thrown later, when this result is awaited.
    result.catch(() => {});
    pending.push(result);
  }
  yield* pending;
}
