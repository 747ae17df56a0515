import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import { type Mending, type MendOptions, withoutCopy } from "./result.ts";

/** Mends a file in a worker that can be killed. Whatever goes wrong with the file is in the result. */
export async function mendFile(
  pool: Pool,
  input: Input,
  settings: Settings,
  { signal, ...args }: MendOptions & { signal?: AbortSignal } = {},
): Promise<Mending> {
  try {
    const source = input.file === undefined ? await input.read(settings.limits) : input.file;
    return await pool.run("fix", { source, settings, args, signal });
  } catch (error) {
    if (!(error instanceof JobFailure || error instanceof UnreadableError)) throw error;
    return withoutCopy("incomplete", [{ reason: error.message }]);
  }
}
