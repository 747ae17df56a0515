import type { ConcealedRun, Verdict } from "@redact-audit/core/api/concealment";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { OcrEngine } from "@redact-audit/core/model/ocr";
import { findCandidates } from "../concealment/candidates.ts";
import { confirm } from "../concealment/confirm.ts";
import { findHalfCovered } from "../concealment/half-covered.ts";
import { groupByWord } from "../concealment/overprints.ts";
import { readGlyphs } from "../concealment/read-glyphs.ts";
import { findRuns, trivialRuns } from "../concealment/runs.ts";
import type { Scan } from "../concealment/scans.ts";
import { gradeRuns } from "../grading/grade.ts";
import { contextsOf, type RunContext } from "../grading/run-context.ts";
import type { Layout } from "../text/layout.ts";

export interface Concealment {
  runs: ConcealedRun[];
  /** The glyphs of a scan's text layer that are in no run. */
  layer: number[];
}

/** On one page. Any more runs of undecodable glyphs stay warnings. */
const MOST_READINGS = 60;

/** Grades the runs. Where one would be an error if its glyphs mapped to letters, OCR supplies its text. */
async function readAndGrade(runs: RunContext[], page: BackendPage, ocr: OcrEngine): Promise<Verdict[]> {
  const verdicts = gradeRuns(runs);
  const unread = runs.filter((_, at) => verdicts[at].code === "undecodable-glyphs").slice(0, MOST_READINGS);
  if (unread.length === 0) return verdicts;
  const readings = await readGlyphs(unread, page, ocr);
  for (const [at, run] of unread.entries()) {
    // What reads as no word may be a script that OCR does not know, so it stays a warning.
    if (/[\p{L}\p{N}]{2}/u.test(readings[at]?.text ?? "")) Object.assign(run, readings[at]);
  }
  return gradeRuns(runs);
}

/** Finds the text that the page would look the same without. Most pages end at the first step. */
export async function findConcealed(
  page: BackendPage,
  layout: Layout,
  scans: readonly Scan[],
  ocr: OcrEngine,
): Promise<Concealment> {
  const proposed = findCandidates(layout, scans);
  if (proposed.candidates.length === 0 && proposed.trivial.size === 0)
    return { runs: [], layer: proposed.layer };

  const layer = new Set(proposed.layer);
  const groups = groupByWord(proposed.candidates, layout, layer);
  const measured = await confirm(groups, page);
  const halfCovered = findHalfCovered(measured, layout);
  const runs = findRuns(measured, layout)
    .filter((run) => !halfCovered.some(({ start, end }) => start < run.end && run.start < end))
    .filter((run) => run.cause !== "invisible" || !layer.has(run.glyphs[0]))
    .concat(halfCovered, trivialRuns(proposed.trivial, layout))
    .sort((a, b) => a.start - b.start);
  const concealed = new Uint8Array(layout.content.glyphs.count);
  for (const run of runs) for (const id of run.glyphs) concealed[id] = 1;
  for (const { candidates, overprints } of groups) {
    if (concealed[candidates[0].id]) for (const overprint of overprints) concealed[overprint] = 1;
  }
  const contexts = contextsOf(runs, layout, concealed, layer);
  const graded = (await readAndGrade(contexts, page, ocr)).map((verdict, at) => {
    const { text, bbox, boxes, glyphs, cause, cover, inkBrightness, onBox, confidence } = contexts[at];
    return { text, bbox, boxes, glyphs, cause, cover, inkBrightness, onBox, confidence, verdict };
  });
  return { runs: graded, layer: proposed.layer.filter((id) => !concealed[id]) };
}
