import { boxes, type Page } from "@redact-audit/analysis/plugin";
import { type Cell, cellsOf, rowsOf } from "../search/rows.ts";
import type { PlacedPassage } from "../search/search-file.ts";
import { Labels } from "./labels.ts";

/** A form splits a number into boxes of a digit each, or into its groups. */
const PART = /^\d{1,6}$/;
const LONE_DIGIT = /(?<![^\t\n])[\d-](?![^\t\n])/g;
/** Boxes that were painted out of order come on several lines. */
const SCATTERED = /[\t\n]\d\n\d[\t\n]/;
/** In heights of a box: room for a printed dash between two. */
const WIDEST_GAP = 2.5;
/** No identifier has fewer. */
const MIN_DIGITS = 6;
const HAS_DIGITS = /\d{4}/;

interface Part extends Cell {
  name?: string;
}

/** The runs of neighbors in each row. */
function runsOf(parts: readonly Part[]): Part[][] {
  const runs: Part[][] = [];
  for (const row of rowsOf(parts)) {
    for (const [at, part] of row.entries()) {
      const isNext = at > 0 && part.bbox[0] - row[at - 1].bbox[2] <= WIDEST_GAP * boxes.height(part.bbox);
      if (isNext) runs[runs.length - 1].push(part);
      else runs.push([part]);
    }
  }
  return runs.filter((run) => run.length > 1 && run.map((part) => part.text).join("").length >= MIN_DIGITS);
}

/** Numbers that are split across form boxes, and field values whose only label is printed on the page. */
export function formValuesOf(page: Page): PlacedPassage[] {
  const fields = page.annotations.flatMap(({ field, bbox }): Part[] =>
    field?.value ? [{ text: field.value.trim(), bbox, name: `${field.name}, ${field.label}` }] : [],
  );
  const digits = SCATTERED.test(page.text()) ? cellsOf(page, LONE_DIGIT) : [];
  const runs = [
    ...fields.filter(({ text }) => HAS_DIGITS.test(text)).map((field) => [field]),
    ...runsOf(fields.filter(({ text }) => PART.test(text))),
    ...runsOf(digits),
  ];
  const labels = new Labels(page);
  return runs.map((run) => {
    const bbox = boxes.enclose(run.map((part) => part.bbox));
    return {
      // Joined by tabs, so that they count as one number only if they have a label.
      text: run.map((part) => part.text).join("\t"),
      label: [run[0].name, labels.ofBox(bbox)].filter(Boolean).join(", "),
      bbox,
      where: run.length > 1 ? "in a row of form boxes" : "in a form field",
    };
  });
}
