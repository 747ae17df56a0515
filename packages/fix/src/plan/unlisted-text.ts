import { boxOfIds } from "@redact-audit/analysis/text/glyph-box";
import type { Page } from "@redact-audit/core/api/page";
import { roundBox } from "@redact-audit/core/audit/places";
import type { PageContent } from "@redact-audit/core/model/content";
import type { Finding } from "@redact-audit/core/model/finding";
import type { PageEdit } from "../model/edits.ts";
import { type Listed, Listing } from "../model/listing.ts";

export const REMOVED_TOO = {
  detector: "fix",
  code: "removed-with-finding",
  severity: "info",
  message: "This text is removed too, because it is under the same cover, mark or bar.",
  fingerprint: "",
} as const;

/** A finding for each line on which an edit removes more text than its findings have. */
export function unlistedText(
  page: Page,
  content: PageContent,
  edit: PageEdit,
  listed: readonly Listed[],
): Finding[] {
  const isRemoved = (id: number): boolean => edit.glyphs.get(id)?.remove ?? false;
  const findingOf = (words: number[][]): Finding => ({
    ...REMOVED_TOO,
    page: page.number,
    bbox: roundBox(boxOfIds(content, words.flat(), 0)),
    text: words.map((ids) => ids.map((id) => page.glyph(id).text).join("")).join(" "),
  });
  if (edit.glyphs.size === 0) return [];
  const listing = new Listing(content, listed);
  // A letter that a finding's edge only cuts through must not count as one of the finding's own.
  const removed = page
    .lines()
    .flatMap(({ words }) => words.flatMap(({ glyphs }) => glyphs.filter(isRemoved)));
  const ordered = [
    ...removed.filter((id) => listing.surrounds(id)),
    ...removed.filter((id) => !listing.surrounds(id)),
  ];
  const unlisted = new Set(ordered.filter((id) => !listing.take(id)));
  const findings = page.lines().flatMap((line) => {
    const words = line.words
      .map(({ glyphs }) => glyphs.filter(isRemoved))
      .filter((ids) => ids.some((id) => unlisted.has(id)));
    return words.length > 0 ? findingOf(words) : [];
  });
  // A glyph that is printed over an identical one is in no line.
  const all = new Listing(content, [...listed, ...findings]);
  const rest = [...edit.glyphs.keys()].filter((id) => isRemoved(id) && !all.has(id));
  return rest.length > 0 ? [...findings, findingOf([rest])] : findings;
}
