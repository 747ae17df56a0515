import type { FailOn } from "@redact-audit/core/config/config";
import type { Summary } from "@redact-audit/core/model/report";

export const EXIT = { passed: 0, failed: 1, usage: 2, incomplete: 3 } as const;

/** `anyIncomplete` counts leaking files too, whose status hides that a part of them was not checked. */
export function exitCodeOf(summary: Summary, anyIncomplete: boolean, failOn: FailOn): number {
  const failing = { error: summary.errors, warning: summary.errors + summary.warnings, never: 0 }[failOn];
  if (failing > 0) return EXIT.failed;
  return anyIncomplete ? EXIT.incomplete : EXIT.passed;
}
