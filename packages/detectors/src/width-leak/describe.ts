import type { Fit } from "./fit.ts";
import type { Gap, GapKind } from "./gap.ts";

const INLINE: Record<Gap["measuredFrom"], string> = {
  glyphs: "A gap gives away the exact width of the text that was removed.",
  spaces: "A run of spaces gives away the approximate width of the text that was removed.",
  bar: "A bar at the start or end of a line gives away the approximate width of the text that was removed.",
  pixels: "A bar in a scan gives away the approximate width of the text that was removed.",
};

const HARMLESS: Record<Exclude<GapKind, "inline">, string> = {
  "fixed-width": "A gap is in a fixed-width font, so it tells only how many characters were removed.",
  long: "A bar takes up a whole line or a long passage, so its width tells little.",
  loose: "No text shows just where the words under a bar began and ended, so its width tells little.",
  unread: "A bar in a scan was not measured: its page has too many.",
};

export const PADDED = "A gap has a standard width, which tells nothing unless it is the text's own.";

export const UNREAD = "A scan with no text layer has more bars on a page than were measured.";

export const describeGap = ({ kind, measuredFrom }: Gap): string =>
  kind === "inline" ? INLINE[measuredFrom] : HARMLESS[kind];

/** How many candidates fit, and never which. */
export function describeFits(fits: readonly Fit[]): string {
  const total = fits.filter(({ width }) => width !== undefined).length;
  if (total === 0) return "No candidate could be measured: the widths of their letters are unknown.";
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
