import type { ReportContext } from "@redact-audit/core/api/reporter";
import { groupBy } from "@redact-audit/core/collections/group-by";
import { adviceFor } from "@redact-audit/core/model/finding-advice";
import type { FileResult } from "@redact-audit/core/model/report";
import { printable } from "@redact-audit/core/text/printable";
import { type Group, groupFindings, locationOfGroup, messageOfGroup } from "../wording/groups.ts";
import { describePages, listSome, sourceOf } from "../wording/results.ts";
import { reviewNotes } from "../wording/review.ts";
import { describeRedactions, VERDICT_WORDS, verdictOf } from "../wording/verdicts.ts";
import type { Paint } from "./paint.ts";
import { hang } from "./wrap.ts";

/** A longer place, such as "attachment 2, page 4", does not widen the column for the others. */
const WIDEST_PLACE = 16;

interface Row {
  place: string;
  label: "error" | "warning" | "info" | "unchecked" | "review";
  words: string;
  source?: string;
}

function findingRows({ findings }: FileResult, { verbose }: ReportContext): Row[] {
  const rowOf = (group: Group): Row => {
    const pages = group.flatMap(({ page }) => page ?? []);
    const location = locationOfGroup(group);
    // Beside a page, a location such as "revision 1, page 1" would be read as more pages.
    const words = messageOfGroup(group) + (pages.length > 0 && location ? ` Found in ${location}.` : "");
    const place = pages.length > 0 ? describePages(pages) : location;
    return { place, label: group[0].severity, words, source: sourceOf(group[0], verbose) };
  };
  // Masked findings on one page can read the same, though there are only two of them.
  const alike = groupBy(groupFindings(findings), (group) => JSON.stringify(rowOf(group)));
  return [...alike.values()].map((groups) => rowOf(groups.flat()));
}

const uncheckedRows = ({ incomplete }: FileResult): Row[] =>
  [...groupBy(incomplete, ({ reason }) => reason)].map(([reason, entries]) => ({
    place: describePages(entries.map(({ page }) => page)),
    label: "unchecked",
    words: reason,
  }));

const reviewRows = (file: FileResult, { verbose }: ReportContext): Row[] =>
  reviewNotes(file).map(({ pageNumbers = [], locations, message, code }) => ({
    place: describePages(pageNumbers),
    label: "review",
    words: locations ? `${message} (${listSome(locations, "; ")})` : message,
    source: verbose ? code : undefined,
  }));

function heading(file: FileResult, paint: Paint): string {
  const verdict = verdictOf(file);
  const redactions = describeRedactions(file);
  // CI treats a line that starts with `::` as a command.
  const path = printable(file.path).replace(/^(?=\s*::)/, "./");
  return `${paint("bold", path)}  ${paint(verdict, VERDICT_WORDS[verdict])}${redactions ? ` (${redactions})` : ""}`;
}

/** A file's verdict, and a row for each thing to fix or look at. It is empty if there is none. */
export function fileBlock(file: FileResult, context: ReportContext, paint: Paint): string {
  const { detectors, columns } = context;
  const rows = [...findingRows(file, context), ...uncheckedRows(file), ...reviewRows(file, context)];
  if (rows.length === 0) return "";
  const placeWidth = rows.reduce(
    (most, { place }) => (place.length > WIDEST_PLACE ? most : Math.max(most, place.length)),
    0,
  );
  const labelWidth = rows.reduce((most, { label }) => Math.max(most, label.length), 0);
  const lines = rows.map(({ place, label, words, source }) => {
    const head = `  ${printable(place).padEnd(placeWidth)}  ${paint(label, label.padEnd(labelWidth))}  `;
    return hang(head, printable(words) + (source ? `  ${paint("dim", printable(source))}` : ""), columns);
  });
  const toFix = file.findings.filter((finding) => finding.severity !== "info");
  for (const advice of new Set(toFix.map(({ detector, code }) => adviceFor(detectors.get(detector), code)))) {
    if (advice) lines.push(hang(`  ${paint("bold", "What to do:")} `, printable(advice), columns));
  }
  return `${heading(file, paint)}\n${lines.join("\n")}\n\n`;
}
