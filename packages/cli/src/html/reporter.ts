import { existsSync } from "node:fs";
import path from "node:path";
import type { Reporter } from "@redact-audit/core/api/reporter";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Setup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import { Pool } from "../pool/pool.ts";
import type { Original } from "./painter.ts";
import { HtmlReport } from "./report.ts";

/** Stdin and the URLs among the inputs that the user named, by what reports call them. */
function streamsAmong(names: Iterable<string>, setup: Setup): Map<string, Input> {
  const streams = [...names, ...setup.include.names].filter(
    (name) => name === "-" || /^https:\/\//i.test(name),
  );
  return new Map([...findInputs(streams, setup)].map((input) => [input.path, input]));
}

/**
 * Results carry no bytes, and may come from a cache, a queue or earlier reports. So each file is
 * read again for its pictures, which are drawn only if it still has its hash.
 */
export function load(setup: Setup, names: Iterable<string>): { reporter: Reporter } {
  let pool: Pool | undefined;
  let streams: Map<string, Input> | undefined;

  async function originalOf(result: FileResult): Promise<Original | undefined> {
    streams ??= streamsAmong(names, setup);
    const input = streams.get(result.path) ?? { path: result.path, file: path.resolve(result.path) };
    if (!result.sha256 || (input.file && !existsSync(input.file))) return undefined;
    const { settings } = await setup.corpusOf(input.file);
    const source =
      input.file === undefined ? await input.read(settings.limits).catch(() => undefined) : input.file;
    // The audit's own pool has a long line of files waiting.
    pool ??= new Pool(1);
    return source === undefined ? undefined : { pool, source, settings };
  }

  const reporter: Reporter = {
    stream(context) {
      const report = new HtmlReport(context, originalOf);
      return {
        file: (file) => report.file(file),
        async end(totals) {
          await pool?.close();
          return report.end(totals);
        },
      };
    },
  };
  return { reporter };
}
