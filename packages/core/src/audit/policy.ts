import { createHash } from "node:crypto";
import type { Box } from "../geometry/box.ts";
import { type Finding, SEVERITY_RANK, type Severity } from "../model/finding.ts";
import { foldText } from "../text/fold.ts";
import type { ActiveDetector, AllowRule } from "./plan.ts";

/** The configured severity takes the place of the detector's top grade, and caps the others. */
export function gradeOf(active: ActiveDetector, reported: Severity | undefined): Severity {
  const top = active.detector.meta.severity;
  if (reported === undefined || SEVERITY_RANK[reported] >= SEVERITY_RANK[top]) return active.severity;
  return SEVERITY_RANK[reported] < SEVERITY_RANK[active.severity] ? reported : active.severity;
}

export function isAllowed(finding: Finding, rules: readonly AllowRule[]): boolean {
  return rules.some(
    (rule) =>
      (rule.detector === undefined || rule.detector === finding.detector) &&
      (rule.page === undefined || rule.page === finding.page) &&
      (rule.fingerprint === undefined || rule.fingerprint === finding.fingerprint) &&
      (rule.text === undefined || (!!finding.text && foldText(rule.text) === foldText(finding.text))),
  );
}

/** Where a finding is. Whole points, so that a renderer's rounding does not move it. */
export function placeOf(finding: { page?: number; bbox?: Box; location?: string }): string {
  return [finding.page, finding.bbox?.map(Math.round), finding.location].join("|");
}

/** `ordinal` tells apart the findings of one detector in one place, such as two in a bookmark. */
export function fingerprintOf(sha256: string, detector: string, place: string, ordinal: number): string {
  return createHash("sha256")
    .update([sha256, detector, place, ordinal].join("\n"))
    .digest("hex")
    .slice(0, 32);
}

/** Page by page and from the top, then what has no place on a page. */
export function compareFindings(a: Finding, b: Finding): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (
    (a.page ?? last) - (b.page ?? last) ||
    Math.round(a.bbox?.[3] ?? last) - Math.round(b.bbox?.[3] ?? last) ||
    (a.bbox?.[0] ?? 0) - (b.bbox?.[0] ?? 0)
  );
}
