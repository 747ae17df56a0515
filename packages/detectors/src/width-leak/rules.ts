import type { Verdict } from "@redact-audit/analysis/plugin";
import { defineRules } from "../grading/rules.ts";
import type { Fit } from "./fit.ts";
import type { Gap } from "./gap.ts";

const APPROXIMATE = "gives away the approximate width of the text that was removed.";

export const RULES = defineRules({
  "exact-gap": ["warning", "A gap gives away the exact width of the text that was removed."],
  "space-filled-gap": ["warning", `A run of spaces ${APPROXIMATE}`],
  "line-edge-gap": ["warning", `A bar at the start or end of a line ${APPROXIMATE}`],
  "scanned-gap": ["warning", `A bar in a scan ${APPROXIMATE}`],
  "fixed-width-gap": ["info", "A gap in a fixed-width font reveals only how many characters were removed."],
  "long-gap": ["info", "A bar covers a whole line or a long passage, so its width reveals little."],
  "loose-gap": ["info", "It is unclear where the removed words began and ended, so the bar reveals little."],
  "unread-gap": ["info", "A bar in a scan was not measured because its page has too many bars."],
  "standard-gap": ["info", "A gap has a standard width, which probably reveals nothing about the text."],
});

/** The codes of the findings whose place can be measured. */
export const GAP_CODES = Object.keys(RULES);

const INLINE = {
  glyphs: "exact-gap",
  spaces: "space-filled-gap",
  bar: "line-edge-gap",
  pixels: "scanned-gap",
} as const;

/** An approximate width fits too many words to matter, unless someone has a short list of them. */
export function gradeGap({ kind, measuredFrom }: Gap, hasCandidates: boolean): Verdict {
  if (kind !== "inline") return RULES[`${kind}-gap`];
  const verdict = RULES[INLINE[measuredFrom]];
  return measuredFrom === "glyphs" || hasCandidates ? verdict : { ...verdict, severity: "info" };
}

/** How many candidates fit, and never which. */
export function describeFits(fits: readonly Fit[]): string {
  const total = fits.filter(({ width }) => width !== undefined).length;
  if (total === 0) return "No candidate could be measured: the widths of the letters are unknown.";
  const count = fits.filter((fit) => fit.fits).length;
  const tally = `${count} of ${total} ${total === 1 ? "candidate" : "candidates"} ${count === 1 || total === 1 ? "fits" : "fit"}`;
  return [
    count === 0 ? `${tally}.` : `${tally}, so it gives away ${Math.log2(total / count).toFixed(1)} bits.`,
    fits.some((fit) => fit.approximate) && "That is approximate: the file lacks some letters of the font.",
    total < fits.length && `${fits.length - total} more could not be measured.`,
  ]
    .filter(Boolean)
    .join(" ");
}
