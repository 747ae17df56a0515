import { isAllowed } from "@redact-audit/core/audit/policy";
import { type AuditedFile, asNamedIn } from "@redact-audit/core/audit/recorded-fingerprint";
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

  /** Ask it of the input's findings first. `input` is left out for a copy's. */
  has(finding: Finding, input?: AuditedFile): boolean {
    if (!input) return [...this.#inInput.values()].some((accepted) => isSame(accepted, finding));
    const isAccepted = isAllowed(asNamedIn(this.#rules, finding, input), this.#rules);
    if (isAccepted) this.#inInput.set(finding.fingerprint, finding);
    return isAccepted;
  }

  get size(): number {
    return this.#inInput.size;
  }
}
