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

/** A last group of four, and one or two digits more. */
const OVERLONG_GROUP = /(-\d\d(?:\d\d)?-\d{4})(\d\d?)(?!\d)/g;
/** A footnote's number is set at most this large, beside its line. */
const SUPERSCRIPT = 0.8;

/** The text with a mark that is no digit for each footnote's number that runs on from a number. */
function withoutFootnotes(text: string, layout: SearchableText): string {
  const heightAt = (at: number): number => boxes.height(layout.span(at, at + 1).bbox);
  return text.replace(OVERLONG_GROUP, (whole, groups, digits, at) =>
    heightAt(at + groups.length) <= SUPERSCRIPT * heightAt(at + 1)
      ? groups + "*".repeat(digits.length)
      : whole,
  );
}

function identifiersIn({ text: written, label, layout }: Passage, kinds: Rules): Identifier[] {
  if (!layout) return findIdentifiers(written, { kinds, label });
  const text = withoutFootnotes(written, layout);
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
