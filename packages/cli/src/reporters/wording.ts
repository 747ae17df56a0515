// The sentences that formats share. They are plain text, which each format escapes in its own way.
import type { Finding, Incomplete } from "@redact-audit/core/model/finding";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { counted } from "../text/printable.ts";

/** The JSON report names them all. */
const MOST_STALE_FILES = 10;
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

const when = (count: number | undefined, noun: string, words: (amount: string) => string): string[] =>
  count ? [words(counted(count, noun))] : [];

function describeBaseline({ baseline, heldBack }: Totals): string[] {
  const held = counted(heldBack.baseline, "finding");
  if (!baseline) return heldBack.baseline > 0 ? [`A baseline held back ${held}.`] : [];
  const { path, stale, pruned } = baseline;
  const lines = [`The baseline ${path} held back ${held}.`];
  if (stale.length === 0) return lines;
  const files = [...new Set(stale.map((entry) => entry.path))];
  const more = when(Math.max(files.length - MOST_STALE_FILES, 0), "more file", (rest) => `and ${rest}`);
  const [noun, them] = stale.length > 1 ? ["entries", "them"] : ["entry", "it"];
  const which = `${stale.length} stale ${noun}, for ${[...files.slice(0, MOST_STALE_FILES), ...more].join(", ")}.`;
  return [...lines, pruned ? `Dropped ${which}` : `It has ${which} --prune drops ${them}.`];
}

function describeShard({ shard, summary }: Totals): string[] {
  if (!shard) return [];
  const others = counted(shard.corpusFiles - summary.files, "file");
  return [
    `--shard ${shard.index}/${shard.count} left ${others} to other shards. audit merge gives the verdict.`,
  ];
}

function describeGaps(totals: Totals, notes: ReadonlyMap<string, number>): string[] {
  const { skipped, leftOut, heldBack } = totals;
  return [
    ...[...groupBy(skipped, (entry) => entry.reason)].map(
      ([reason, entries]) => `Skipped ${entries.map((entry) => entry.detector).join(", ")}: ${reason}`,
    ),
    ...[...notes].map(([note, pages]) => (pages > 0 ? `${note} (${counted(pages, "page")})` : note)),
    ...describeShard(totals),
    ...when(leftOut.pages, "page", (pages) => `--pages left out ${pages}.`),
    ...when(leftOut.unchangedFiles, "unchanged file", (files) => `--changed left out ${files}.`),
    ...when(
      leftOut.otherFiles,
      "other file",
      (files) => `Passed over ${files}: only PDFs and images are audited.`,
    ),
    ...when(leftOut.excludedFiles, "file", (files) => `The config excludes ${files}.`),
    ...when(heldBack.allow, "finding", (findings) => `The config's allow list held back ${findings}.`),
    ...describeBaseline(totals),
  ];
}

/** What a run left out or held back. It is given each file, for the notes on it. */
export class Gaps {
  readonly #notes = new Map<string, number>();

  add({ notes = [] }: FileResult): void {
    for (const { detector, message, pages } of notes) {
      const note = `${detector}: ${message}`;
      this.#notes.set(note, (this.#notes.get(note) ?? 0) + pages);
    }
  }

  describe(totals: Totals): string[] {
    return describeGaps(totals, this.#notes);
  }
}
