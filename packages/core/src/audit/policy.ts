import { sha256 as digest } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Box } from "../geometry/box.ts";
import {
  type AcceptedFinding,
  type AllowRule,
  type Finding,
  type Note,
  SEVERITY_RANK,
  type Severity,
} from "../model/finding.ts";
import { foldText } from "../text/fold.ts";
import { scrub } from "./mask.ts";
import type { ActiveDetector } from "./plan.ts";

/** The configured severity takes the place of the detector's top grade, and caps the others. */
export function gradeOf(active: ActiveDetector, reported: Severity | undefined): Severity {
  const top = active.detector.meta.severity;
  if (reported === undefined || SEVERITY_RANK[reported] >= SEVERITY_RANK[top]) return active.severity;
  return SEVERITY_RANK[reported] < SEVERITY_RANK[active.severity] ? reported : active.severity;
}

/** The first rule that holds a finding back. */
export function allowingRule(finding: Partial<Finding>, rules: readonly AllowRule[]): AllowRule | undefined {
  return rules.find(
    (rule) =>
      (rule.detector === undefined || rule.detector === finding.detector) &&
      (rule.code === undefined || rule.code === finding.code) &&
      (rule.page === undefined || rule.page === finding.page) &&
      (rule.fingerprint === undefined || rule.fingerprint === finding.fingerprint) &&
      (rule.text === undefined || (!!finding.text && foldText(rule.text) === foldText(finding.text))),
  );
}

export const isAllowed = (finding: Partial<Finding>, rules: readonly AllowRule[]): boolean =>
  allowingRule(finding, rules) !== undefined;

/** The record of a finding that is held back. A reason, or a plugin's message, may quote the text. */
export function acceptedFinding(finding: Finding, by: AcceptedFinding["by"], reason = ""): AcceptedFinding {
  const { detector, code, severity, page, location, message, text } = finding;
  const clean = (words: string): string => (detector.includes("/") ? scrub(words, text) : words);
  return {
    detector,
    ...(code !== undefined && { code }),
    severity,
    ...(page !== undefined && { page }),
    ...(location !== undefined && { location: clean(location) }),
    message: clean(message),
    by,
    reason: scrub(reason, text),
  };
}

/** Only an entry that names a note's code accepts it. One for a detector's findings says nothing of what it left out. */
export function isNoteAllowed(
  note: Omit<Note, "pages">,
  page: number | undefined,
  rules: readonly AllowRule[],
): boolean {
  const withCode = rules.filter(({ code }) => code !== undefined);
  return isAllowed({ ...note, page }, withCode);
}

/** Where a finding is. Whole points, so that a renderer's rounding does not move it. */
export function placeOf(finding: { page?: number; bbox?: Box; location?: string }): string {
  return [finding.page, finding.bbox?.map(Math.round), finding.location].join("|");
}

/** `ordinal` tells apart the findings of one detector in one place, such as two in a bookmark. */
export function fingerprintOf(sha256: string, detector: string, place: string, ordinal: number): string {
  return bytesToHex(digest([sha256, detector, place, ordinal].join("\n"))).slice(0, 32);
}

/** Page by page and from the top, then what has no place on a page. */
export function compareFindings(
  a: Pick<Finding, "page" | "bbox">,
  b: Pick<Finding, "page" | "bbox">,
): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (
    (a.page ?? last) - (b.page ?? last) ||
    Math.round(a.bbox?.[3] ?? last) - Math.round(b.bbox?.[3] ?? last) ||
    (a.bbox?.[0] ?? 0) - (b.bbox?.[0] ?? 0)
  );
}
