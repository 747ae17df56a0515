import {
  type Context,
  defineDetector,
  GAP_STEP,
  looksLikeRedaction,
  type Observation,
  type Page,
  z,
} from "@redact-audit/analysis/plugin";
import { codesOf, graded } from "../grading/rules.ts";
import { findGaps, glyphGaps } from "./find-gaps.ts";
import { fitCandidates } from "./fit.ts";
import type { Gap } from "./gap.ts";
import { describeFits, gradeGap, RULES } from "./rules.ts";

const options = z.object({
  candidates: z
    .array(z.string())
    .default([])
    .transform((list) => list.map((entry) => entry.trim().replace(/\s+/g, " ")).filter(Boolean))
    .transform((list) => [...new Set(list)]),
});
type Options = z.infer<typeof options>;

const NOT_MEASURED = "Some bars were not measured, because a scanned page with no text had too many of them.";

/** In points. A text comes this close to a whole number of inches less than once in three thousand. */
const INCH_TOLERANCE = 0.01;
const INCH = 72;
/** Gaps that differ by more than this share are not one standard width, however roughly they were measured. */
const SAME_WIDTH = 0.015;

/** A gap, and what to report about it unless it turns out to have a standard width. */
interface GradedGap {
  gap: Gap;
  observation: Observation;
}

async function gradeGaps(page: Page, gaps: Gap[], context: Context<Options>): Promise<GradedGap[]> {
  const { candidates } = context.options;
  const gradedGaps: GradedGap[] = [];
  for (const gap of gaps.filter(({ kind }) => kind === "inline" || context.verbose)) {
    const observation = graded(gradeGap(gap, candidates.length > 0), { page: page.number, bbox: gap.bbox });
    if (candidates.length > 0 && (gap.kind === "inline" || gap.kind === "fixed-width")) {
      const fits = await fitCandidates(page, gap, candidates);
      observation.message += ` ${describeFits(fits)}`;
      observation.text = fits.flatMap((fit) => (fit.fits ? fit.candidate : [])).join("; ") || undefined;
    }
    gradedGaps.push({ gap, observation });
  }
  return gradedGaps;
}

function haveOneWidth([first, ...others]: Gap[]): boolean {
  const agrees = ({ width, tolerance }: Gap): boolean =>
    Math.abs(width - first.width) <= Math.min(tolerance + first.tolerance, SAME_WIDTH * width);
  return others.length > 0 && others.every(agrees);
}

const isWholeInches = ({ width, measuredFrom }: Gap): boolean =>
  measuredFrom === "glyphs" && Math.abs(width - Math.round(width / INCH) * INCH) <= INCH_TOLERANCE;

const isRounded = ({ width, measuredFrom }: Gap): boolean =>
  measuredFrom !== "pixels" && Math.abs(width - Math.round(width / GAP_STEP) * GAP_STEP) <= INCH_TOLERANCE;

function report(gradedGaps: GradedGap[], context: Context<Options>): void {
  const inline = gradedGaps.map(({ gap }) => gap).filter(({ kind }) => kind === "inline");
  const arePadded = haveOneWidth(inline) || inline.every(isWholeInches);
  // One gap among many may be round by chance. `fix` rounds all that it can.
  const areRounded = inline.filter(isRounded).length >= Math.min(2, inline.length);
  for (const { gap, observation } of gradedGaps) {
    const isPadded = (arePadded || (areRounded && isRounded(gap))) && gap.kind === "inline";
    const { page, bbox } = observation;
    context.report(isPadded ? graded(RULES["standard-gap"], { page, bbox }) : observation);
  }
}

/** Such a page is among the document's `redactedPages`, so its gaps can wait to be compared with the others. */
const hasBar = (page: Page): boolean => page.covers().some((cover) => looksLikeRedaction(cover, page.unit));

export const widthLeak = defineDetector({
  meta: {
    id: "width-leak",
    title: "Revealing gap width",
    removal: "none",
    description: "Finds gaps whose width could help someone guess the words that were removed.",
    severity: "warning",
    codes: { ...codesOf(RULES), "bars-not-measured": { severity: "note", reason: NOT_MEASURED } },
    advice:
      "Replace the words with a fixed marker such as [REDACTED] in the source document and export it again, or remove the whole line.",
    needs: ["content", "render"],
    options,
    listOptions: ["candidates"],
    stateless: true,
  },
  create(context) {
    // This only saves work: a page that another worker took is read again.
    const waiting = new Map<number, GradedGap[]>();
    const readAgain = async (page: Page): Promise<GradedGap[]> =>
      hasBar(page) ? gradeGaps(page, (await glyphGaps(page)).gaps, context) : [];
    return {
      async page(page) {
        // A scan's gaps are approximate and take OCR, so they are measured only if they can be reported.
        const readsScans = context.verbose || context.options.candidates.length > 0;
        const gaps = readsScans ? await findGaps(page) : (await glyphGaps(page)).gaps;
        if (gaps.some(({ kind }) => kind === "unread")) context.note(NOT_MEASURED, "bars-not-measured");
        // A scan's gaps are compared page by page, since to read them again would take OCR.
        const waits = (gap: Gap): boolean => gap.measuredFrom !== "pixels" && hasBar(page);
        const now = gaps.filter((gap) => !waits(gap) && !context.isReported(gap.bbox));
        report(await gradeGaps(page, now, context), context);
        waiting.set(page.number, await gradeGaps(page, gaps.filter(waits), context));
      },
      async document(document) {
        const gradedGaps: GradedGap[] = [];
        for (const number of document.redactedPages) {
          gradedGaps.push(...(waiting.get(number) ?? (await document.withPage(number, readAgain))));
        }
        report(gradedGaps, context);
      },
    };
  },
});
