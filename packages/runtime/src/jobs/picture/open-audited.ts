import { UnreadableError } from "@redact-audit/analysis/plugin";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { describeFailure } from "@redact-audit/core/audit/mask";
import type { OpenFile } from "@redact-audit/core/model/format";

/** Opens the job's file, unless it no longer has the hash that it was audited with. */
export async function openAudited(
  job: { read(): Uint8Array; open(bytes: Uint8Array): Promise<OpenFile> },
  sha256?: string,
): Promise<OpenFile> {
  const bytes = job.read();
  if (sha256 && sha256 !== sha256Of(bytes))
    throw new UnreadableError({ code: "file-changed", reason: "The file has changed since it was audited." });
  return job.open(bytes);
}

/** The reason for a missing picture never quotes the file, even if the run reveals for another format. */
export const rejectMasked = (error: unknown): Promise<never> =>
  Promise.reject(new UnreadableError({ code: "render-failed", reason: describeFailure(error, false) }));
