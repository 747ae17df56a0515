// The text report of `audit fix`.
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Finding, Incomplete } from "@redact-audit/core/model/finding";
import type { FixedFile, FixReport, SanitizedKind } from "@redact-audit/core/model/fix-report";
import { counted, printable } from "@redact-audit/core/text/printable";
import { hang } from "./text/wrap.ts";
import { describePages } from "./wording/results.ts";

const VERDICTS = {
  unproved: "not written, because its copy failed verification",
  refused: "not written",
  incomplete: "not written, because it could not be fully checked",
};
const PAST_LIMIT = "not written, because it went over a limit";

const isLimit = ({ code = "" }: Incomplete): boolean => code.startsWith("limit-") || code === "out-of-memory";

interface Row extends Pick<Finding, "page" | "location"> {
  words: string;
}

/** One line for each distinct message, with all its places. */
function describeRows(rows: readonly Row[], columns: number): string[] {
  const groups = groupBy(rows, ({ location, words }) => `${location} ${words}`);
  return [...groups.values()].map((group) => {
    const count = group.length > 1 ? ` (${counted(group.length, "place")})` : "";
    const place = group[0].location ?? describePages(group.map(({ page }) => page));
    return hang("  ", printable(`${place}: ${group[0].words}${count}`), columns);
  });
}

const SANITIZED: Record<SanitizedKind, (count: number) => string> = {
  metadata: (count) => `${counted(count, "item")} of metadata`,
  comments: (count) => counted(count, "comment"),
  attachments: (count) => counted(count, "attachment"),
  scripts: (count) => counted(count, "script"),
  "form-data": (count) => counted(count, "form field"),
  "hidden-layers": (count) => counted(count, "hidden layer"),
  "off-page-content": (count) => `content outside ${counted(count, "page")}`,
};

/** What `--sanitize` removed, as a sentence. */
export function describeSanitized({
  sanitized,
  status,
}: Pick<FixedFile, "sanitized" | "status">): string | undefined {
  if (!sanitized) return undefined;
  const parts = Object.entries(SANITIZED).flatMap(([kind, describe]) => {
    const count = sanitized[kind as SanitizedKind];
    return count ? describe(count) : [];
  });
  if (parts.length === 0) return "Sanitizing found nothing more to remove.";
  return `Sanitizing ${status === "planned" ? "would remove" : "removed"} ${new Intl.ListFormat("en-US").format(parts)}.`;
}

export function describeFile(
  file: FixedFile,
  { columns, rasterize }: { columns: number; rasterize?: boolean },
): string {
  const { status, findings, problems, gaps, warnings = [] } = file;
  const found = counted(findings.length, "finding");
  const head = {
    ...VERDICTS,
    ...(problems.length > 0 && problems.every(isLimit) && { incomplete: PAST_LIMIT }),
    planned: findings.length > 0 ? `would remove ${found}` : "no finding to remove",
    mended: `${findings.length > 0 ? `removed ${found}` : "no finding to remove"}. Wrote and verified ${file.output}`,
  }[status];
  const rows: Row[] =
    problems.length > 0
      ? problems.map(({ page, reason }) => ({ page, words: reason }))
      : findings.map(({ page, location, message, text, label, detector }) => ({
          page,
          location,
          words: `${message}${text ? ` "${text}"` : ""}${label ? ` Label: ${label}` : ""}  ${detector}`,
        }));
  const extras = [
    ...describeRows(
      gaps.map(({ page, location, severity, message, detector }) => ({
        page,
        location,
        words: `${severity}: ${message}  ${detector}`,
      })),
      columns,
    ),
    ...describeRows(
      warnings.map(({ page, location, message, text, detector }) => ({
        page,
        location,
        words: `still in the copy, so review it: ${message}${text ? ` "${text}"` : ""}  ${detector}`,
      })),
      columns,
    ),
    ...[describeSanitized(file) ?? [], file.notices]
      .flat()
      .map((notice) => hang("  ", printable(notice), columns)),
    ...(file.outputSha256
      ? [`  SHA-256 of the input: ${file.sha256}`, `  SHA-256 of the copy:  ${file.outputSha256}`]
      : []),
  ];
  if (status === "unproved" && !rasterize && problems.some(({ page }) => page))
    extras.push("  As a last resort, --rasterize replaces such a page with an image of it.");
  // CI treats a line that starts with `::` as a command.
  const title = printable(`${file.path}: ${head}`).replace(/^(?=\s*::)/, "./");
  return `${[title, ...describeRows(rows, columns), ...extras].join("\n")}\n\n`;
}

export function describeRun(
  { files, skipped, notices, version }: FixReport,
  { dryRun, roundGaps }: { dryRun?: boolean; roundGaps?: boolean },
): string {
  const done = files.filter(({ problems }) => problems.length === 0).length;
  const tally = dryRun
    ? "a dry run, so nothing was written"
    : `${done} written and verified${done < files.length ? `, ${files.length - done} not written` : ""}`;
  const unfixable = new Set(files.flatMap(({ gaps }) => gaps.map(({ detector }) => detector)));
  const lines = [
    ...(skipped.length > 0 ? [`Skipped ${skipped.map(({ detector }) => detector).join(", ")}.`] : []),
    ...notices,
    ...[...unfixable].map((id) => `Findings of ${id} are still in the copies. See audit explain ${id}.`),
    ...(!roundGaps && files.some(({ gaps }) => gaps.some(({ code }) => code === "exact-gap"))
      ? ["Add --round-gaps to change the width of each gap."]
      : []),
    `Made by redact-audit ${version}.`,
    `${counted(files.length, "file")}: ${tally}.`,
  ];
  return `${lines.map(printable).join("\n")}\n`;
}
