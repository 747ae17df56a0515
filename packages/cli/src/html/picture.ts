import type { Box } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";

export interface Drawn {
  /** The page's size, in the units of its findings' boxes. */
  width: number;
  height: number;
  /** A `data:` URL. */
  image: string;
  /** With covers lifted: the boxes whose text has no shapes to draw. */
  unshown: Box[];
}

/** A picture of a page, or a sentence on why there is none. */
export type Picture = Drawn | { missing: string };

export const boxesOf = ({ boxes, bbox }: Finding): Box[] => boxes ?? (bbox ? [bbox] : []);

/** The findings of each page in order, and under `undefined` those that have no page. */
export function byPage(findings: readonly Finding[]): Map<number | undefined, Finding[]> {
  const pages = new Map<number | undefined, Finding[]>();
  const last = Number.MAX_SAFE_INTEGER;
  for (const finding of findings.toSorted((a, b) => (a.page ?? last) - (b.page ?? last))) {
    const known = pages.get(finding.page);
    if (known) known.push(finding);
    else pages.set(finding.page, [finding]);
  }
  return pages;
}
