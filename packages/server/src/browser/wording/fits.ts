// What a gap's width says about the names that the user tries.
import type { MeasuredGap } from "@redact-audit/runtime/jobs/widths";
import { verbFor } from "./plain.ts";

type Fit = MeasuredGap["candidates"][number];

export const points = (length: number): string => `${length.toFixed(1)} pt`;

const UNMEASURABLE: Partial<Record<MeasuredGap["kind"], string>> = {
  long: "it takes a whole line or a long passage, and too many phrases would fit",
  loose: "nothing shows exactly where the removed words began and ended",
  unread: "this scanned page has too many redactions to measure each one",
};

/** Undefined if names can be tested against the gap. */
export function whyUnmeasurable({ kind, font }: MeasuredGap): string | undefined {
  const cause = UNMEASURABLE[kind] ?? (font === undefined && "there is no text beside it to show the font");
  return cause ? `This gap cannot be measured, because ${cause}.` : undefined;
}

export const describeGap = ({ kind }: MeasuredGap): string =>
  kind === "fixed-width"
    ? "All letters in this font are equally wide, so the gap shows only how many there were."
    : "The words are gone, but anyone can test which words would fit the gap.";

export function describeFit(
  { fits, approximate, capitals, width, typedWidth = width }: Fit,
  gap: MeasuredGap,
): string {
  if (fits) return `${approximate ? "May fit" : "Fits"} ${capitals ? "only in capitals" : "as typed"}`;
  if (typedWidth === undefined) return "Not measured: the font lacks its letters";
  const excess = typedWidth - gap.width;
  return `${points(Math.abs(excess))} too ${excess > 0 ? "wide" : "narrow"}`;
}

export function conclusionOf({ candidates }: MeasuredGap): string {
  const total = candidates.length;
  const fitting = candidates.filter(({ fits }) => fits);
  const count = fitting.length;
  const unmeasured = candidates.filter(({ width }) => width === undefined).length;
  if (unmeasured === total)
    return "No name could be measured, because the widths of this font's letters are unknown.";
  const rest = unmeasured > 0 ? ` ${unmeasured} could not be measured.` : "";
  if (count === 0)
    return (total === 1 ? "Your name does not fit." : `None of your ${total} names fits.`) + rest;
  const how = fitting.every(({ capitals }) => capitals) ? " in capitals" : "";
  if (total === 1) return `Your name fits${how}, so a reader who suspects it could confirm it.`;
  if (count === total) return `All ${total} of your names fit${how}, so the width does not tell them apart.`;
  const outcome = count === 1 ? "guess it" : "rule out the others";
  return `${count} of your ${total} names ${verbFor(count, "fits", "fit")}${how}, so a reader could ${outcome}.${rest}`;
}
