import type { SearchResult } from "@redact-audit/analysis/extract/match";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Settings } from "../config/settings.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";
import type { Query } from "../query/query.ts";

/** Searches one file in a worker. Whatever goes wrong makes the result incomplete, and earlier matches are kept. */
export async function searchFile(
  pool: Pool,
  source: Source | Promise<Source>,
  settings: Settings,
  args: Query,
): Promise<SearchResult> {
  const parts: SearchResult[] = [];
  try {
    const onMessage = (part: SearchResult): undefined => void parts.push(part);
    await pool.run("search", { source: await source, settings, args, onMessage });
  } catch (error) {
    if (!(error instanceof JobFailure || error instanceof UnreadableError)) throw error;
    const stopped = parts.length > 0 ? " The search of the file stopped there." : "";
    parts.push({ matches: [], incomplete: [{ code: error.code, reason: error.message + stopped }] });
  }
  return {
    matches: parts.flatMap((part) => part.matches),
    incomplete: parts.flatMap((part) => part.incomplete),
  };
}
