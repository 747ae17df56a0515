// The sentences that formats share. They are plain text, which each format escapes in its own way.
import type { Finding, Incomplete } from "@redact-audit/core/model/finding";

/** A list of pages is truncated after this many ranges. */
const MOST_PAGE_RANGES = 8;
const MOST_NAMED = 3;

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
    .slice(0, MOST_PAGE_RANGES)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`));
  if (pages.length === 0) return "file";
  return `${pages.length > 1 ? "pages" : "page"} ${list.join(", ")}${runs.length > MOST_PAGE_RANGES ? ", …" : ""}`;
}

/** The first few items, and how many more there are. `count` is for a list that has already been cut short. */
export function listSome(
  items: readonly string[],
  separator: string,
  most = MOST_NAMED,
  count = items.length,
): string {
  const more = count > most ? ` and ${(count - most).toLocaleString("en")} more` : "";
  return items.slice(0, most).join(separator) + more;
}

/** Such as "page 2" or "bookmark 4". */
export const placeOf = ({ page, location }: Pick<Finding, "page" | "location">): string =>
  [page && `page ${page}`, location].filter(Boolean).join(", ");

/** The lines of recovered text, with a table's cells told apart. Empty cells and lines are left out. */
export const linesOf = (text: string): string[] =>
  text
    .split(/[\r\n]+/)
    .map((line) => line.split("\t").filter(Boolean).join(" | "))
    .filter(Boolean);

export const messageWithText = ({ message, text }: Finding): string =>
  text ? `${message} "${linesOf(text).join(" / ")}"` : message;

/** With `--verbose`, a finding's code follows its detector, so that a user can look it up or allow it. */
export const sourceOf = ({ detector, code }: Finding, verbose = false): string =>
  verbose && code ? `${detector} (${code})` : detector;

export const describeIncomplete = ({ page, reason }: Incomplete): string =>
  `Could not check ${page ? `page ${page}` : "all of the file"}: ${reason}`;
