import { editingAdviceFor } from "@redact-audit/core/model/editing-advice";
import type { FileResult } from "@redact-audit/core/model/report";
import { verdictOf } from "@redact-audit/reporters/wording/verdicts";

/** What a fixed copy does beyond removing leaks. */
export interface FixOptions {
  sanitize?: boolean;
  roundGaps?: boolean;
}

/** Whether a fixed copy is what should go out in the file's place. */
export function needsFix(result: FileResult, marks: number, { sanitize, roundGaps }: FixOptions): boolean {
  const verdict = verdictOf(result);
  if (verdict === "leak" || marks > 0) return true;
  if (verdict === "incomplete" || editingAdviceFor(result.kind)) return false;
  return !!sanitize || (!!roundGaps && result.findings.some(({ code }) => code === "exact-gap"));
}
