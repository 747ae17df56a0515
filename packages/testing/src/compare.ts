import { scrub } from "@redact-audit/core/audit/mask";
import type { Finding, Outcome } from "@redact-audit/core/model/finding";
import { counted } from "@redact-audit/core/text/printable";
import type { Case, ExpectedFinding } from "./cases.ts";

/** Backends round differently, and the builder's boxes are a little taller than a glyph's. In points. */
const BOX_TOLERANCE = 2;

function isAsExpected(finding: Finding, expected: ExpectedFinding): boolean {
  if (typeof expected === "string") return finding.text === expected;
  const { bbox, message = finding.message, ...exact } = expected;
  const isNear = (side: number, at: number): boolean =>
    Math.abs(side - (finding.bbox?.[at] ?? Infinity)) <= BOX_TOLERANCE;
  return (
    (typeof message === "string" ? message === finding.message : finding.message.search(message) >= 0) &&
    (bbox?.every(isNear) ?? true) &&
    Object.entries(exact).every(([field, value]) => Object(finding)[field] === value)
  );
}

const show = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (part instanceof RegExp ? String(part) : part));

const showFinding = ({ detector: _id, fingerprint: _fingerprint, ...finding }: Finding): string =>
  show(finding);

const quotesItsText = ({ message, location = "", text }: Finding): boolean =>
  [message, location].some((words) => scrub(words, text) !== words);

/** What is wrong with the outcome of a case, if anything. */
export function describeFailure(
  { findings, incomplete }: Outcome,
  expected: Case["findings"],
): string | undefined {
  if (incomplete.length > 0) return `the file is incomplete. ${incomplete[0].reason}`;
  const count = typeof expected === "object" ? expected.length : expected;
  if (count === undefined ? findings.length === 0 : findings.length !== count) {
    const listed = findings.map((finding) => `\n    ${showFinding(finding)}`).join("");
    const wanted = count === undefined ? "a finding" : counted(count, "finding");
    return `expected ${wanted}, and got ${findings.length}.${listed}`;
  }
  if (typeof expected === "object") {
    const at = findings.findIndex((finding, index) => !isAsExpected(finding, expected[index]));
    if (at >= 0)
      return `finding ${at + 1} differs.\n    expected ${show(expected[at])}\n    got ${showFinding(findings[at])}`;
  }
  const quoting = findings.find(quotesItsText);
  return (
    quoting && `a finding quotes its secret, which belongs only in \`text\`.\n    ${showFinding(quoting)}`
  );
}
