// What a screen reader says in place of the words that were removed.

import type { Operand } from "@redact-audit/backends/pdf/syntax/operands";
import { type Box, containsPoint, grow } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { write } from "./content-writer.ts";

/** In points: a glyph's origin may be this far outside the box that covered it. */
const REACH = 2;
/** Render mode 3 paints nothing. */
const INVISIBLE = 3;

/** One redaction, and the words for it. */
export interface Announcement {
  bbox: Box;
  words: string;
}

/** Opens a span whose content is read and copied as `words`. */
export function readAs(words: string): string {
  const text = /^[ -~]*$/.test(words)
    ? words
    : Buffer.from(`\ufeff${words}`, "utf16le").swap16().toString("latin1");
  return write("BDC", { name: "Span" }, new Map<string, Operand>([["ActualText", text]]));
}

/** For use in a text object. Readers pass over a span with no glyph, so it has an invisible space. */
export const announce = (words: string, font: string, size: number, matrix: Matrix): string =>
  `${readAs(words)} ${write("Tf", { name: font }, size)} ${write("Tr", INVISIBLE)} ${write("Tm", ...matrix)} ( ) Tj EMC`;

/** The redactions of a page. Each is announced once: where its first glyph was, so that it is read in order. */
export class Announcements {
  readonly waiting: Set<Announcement>;
  readonly #index: BoxIndex<{ bbox: Box; announcement: Announcement }>;

  constructor(all: readonly Announcement[]) {
    this.waiting = new Set(all);
    this.#index = new BoxIndex(
      all.map((announcement) => ({ announcement, bbox: grow(announcement.bbox, REACH) })),
    );
  }

  /** The words to say for a removed glyph at this point, unless they have been said. */
  take(x: number, y: number): string | undefined {
    const here = this.#index
      .near(grow([x, y, x, y], REACH))
      .filter(({ bbox }) => containsPoint(bbox, x, y))
      .map(({ announcement }) => announcement)
      // Bars on neighboring lines may be within reach too.
      .sort((a, b) => distance(a.bbox, x, y) - distance(b.bbox, x, y));
    const [nearest] = here;
    return nearest && this.waiting.delete(nearest) ? nearest.words : undefined;
  }
}

const distance = ([x0, y0, x1, y1]: Box, x: number, y: number): number =>
  Math.hypot(Math.max(x0 - x, 0, x - x1), Math.max(y0 - y, 0, y - y1));
