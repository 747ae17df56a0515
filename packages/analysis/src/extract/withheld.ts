import type { Context, Observation } from "@redact-audit/core/api/detector";
import type { Page } from "@redact-audit/core/api/page";
import { FindingCollector } from "@redact-audit/core/audit/finding-collector";
import { failureOf } from "@redact-audit/core/audit/mask";
import type { Plan } from "@redact-audit/core/audit/plan";
import { type Box, shareIn } from "@redact-audit/core/geometry/box";
import { type Problem, problemOf } from "@redact-audit/core/model/finding";
import { regionsToRedact } from "@redact-audit/core/model/redact-mark";
import { foldText } from "@redact-audit/core/text/fold";
import { overprintsOf } from "../concealment/overprints.ts";
import { mentionsRedaction } from "../definitions/wording.ts";
import type { Layout } from "../text/layout.ts";
import type { Concealed } from "./extracted.ts";

/** A word of a scan's layer is under a bar from this share of its box. */
const UNDER_BAR = 0.5;

/** What a page holds and does not show. */
export interface Withheld {
  /** By glyph id. */
  glyphs: Map<number, Concealed>;
  /** What OCR read in pixels that are covered or cropped away. */
  pictures: { text: string; bbox: Box; confidence?: number }[];
  /** The regions of the Redact marks. */
  marks: Box[];
  problems: Problem[];
}

/** Runs the plan's detectors for what they see, whatever its grade, and whatever `allow` says. */
async function observe(page: Page, plan: Plan): Promise<{ seen: Observation[]; problems: Problem[] }> {
  const collector = new FindingCollector({ ...plan, verbose: true }, "", page.number);
  const seen: Observation[] = [];
  for (const active of plan.detectors) {
    const context: Context = {
      options: active.options,
      terms: plan.terms,
      verbose: true,
      ocr: false,
      picture: false,
      learned: [],
      recovered: () => [],
      isAudited: (number) => number === page.number,
      report(observation) {
        collector.report(active, observation);
        if ((observation.page ?? page.number) === page.number) seen.push(observation);
      },
      incomplete(problem) {
        const { code, reason } = problemOf(problem);
        collector.incomplete({ code, reason: collector.scrubbed(active, reason) });
      },
      note() {},
      isReported: (place, text) => collector.isReported(place, text),
      auditEmbedded: async () => {},
    };
    try {
      await active.detector.create(context).page?.(page);
    } catch (error) {
      collector.incomplete(
        failureOf(error, plan.reveal, "The page could not be checked for concealed text. "),
      );
    }
  }
  return { seen, problems: collector.close().incomplete };
}

/** Whether a finding is about the ordinary glyphs in its box, and not about pixels or the `known` concealed glyphs. */
function isAboutOrdinaryText({ text, severity, confidence }: Observation, known: string): boolean {
  if (confidence !== undefined) return false;
  return text ? foldText(text).length > foldText(known).length : severity !== "info";
}

/** Withholds the page's concealed runs, the text under Redact marks, and whatever the plan's detectors find. */
export async function findWithheld(page: Page, layout: Layout, plan: Plan): Promise<Withheld> {
  const glyphs = new Map<number, Concealed>();
  const withhold = (ids: Iterable<number>, why: Concealed): void => {
    for (const id of ids) if (!glyphs.has(id)) glyphs.set(id, why);
  };
  const { seen, problems } = await observe(page, plan);
  // Text under light hatching is concealed only if a detector says so.
  const reported = new Set(seen.map(({ bbox }) => String(bbox)));
  const hatched = (await page.concealed({ darkInk: Infinity })).filter(({ bbox }) =>
    reported.has(String(bbox)),
  );
  for (const run of new Set([...(await page.concealed()), ...hatched])) {
    withhold(run.glyphs, run.cause);
    // A word that is printed twice makes one run, and its other print is concealed too.
    for (const word of layout.rangesOf(run.glyphs).flatMap((range) => layout.words(...range)))
      withhold(overprintsOf(word.glyphs, word.bbox, layout).flat(), run.cause);
  }
  const marks = page.annotations.flatMap(regionsToRedact);
  for (const mark of marks) withhold(layout.glyphsIn(mark), "mark");
  const layer = await page.scanLayer();
  const inLayer = new Set(layer.flatMap((word) => word.glyphs));
  // If the scan could not be compared with its text layer, any word of the layer may be hidden.
  if (problems.length > 0) withhold(inLayer, "scan-layer");
  const pictures: Withheld["pictures"] = [];
  for (const finding of seen) {
    const { text, bbox, boxes = bbox ? [bbox] : [], confidence } = finding;
    const inBox = boxes.flatMap((box) => layout.glyphsIn(box));
    const known = inBox.filter((id) => inLayer.has(id) || glyphs.has(id));
    withhold(known, "scan-layer");
    const others = isAboutOrdinaryText(finding, layout.textOf(known))
      ? inBox.filter((id) => !glyphs.has(id))
      : [];
    // A finding with no text may be a signature under a cover, whose label stays visible.
    if (text || !mentionsRedaction(layout.textOf(others))) withhold(others, "finding");
    if (text && bbox && known.length + others.length === 0) pictures.push({ text, bbox, confidence });
  }
  // Detectors skip what looks like OCR's junk, and initials look just like it.
  for (const bar of layer.length > 0 ? await page.bars() : []) {
    const under = bar.plain ? layer.filter((word) => shareIn(word.bbox, bar.bbox) >= UNDER_BAR) : [];
    for (const word of under) withhold(word.glyphs, "scan-layer");
  }
  return { glyphs, pictures, marks, problems };
}
