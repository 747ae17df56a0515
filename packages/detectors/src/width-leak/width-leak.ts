import {
  type Context,
  defineDetector,
  looksLikeRedaction,
  type Observation,
  type Page,
  z,
} from "@redact-audit/core/plugin";
import { describeFits, describeGap, PADDED, UNREAD } from "./describe.ts";
import { findGaps, glyphGaps } from "./find-gaps.ts";
import { fitCandidates } from "./fit.ts";
import type { Gap } from "./gap.ts";

const options = z.object({
  candidates: z
    .array(z.string())
    .default([])
    .transform((list) => [
      ...new Set(list.map((entry) => entry.trim().replace(/\s+/g, " ")).filter(Boolean)),
    ]),
});
type Options = z.infer<typeof options>;

/** In points. A text comes this close to a whole number of inches less than once in three thousand. */
const ROUND = 0.01;
const INCH = 72;
/** However roughly they were measured, gaps that differ by this share were not made alike. */
const SAME_WIDTH = 0.015;

/** A gap, and what to report of it unless it proves to be padded. */
interface Surveyed {
  gap: Gap;
  observation: Observation;
}

async function survey(page: Page, gaps: Gap[], context: Context<Options>): Promise<Surveyed[]> {
  const { candidates } = context.options;
  const surveyed: Surveyed[] = [];
  for (const gap of gaps.filter(({ kind }) => kind === "inline" || context.verbose)) {
    const severity = gap.kind === "inline" ? "warning" : "info";
    const observation: Observation = {
      severity,
      page: page.number,
      bbox: gap.bbox,
      message: describeGap(gap),
    };
    if (candidates.length > 0 && (gap.kind === "inline" || gap.kind === "fixed-width")) {
      const fits = await fitCandidates(page, gap, candidates);
      observation.message += ` ${describeFits(fits)}`;
      observation.text = fits.flatMap((fit) => (fit.fits ? fit.candidate : [])).join("; ") || undefined;
    }
    surveyed.push({ gap, observation });
  }
  return surveyed;
}

function haveOneWidth([first, ...others]: Gap[]): boolean {
  const agrees = ({ width, tolerance }: Gap): boolean =>
    Math.abs(width - first.width) <= Math.min(tolerance + first.tolerance, SAME_WIDTH * width);
  return others.length > 0 && others.every(agrees);
}

const isWholeInches = ({ width, measuredFrom }: Gap): boolean =>
  measuredFrom === "glyphs" && Math.abs(width - Math.round(width / INCH) * INCH) <= ROUND;

function report(surveyed: Surveyed[], context: Context<Options>): void {
  const inline = surveyed.map(({ gap }) => gap).filter(({ kind }) => kind === "inline");
  const arePadded = haveOneWidth(inline) || inline.every(isWholeInches);
  for (const { gap, observation } of surveyed) {
    const isPadded = arePadded && gap.kind === "inline";
    const { page, bbox } = observation;
    context.report(isPadded ? { severity: "info", page, bbox, message: PADDED } : observation);
  }
}

/** Such a page is among the document's `redactedPages`, so its gaps can wait to be compared with the others. */
const hasBar = (page: Page): boolean => page.covers().some((cover) => looksLikeRedaction(cover, page.unit));

export const widthLeak = defineDetector({
  meta: {
    id: "width-leak",
    description: "Finds gaps whose width could single out the words that were removed.",
    severity: "warning",
    advice:
      "Replace the words with a fixed marker such as [REDACTED] in the source document and export it again, or remove the whole line.",
    needs: ["content", "render"],
    options,
    listOptions: ["candidates"],
    stateless: true,
  },
  create(context) {
    // This only saves work: a page that another worker took is read again.
    const waiting = new Map<number, Surveyed[]>();
    const surveyAgain = async (page: Page): Promise<Surveyed[]> =>
      hasBar(page) ? survey(page, (await glyphGaps(page)).gaps, context) : [];
    return {
      async page(page) {
        const gaps = await findGaps(page);
        if (gaps.some(({ kind }) => kind === "unread")) context.note(UNREAD);
        // A scan's gaps are compared page by page, since to read them again would take OCR.
        const waits = (gap: Gap): boolean => gap.measuredFrom !== "pixels" && hasBar(page);
        const now = gaps.filter((gap) => !waits(gap) && !context.isReported(gap.bbox));
        report(await survey(page, now, context), context);
        waiting.set(page.number, await survey(page, gaps.filter(waits), context));
      },
      async document(document) {
        const surveyed: Surveyed[] = [];
        for (const number of document.redactedPages) {
          surveyed.push(...(waiting.get(number) ?? (await document.withPage(number, surveyAgain))));
        }
        report(surveyed, context);
      },
    };
  },
});
