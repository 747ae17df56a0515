import type { Outcome } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";

export function statusOf({
  findings,
  incomplete,
}: Pick<FileResult, "findings" | "incomplete">): FileResult["status"] {
  if (findings.some((finding) => finding.severity === "error")) return "leak";
  return incomplete.length > 0 ? "incomplete" : "clean";
}

export function fileResult(
  { path, sha256, pages, pagesLeftOut }: Pick<FileResult, "path" | "sha256" | "pages" | "pagesLeftOut">,
  { findings, incomplete, notes, allowed }: Outcome,
): FileResult {
  return {
    path,
    ...(sha256 && { sha256 }),
    pages,
    status: statusOf({ findings, incomplete }),
    findings,
    incomplete,
    ...(notes.length > 0 && { notes }),
    ...(allowed > 0 && { allowed }),
    ...(pagesLeftOut ? { pagesLeftOut } : {}),
  };
}

/** The result for a file whose bytes could not be had. */
export const unreadResult = (path: string, reason: string): FileResult =>
  fileResult({ path, pages: 0 }, { findings: [], incomplete: [{ reason }], notes: [], allowed: 0 });
