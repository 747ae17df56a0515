import { existsSync } from "node:fs";
import path from "node:path";
import type { PictureSource } from "@redact-audit/reporters/html/picture";
import type { Setup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import { Pool } from "../pool/pool.ts";
import { reportPictures } from "./report-pictures.ts";

/** Stdin and the URLs among the inputs that the user named, keyed by their path in reports. */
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
export function inputPictures(setup: Setup, names: Iterable<string>): PictureSource {
  let pool: Pool | undefined;
  let streams: Map<string, Input> | undefined;
  const pictures = reportPictures(async ({ path: shown, sha256 }) => {
    streams ??= streamsAmong(names, setup);
    const input = streams.get(shown) ?? { path: shown, file: path.resolve(shown) };
    if (!sha256 || (input.file && !existsSync(input.file))) return undefined;
    const { settings } = await setup.corpusOf(input.file);
    const source =
      input.file === undefined ? await input.read(settings.limits).catch(() => undefined) : input.file;
    if (source === undefined) return undefined;
    // The audit's own pool has a long queue of files.
    pool ??= new Pool(1);
    return { pool, source, settings };
  });
  return { ...pictures, close: async () => pool?.close() };
}
