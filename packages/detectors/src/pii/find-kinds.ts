import { boxes, findIdentifiers, type Identifier, type SearchableText } from "@redact-audit/core/plugin";
import type { Match, Passage } from "../search/matcher.ts";
import { type Kind, type Rules, SUBJECTS } from "./kinds.ts";
import { Labels } from "./labels.ts";

/** In heights of a line. A typewriter's space is 0.54, so what is wider parts the cells of a tight table. */
const WIDEST_SPACE = 0.65;

/** The places in a number of the spaces that are too wide to be a number's. */
function cellGapsIn(layout: SearchableText, { text, start }: Identifier): number[] {
  return Array.from(text.matchAll(/(?<=\d\d) (?=\d\d)/g), ({ index }) => start + index).filter((at) => {
    const left = layout.span(at - 1, at);
    const right = layout.span(at + 1, at + 2);
    // OCR's boxes are those of the ink, which says little of a font's size.
    return left.glyphs.length > 0 && right.bbox[0] - left.bbox[2] > WIDEST_SPACE * boxes.height(left.bbox);
  });
}

function identifiersIn({ text, label, layout }: Passage, kinds: Rules): Identifier[] {
  if (!layout) return findIdentifiers(text, { kinds, label });
  const labels = new Labels(layout);
  const options = { kinds, labelApart: (start: number, end: number) => labels.ofRange(start, end) };
  const found = findIdentifiers(text, options);
  const gaps = new Set(found.flatMap((identifier) => cellGapsIn(layout, identifier)));
  if (gaps.size === 0) return found;
  return findIdentifiers(
    text.replace(/ /g, (space, at) => (gaps.has(at) ? "\t" : space)),
    options,
  );
}

export function findKinds(passage: Passage, kinds: Rules): Match[] {
  return identifiersIn(passage, kinds).map(({ kind, start, end }) => ({
    start,
    end,
    subject: SUBJECTS[kind as Kind],
  }));
}
