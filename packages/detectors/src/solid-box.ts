import {
  boxes,
  brightness,
  type ConcealedRun,
  type Context,
  defineDetector,
  looksLikeRedaction,
  type Page,
} from "@redact-audit/core/plugin";
import { reportRun } from "./report-run.ts";

const BLACK = 60;
const WHITE = 240;

function describe({ cover, glyphs }: ConcealedRun, page: Page): string {
  const top = cover?.paints.reduce((a, b) => Math.max(a, b)) ?? 0;
  if (top < page.glyph(glyphs[0]).paint) return "Text is still present on a box of its own colour.";
  if (page.paints[top].kind === "text") return "Text is still present under a row of block characters.";
  if (!cover?.colour)
    return `Text is still present under ${page.paints[top].kind === "image" ? "an image" : "a shaded box"}.`;
  const level = brightness(cover.colour);
  return `Text is still present under a ${level < BLACK ? "black" : level > WHITE ? "white" : "coloured"} box.`;
}

/** A box with a lattice on it is cross-hatch's, but it is a box all the same when that detector is off. */
function isUnclaimedLattice(run: ConcealedRun, context: Context): boolean {
  return !!run.onBox && run.verdict.severity === "error" && !context.isReported(run.bbox);
}

function reportSoundBars(context: Context, page: Page, runs: ConcealedRun[]): void {
  for (const cover of page.covers()) {
    const hasText = runs.some((run) => boxes.shareIn(run.bbox, cover.bbox) > 0);
    const isOnScan = page.scans().some((scan) => boxes.overlaps(scan.bbox, cover.bbox));
    if (hasText || isOnScan || !looksLikeRedaction(cover, page.unit)) continue;
    context.report({ severity: "info", message: "A bar has no text under it.", bbox: cover.bbox });
  }
}

export const solidBox = defineDetector({
  meta: {
    id: "solid-box",
    description: "Finds text under a solid cover of any colour, and text on a box of its own colour.",
    severity: "error",
    advice:
      "A box only hides text from the eye. Remove the text with a redaction tool, then audit the new file.",
    needs: ["content", "render"],
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      const runs = await page.concealed();
      for (const run of runs) {
        if (run.cause === "box" || isUnclaimedLattice(run, context))
          reportRun(context, run, describe(run, page));
      }
      if (context.verbose) reportSoundBars(context, page, runs);
    },
  }),
});
