import type { ReportContext, Reporter } from "@redact-audit/core/api/reporter";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Finding } from "@redact-audit/core/plugin";
import { printable } from "../text/printable.ts";
import { hang } from "../text/wrap.ts";
import { Gaps } from "./gaps.ts";
import { describePages, describeSummary, groupBy, placeOf, wordsOf } from "./wording.ts";

/** More like warnings than this in one file are told in one line. */
const MOST_UNFOLDED = 3;
/** A longer place, such as "attachment 2, page 4", does not widen the column for the others. */
const WIDEST_PLACE = 16;

const STYLES = { error: 31, warning: 33, info: 36, unchecked: 35, passed: 32, bold: 1, dim: 2 };
type Paint = (style: keyof typeof STYLES, text: string) => string;

interface Row {
  place: string;
  label: "error" | "warning" | "info" | "unchecked";
  words: string;
  detector?: string;
}

const rowOf = (finding: Finding): Row => ({
  place: placeOf(finding),
  label: finding.severity,
  words: wordsOf(finding),
  detector: finding.detector,
});

/** Masked findings on one page can read the same. */
function withoutRepeats(rows: readonly Row[]): Row[] {
  return [...groupBy(rows, (row) => JSON.stringify(row)).values()].map(([row, ...repeats]) =>
    repeats.length > 0 ? { ...row, words: `${row.words} (${repeats.length + 1} places)` } : row,
  );
}

/** Folds many like warnings into one row. Errors keep their pages, and revealed text its row. */
function findingRows(findings: readonly Finding[]): Row[] {
  const keyOf = (finding: Finding): string => `${finding.detector} ${finding.severity}`;
  const folds = (finding: Finding): boolean => finding.severity === "warning" && !finding.text;
  const groups = groupBy(findings.filter(folds), keyOf);
  return findings.flatMap((finding) => {
    const like = (folds(finding) && groups.get(keyOf(finding))) || [];
    if (like.length <= MOST_UNFOLDED) return rowOf(finding);
    if (finding !== like[0]) return [];
    const words = `${finding.message} And ${like.length - 1} more like it.`;
    return { ...rowOf(finding), place: describePages(like.map(({ page }) => page)), words };
  });
}

function describeFile(file: FileResult, { detectors, columns }: ReportContext, paint: Paint): string {
  const rows = withoutRepeats(findingRows(file.findings));
  for (const [reason, entries] of groupBy(file.incomplete, (entry) => entry.reason)) {
    rows.push({ place: describePages(entries.map(({ page }) => page)), label: "unchecked", words: reason });
  }
  if (rows.length === 0) return "";
  const placeWidth = rows.reduce(
    (most, { place }) => (place.length > WIDEST_PLACE ? most : Math.max(most, place.length)),
    0,
  );
  const labelWidth = rows.reduce((most, { label }) => Math.max(most, label.length), 0);
  const lines = rows.map(({ place, label, words, detector }) => {
    const head = `  ${printable(place).padEnd(placeWidth)}  ${paint(label, label.padEnd(labelWidth))}  `;
    return hang(head, printable(words) + (detector ? `  ${paint("dim", detector)}` : ""), columns);
  });
  const toMend = file.findings.filter((finding) => finding.severity !== "info");
  for (const advice of new Set(toMend.map((finding) => detectors.get(finding.detector)?.advice))) {
    if (advice) lines.push(hang(`  ${paint("bold", "What to do:")} `, printable(advice), columns));
  }
  // CI takes a line that starts with `::` for a command.
  return `${paint("bold", printable(file.path).replace(/^(?=\s*::)/, "./"))}\n${lines.join("\n")}\n\n`;
}

/** The report for people: each file with something to say, then what was left out, then the verdict. */
export const reporter: Reporter = {
  stream(context) {
    const paint: Paint = (style, text) => (context.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
    const gaps = new Gaps();
    return {
      file(file) {
        gaps.add(file);
        return describeFile(file, context, paint);
      },
      end(totals) {
        const asides = gaps.describe(totals);
        if (totals.summary.errors > 0 && !context.reveal)
          asides.push("What was found is masked: --reveal shows it.");
        return `${[...asides.map((line) => paint("dim", printable(line))), describeSummary(totals, paint)].join("\n")}\n`;
      },
    };
  },
};
