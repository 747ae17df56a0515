import {
  boxes,
  brightness,
  type ConcealedRun,
  type Context,
  defineDetector,
  foldText,
  GRADING_CODES,
  looksLikeRedaction,
  type Observation,
  type Page,
} from "@redact-audit/analysis/plugin";
import { isDeferred, RepeatedDates } from "./grading/repeated-dates.ts";
import { codesOf, defineRules, graded } from "./grading/rules.ts";

const RULES = defineRules({
  "empty-bar": ["info", "This redaction bar has no text under it."],
  "bar-turned-off": [
    "warning",
    "The bar for these words is in a layer that is turned off or only prints, so they can be read on screen.",
  ],
});

/** A bar was drawn for the words that take up this share of it. */
const FITTED = 0.5;
const FEWEST_LETTERS = 3;

/** These only choose a word. They are stricter than `BRIGHTNESS`, by which red is black and yellow is white. */
const [BLACK, WHITE] = [60, 240];

function describe({ cover, glyphs, verdict }: ConcealedRun, page: Page): string {
  if (verdict.code === "half-covered")
    return "Text is still present under a bar that covers only part of it.";
  const top = cover?.paints.reduce((a, b) => Math.max(a, b)) ?? 0;
  if (top < page.glyph(glyphs[0]).paint) return "Text is still present on a box of its own color.";
  if (page.paints[top].kind === "text") return "Text is still present under a row of block characters.";
  if (!cover?.color)
    return `Text is still present under ${page.paints[top].kind === "image" ? "an image" : "a shaded box"}.`;
  const level = brightness(cover.color);
  if (level < BLACK) return "Text is still present under a black box.";
  return `Text is still present under a ${level > WHITE ? "white" : "colored"} box.`;
}

const observe = (run: ConcealedRun, page: Page): Observation => graded(run.verdict, run, describe(run, page));

/** cross-hatch reports a box with a lattice on it. When that detector is off, this one must. */
function isUnreportedLattice(run: ConcealedRun, context: Context): boolean {
  return !!run.onBox && run.verdict.severity === "error" && !context.isReported(run.bbox);
}

function reportEmptyBars(context: Context, page: Page, runs: ConcealedRun[]): void {
  for (const cover of page.covers()) {
    const hasText = runs.some((run) => boxes.shareIn(run.bbox, cover.bbox) > 0);
    const isOnScan = page.scans().some((scan) => boxes.overlaps(scan.bbox, cover.bbox));
    if (hasText || isOnScan || !looksLikeRedaction(cover, page.unit)) continue;
    context.report(graded(RULES["empty-bar"], { bbox: cover.bbox }));
  }
}

function reportBarsOff(context: Context, page: Page): void {
  for (const bar of page.barsOff) {
    const spans = page.textIn(bar).filter(({ glyphs, text }) => {
      const paint = page.paints[page.glyph(glyphs[0]).paint];
      return paint.kind === "text" && !paint.layerOff && foldText(text).length >= FEWEST_LETTERS;
    });
    const filled = spans.reduce((sum, { bbox }) => sum + boxes.shareIn(bar, bbox), 0);
    for (const span of filled >= FITTED ? spans : [])
      if (!context.isReported(span.bbox)) context.report(graded(RULES["bar-turned-off"], span));
  }
}

export const solidBox = defineDetector({
  meta: {
    id: "solid-box",
    title: "Text under a box",
    concealed: "covered",
    infoWhenOff: true,
    description: "Finds text under a solid box of any color, and text on a box of its own color.",
    severity: "error",
    codes: { ...codesOf(RULES), ...GRADING_CODES },
    advice:
      "A box covers text but does not remove it. Remove the text with a redaction tool, then audit the new file.",
    needs: ["content", "render"],
    stateless: true,
  },
  create(context) {
    const dates = new RepeatedDates(observe);
    return {
      async page(page) {
        const runs = await page.concealed();
        for (const run of runs) {
          if ((run.cause === "box" && !isDeferred(run, page)) || isUnreportedLattice(run, context))
            context.report(observe(run, page));
        }
        await dates.add(page);
        reportBarsOff(context, page);
        if (context.verbose) reportEmptyBars(context, page, runs);
      },
      document: (document) => dates.report(document, context),
    };
  },
});
