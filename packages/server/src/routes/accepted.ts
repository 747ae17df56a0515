import type { FileResult } from "@redact-audit/core/model/report";
import { withoutBaselined } from "@redact-audit/runtime/run/file-result";

/** The reason for each accepted finding, by its fingerprint. */
export type Accepted = Readonly<Record<string, string>>;

/** Holds back the accepted findings, as a baseline does. */
export function withoutAccepted(file: FileResult, accepted: Accepted = {}): FileResult {
  return withoutBaselined(file, ({ fingerprint }) =>
    Object.hasOwn(accepted, fingerprint) ? accepted[fingerprint] : undefined,
  );
}
