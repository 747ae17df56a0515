import type { Context, Observation } from "../api/detector.ts";
import type { Page } from "../api/page.ts";
import { Ledger } from "../audit/ledger.ts";
import { describeFailure } from "../audit/mask.ts";
import type { Plan } from "../audit/plan.ts";
import { TWIN_SHIFT } from "../concealment/twins.ts";
import { type Box, grow, shareIn } from "../geometry/box.ts";
import { regionsToRedact } from "../model/redact-mark.ts";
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
  problems: string[];
}

/** Runs the plan's detectors for what they see, whatever its grade, and whatever `allow` says. */
async function observe(page: Page, plan: Plan): Promise<{ seen: Observation[]; problems: string[] }> {
  const ledger = new Ledger({ ...plan, verbose: true }, "", page.number);
  const seen: Observation[] = [];
  for (const active of plan.detectors) {
    const context: Context = {
      options: active.options,
      terms: [],
      verbose: true,
      report(observation) {
        ledger.report(active, observation);
        seen.push(observation);
      },
      incomplete: (reason) => ledger.incomplete(reason),
      note() {},
      isReported: (place) => ledger.isReported(place),
      auditEmbedded: async () => {},
    };
    try {
      await active.detector.create(context).page?.(page);
    } catch (error) {
      ledger.incomplete(`What the page conceals could not be told. ${describeFailure(error, plan.reveal)}`);
    }
  }
  return { seen, problems: ledger.close().incomplete.map(({ reason }) => reason) };
}

/** A word that is printed twice makes one run, and its other print is as concealed as that one. */
function twinsOf(ids: readonly number[], layout: Layout): number[] {
  const { x, y, code } = layout.content.glyphs;
  const words = layout.rangesOf(ids).flatMap(([start, end]) => layout.words(start, end));
  return words.flatMap(({ bbox, glyphs, size }) => {
    const reach = TWIN_SHIFT * size;
    const others = layout.glyphsIn(grow(bbox, reach), (id) => !glyphs.includes(id));
    const prints = glyphs.map((id) =>
      others.filter(
        (at) => code[at] === code[id] && Math.abs(x[at] - x[id]) <= reach && Math.abs(y[at] - y[id]) <= reach,
      ),
    );
    return prints.every((twins) => twins.length > 0) ? prints.flat() : [];
  });
}

/** The plan's detectors are those that find concealed text. They tell what core alone cannot: a scan's. */
export async function findWithheld(page: Page, layout: Layout, plan: Plan): Promise<Withheld> {
  const glyphs = new Map<number, Concealed>();
  const withhold = (ids: Iterable<number>, why: Concealed): void => {
    for (const id of ids) if (!glyphs.has(id)) glyphs.set(id, why);
  };
  const darkInk = plan.detectors.map(({ options }) => Object(options).threshold).find(Number.isFinite);
  for (const run of [...(await page.concealed()), ...(await page.concealed({ darkInk }))]) {
    if (!glyphs.has(run.glyphs[0])) withhold([...run.glyphs, ...twinsOf(run.glyphs, layout)], run.cause);
  }
  const marks = page.annotations.flatMap(regionsToRedact);
  for (const mark of marks) withhold(layout.glyphsIn(mark), "mark");

  const { seen, problems } = await observe(page, plan);
  const layer = await page.scanLayer();
  const inLayer = new Set(layer.flatMap((word) => word.glyphs));
  // If the scan could not be held against its layer, any word of that may be one that it hides.
  if (problems.length > 0) withhold(inLayer, "scan-layer");
  const pictures: Withheld["pictures"] = [];
  for (const { text, bbox, confidence } of seen) {
    if (!bbox) continue;
    const there = layout.glyphsIn(bbox, (id) => inLayer.has(id) || glyphs.has(id));
    withhold(there, "scan-layer");
    if (text && there.length === 0) pictures.push({ text, bbox, confidence });
  }
  // Detectors pass over what looks like OCR's junk, and initials look just like it.
  for (const bar of layer.length > 0 ? await page.bars() : []) {
    const under = bar.plain ? layer.filter((word) => shareIn(word.bbox, bar.bbox) >= UNDER_BAR) : [];
    for (const word of under) withhold(word.glyphs, "scan-layer");
  }
  return { glyphs, pictures, marks, problems };
}
