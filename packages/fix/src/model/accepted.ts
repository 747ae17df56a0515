import { isAllowed } from "@redact-audit/core/audit/policy";
import { overlaps } from "@redact-audit/core/geometry/box";
import type { AllowRule, Finding } from "@redact-audit/core/model/finding";

const isSame = (a: Finding, b: Finding): boolean =>
  a.detector === b.detector &&
  a.page === b.page &&
  a.text === b.text &&
  (a.bbox && b.bbox ? overlaps(a.bbox, b.bbox) : a.code === b.code && !a.bbox && !b.bbox);

/**
 * The findings that the user accepted by fingerprint. A fingerprint includes the file's hash, so in a copy
 * they are recognized by their text and place.
 */
export class AcceptedFindings {
  readonly #rules: readonly AllowRule[];
  readonly #inInput = new Map<string, Finding>();

  constructor(rules: readonly AllowRule[]) {
    this.#rules = rules;
  }

  /** Ask it of the input's findings first. */
  has(finding: Finding, isOfInput: boolean): boolean {
    if (!isOfInput) return [...this.#inInput.values()].some((accepted) => isSame(accepted, finding));
    const isAccepted = isAllowed(finding, this.#rules);
    if (isAccepted) this.#inInput.set(finding.fingerprint, finding);
    return isAccepted;
  }

  get size(): number {
    return this.#inInput.size;
  }
}
