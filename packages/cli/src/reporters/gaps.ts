import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { counted } from "../text/printable.ts";
import { groupBy } from "./wording.ts";

/** The JSON report names them all. */
const MOST_STALE_FILES = 10;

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
