import type { FixResult } from "@redact-audit/core/model/fix-report";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { withoutCopy } from "@redact-audit/fix/model/result";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";
import type { CopyPiece, FixArgs } from "../jobs/fix.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";

interface Options extends FixArgs {
  signal?: AbortSignal;
  /** Takes the verified copy's pieces in order. The result then has no `bytes`. */
  onPiece?(bytes: Uint8Array): void;
}

/** Fixes a file in a worker that can be killed. Any problem with the file is reported in the result. */
export async function fixFile(
  pool: Pool,
  input: Input,
  settings: Settings,
  { signal, onPiece, ...args }: Options = {},
): Promise<FixResult> {
  try {
    const source = input.file === undefined ? await input.read(settings.limits) : input.file;
    let copy: Buffer | undefined;
    const onMessage = ({ bytes, offset, total }: CopyPiece): undefined => {
      if (onPiece) onPiece(bytes);
      else if (offset === 0) copy = Buffer.alloc(total);
      copy?.set(bytes, offset);
    };
    const result = await pool.run("fix", {
      source,
      settings,
      args: { ...args, path: input.path },
      signal,
      onMessage,
    });
    return copy ? { ...result, bytes: copy } : result;
  } catch (error) {
    if (!(error instanceof JobFailure || error instanceof UnreadableError)) throw error;
    return withoutCopy("incomplete", [{ code: error.code, reason: error.message }]);
  }
}
