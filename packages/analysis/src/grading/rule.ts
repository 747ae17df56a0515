import type { Verdict } from "@redact-audit/core/api/concealment";
import type { Severity } from "@redact-audit/core/model/finding";

interface Rule<Measurements> {
  grade: Severity;
  /** Why the text gets this grade, as users see it. It quotes nothing. */
  reason: string;
  when(measurements: Measurements): boolean;
}

/** Rules by their public code, in the order in which they are tried. */
export type RuleTable<Measurements> = Readonly<Record<string, Rule<Measurements>>>;

/** The verdict of the first rule that applies. A verdict has a reason only when it is less than an error. */
export function applyRules<T>(rules: RuleTable<T>, measurements: T): Verdict | undefined {
  const match = Object.entries(rules).find(([, rule]) => rule.when(measurements));
  if (!match) return undefined;
  const [code, { grade, reason }] = match;
  return { code, severity: grade, ...(grade !== "error" && { reason }) };
}
