import type { CodeMeta } from "@redact-audit/core/api/detector";
import { GRADING_RULES } from "./grade.ts";

/** The codes that a run's `verdict` can have. A detector that reports such verdicts puts them in its `meta.codes`. */
export const GRADING_CODES: Readonly<Record<string, CodeMeta>> = Object.fromEntries(
  GRADING_RULES.map(({ code, grade, reason }) => [code, { severity: grade, reason }]),
);
