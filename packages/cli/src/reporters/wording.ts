// The sentences that formats share. They are plain text, which each format escapes in its own way.
import type { Finding, Incomplete } from "@redact-audit/core/model/finding";
import type { Totals } from "@redact-audit/core/model/report";
import { counted } from "../text/printable.ts";

/** A list of pages is cut short after this many runs. */
const MOST_PAGE_RUNS = 8;

/** Such as "pages 1-3, 7". */
export function describePages(numbers: readonly (number | undefined)[]): string {
  const pages = [...new Set(numbers)].filter((page) => page !== undefined);
  const runs: [number, number][] = [];
  for (const page of pages) {
    const last = runs.at(-1);
    if (last?.[1] === page - 1) last[1] = page;
    else runs.push([page, page]);
  }
  const list = runs
    .slice(0, MOST_PAGE_RUNS)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`));
  if (pages.length === 0) return "file";
  return `${pages.length > 1 ? "pages" : "page"} ${list.join(", ")}${runs.length > MOST_PAGE_RUNS ? ", …" : ""}`;
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Such as "page 2" or "bookmark 4". */
export const placeOf = ({ page, location }: Pick<Finding, "page" | "location">): string =>
  [page && `page ${page}`, location].filter(Boolean).join(", ");

export const wordsOf = ({ message, text }: Finding): string => (text ? `${message} "${text}"` : message);

/** Such as "On page 2: Text is still present under a black box." */
export const describeFinding = (finding: Finding): string =>
  `${finding.page ? "On" : "In"} ${placeOf(finding)}: ${wordsOf(finding)}`;

export const describeIncomplete = ({ page, reason }: Incomplete): string =>
  `Could not check ${page ? `page ${page}` : "all of the file"}: ${reason}`;

/** Such as "3 files: 1 leaking, 2 clean. 1 error, 0 warnings." `paint` may colour each part. */
export function describeSummary(
  { summary }: Totals,
  paint = (_style: "bold" | "error" | "unchecked" | "passed", text: string): string => text,
): string {
  const { files, leak, incomplete, clean, errors, warnings, heldBack } = summary;
  if (files === 0) return paint("passed", "No document to audit.");
  const statuses = [
    leak > 0 && paint("error", `${leak} leaking`),
    incomplete > 0 && paint("unchecked", `${incomplete} incomplete`),
    clean > 0 && paint("passed", `${clean} clean`),
  ];
  const findings = `${counted(errors, "error")}, ${counted(warnings, "warning")}${heldBack ? `, ${heldBack} held back` : ""}`;
  return `${paint("bold", counted(files, "file"))}: ${statuses.filter(Boolean).join(", ")}. ${findings}.`;
}
