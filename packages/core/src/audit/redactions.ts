import { groupBy } from "../collections/group-by.ts";
import { type Box, shareIn } from "../geometry/box.ts";
import type { Finding, Redaction } from "../model/finding.ts";
import type { DocumentText } from "../model/stores.ts";

/** What a page or a text shows of a redaction, before anything is known of whether it holds. */
export type RedactionMark = Omit<Redaction, "holds">;

type Place = Pick<Finding, "page" | "bbox" | "location">;

/** Boxes on neighboring lines touch, so a small overlap does not make two places one. */
const SAME_PLACE = 0.4;

export const coincide = (a: Box, b: Box): boolean => Math.max(shareIn(a, b), shareIn(b, a)) >= SAME_PLACE;

export const isAt = (a: Place, b: Place): boolean =>
  !!a.bbox && !!b.bbox && a.page === b.page && coincide(a.bbox, b.bbox);

/** Marks as failed each redaction that has one of the errors at its place. */
export function withFailures(redactions: readonly Redaction[], errors: readonly Place[]): Redaction[] {
  return redactions.map((redaction) =>
    redaction.holds && errors.some((error) => isAt(error, redaction))
      ? { ...redaction, holds: false }
      : redaction,
  );
}

/**
 * In a file with no pages, adds the hidden texts that have an error and look redacted. One that stands behind a typed
 * marker fails that marker.
 */
export function withFailedTexts(
  redactions: readonly Redaction[],
  failed: readonly DocumentText[],
): Redaction[] {
  const all = redactions.map((redaction) => ({ ...redaction }));
  const holding = groupBy(all, ({ location }) => location);
  for (const { location, hidden } of failed) {
    const marker = hidden?.replacement && holding.get(location)?.shift();
    if (marker) marker.holds = false;
    else if (hidden?.replacement || hidden?.cause === "blacked-out" || hidden?.cause === "covered")
      all.push({ location, holds: false });
  }
  return all;
}

/** Concealed content where no mark shows, as under a white box, is a redaction too, and a failed one. */
export function redactionsFrom(marks: readonly RedactionMark[], concealed: readonly Place[]): Redaction[] {
  const redactions = marks.map((mark) => ({ ...mark, holds: true }));
  for (const place of concealed) {
    if (!redactions.some((redaction) => isAt(place, redaction))) redactions.push({ ...place, holds: false });
  }
  return withFailures(redactions, concealed);
}
