import { groupBy } from "@redact-audit/core/collections/group-by";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { describePassedOver } from "@redact-audit/core/text/passed-over";
import { counted } from "@redact-audit/core/text/printable";

/** The JSON report names them all. */
const MOST_STALE_FILES = 10;

/** These notes say "this file" or "the copy", so a line for the whole run must name the files. */
const ABOUT_ONE_FILE = new Set<string | undefined>(["no-original", "pages-withheld"]);
const MOST_NOTED_FILES = 10;

function listFiles(paths: readonly string[], most: number): string {
  const more = paths.length > most ? [`and ${counted(paths.length - most, "more file")}`] : [];
  return [...paths.slice(0, most), ...more].join(", ");
}

const when = (count: number | undefined, noun: string, words: (amount: string) => string): string[] =>
  count ? [words(counted(count, noun))] : [];

function describeBaseline({ baseline, heldBack }: Totals): string[] {
  if (!baseline) return when(heldBack.baseline, "accepted finding", (findings) => `Held back ${findings}.`);
  const { path, stale, pruned } = baseline;
  const lines = [`The baseline ${path} held back ${counted(heldBack.baseline, "finding")}.`];
  if (stale.length === 0) return lines;
  const files = [...new Set(stale.map((entry) => entry.path))];
  const [noun, them] = stale.length > 1 ? ["entries", "them"] : ["entry", "it"];
  const which = `${stale.length} stale ${noun}, for ${listFiles(files, MOST_STALE_FILES)}.`;
  return [...lines, pruned ? `Dropped ${which}` : `It has ${which} --prune drops ${them}.`];
}

function describeShard({ shard, summary }: Totals): string[] {
  if (!shard) return [];
  const others = counted(shard.corpusFiles - summary.files, "file");
  return [`--shard ${shard.index}/${shard.count} left out ${others}. Run audit merge for the full result.`];
}

/** What a run left out or held back. Give it each file. Notes that ask for review are shown with their file instead. */
export class Omissions {
  readonly #notes = new Map<string, { files: number; pages: number; paths: string[] }>();
  readonly #nameOf: (detector: string) => string;

  /** `nameOf` gives what to call a detector. The default is its id. */
  constructor(nameOf = (detector: string) => detector) {
    this.#nameOf = nameOf;
  }

  add({ path, notes = [] }: FileResult): void {
    for (const { detector, code, message, pages } of notes.filter(({ review }) => !review)) {
      const note = `${this.#nameOf(detector)}: ${message}`;
      const sum = this.#notes.get(note) ?? { files: 0, pages: 0, paths: [] };
      if (ABOUT_ONE_FILE.has(code)) sum.paths.push(path);
      this.#notes.set(note, { ...sum, files: sum.files + 1, pages: sum.pages + pages });
    }
  }

  describe(totals: Totals): string[] {
    const { skipped, leftOut, heldBack } = totals;
    return [
      ...[...groupBy(skipped, (entry) => entry.reason)].map(
        ([reason, entries]) =>
          `Skipped ${entries.map((entry) => this.#nameOf(entry.detector)).join(", ")}: ${reason}`,
      ),
      ...[...this.#notes].map(([note, { files, pages, paths }]) => {
        if (pages > 0) return `${note} (${counted(pages, "page")})`;
        const which = listFiles(paths, MOST_NOTED_FILES) || counted(files, "file");
        return totals.summary.files > 1 ? `${note} (${which})` : note;
      }),
      ...describeShard(totals),
      ...when(leftOut.pages, "page", (pages) => `--pages left out ${pages}.`),
      ...(leftOut.staged
        ? when(leftOut.unchangedFiles, "file", (files) => `--staged left out ${files} with no staged change.`)
        : when(leftOut.unchangedFiles, "unchanged file", (files) => `--changed left out ${files}.`)),
      ...(leftOut.otherFiles > 0 ? [`Skipped ${describePassedOver(leftOut)}.`] : []),
      ...when(leftOut.excludedFiles, "file", (files) => `The config excludes ${files}.`),
      ...when(heldBack.allow, "finding", (findings) => `The config's allow list held back ${findings}.`),
      ...describeBaseline(totals),
    ];
  }
}
