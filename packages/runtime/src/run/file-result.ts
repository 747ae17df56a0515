import { acceptedFinding, compareFindings } from "@redact-audit/core/audit/policy";
import { withFailures } from "@redact-audit/core/audit/redactions";
import type { Finding, Outcome, Problem } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";

export function statusOf(file: Pick<FileResult, "findings" | "incomplete">): FileResult["status"] {
  if (file.findings.some((finding) => finding.severity === "error")) return "leak";
  return file.incomplete.length > 0 ? "incomplete" : "clean";
}

/** Sets `status` and `review` from the rest of a result. Whatever changes its findings must call this. */
export function withVerdict({ review: _review, ...file }: FileResult): FileResult {
  const status = statusOf(file);
  const isUncertain =
    file.findings.some(({ severity }) => severity === "warning") || file.notes?.some(({ review }) => review);
  return { ...file, status, ...(status === "clean" && isUncertain && { review: true }) };
}

/** Holds back each finding for which `reasonFor` gives a reason, as a baseline does. */
export function withoutBaselined(
  file: FileResult,
  reasonFor: (finding: Finding) => string | undefined,
): FileResult {
  const held = file.findings.filter((finding) => reasonFor(finding) !== undefined);
  if (held.length === 0) return file;
  const accepted = held.map((finding) => acceptedFinding(finding, "baseline", reasonFor(finding)));
  return withVerdict({
    ...file,
    findings: file.findings.filter((finding) => reasonFor(finding) === undefined),
    baselined: (file.baselined ?? 0) + held.length,
    accepted: [...(file.accepted ?? []), ...accepted],
  });
}

function listRedactions({
  findings,
  redactions = [],
}: Outcome): Pick<FileResult, "redactions" | "failedRedactions" | "redactionLog"> {
  // These come after the pages, as when an earlier revision has the words that a bar stands for.
  const late = findings.filter(({ severity, bbox, location }) => severity === "error" && bbox && location);
  const log = withFailures(redactions, late).sort(compareFindings);
  const failed = log.filter(({ holds }) => !holds).length;
  return {
    redactions: log.length,
    ...(failed > 0 && { failedRedactions: failed }),
    ...(log.length > 0 && { redactionLog: log }),
  };
}

type FileFacts = Pick<FileResult, "path" | "sha256" | "kind" | "pages" | "pagesLeftOut">;

export function fileResult(
  { path, sha256, kind, pages, pagesLeftOut }: FileFacts,
  outcome: Outcome,
): FileResult {
  const { findings, incomplete, notes, allowed, accepted } = outcome;
  return withVerdict({
    path,
    ...(sha256 && { sha256 }),
    ...(kind && { kind }),
    pages,
    status: statusOf(outcome),
    findings,
    incomplete,
    ...(kind && listRedactions(outcome)),
    ...(notes.length > 0 && { notes }),
    ...(allowed > 0 && { allowed }),
    ...(accepted && { accepted }),
    ...(pagesLeftOut ? { pagesLeftOut } : {}),
  });
}

/** The result for a file whose bytes could not be read. */
export const unreadResult = (path: string, problem: Problem): FileResult =>
  fileResult({ path, pages: 0 }, { findings: [], incomplete: [problem], notes: [], allowed: 0 });

export const pagesChecked = ({ pages, pagesLeftOut = 0 }: FileResult): number => pages - pagesLeftOut;
