import { boxes, findIdentifiers, type Identifier, type SearchableText } from "@redact-audit/analysis/plugin";
import type { Match, Passage } from "../search/matcher.ts";
import { findInCells } from "./cells.ts";
import { type Kind, possibleSsn, type Rules, SUBJECTS } from "./kinds.ts";
import { Labels } from "./labels.ts";

/** In line heights. A typewriter's space is 0.54, so a wider gap separates the cells of a tight table. */
const WIDEST_SPACE = 0.65;

/** The positions of the spaces in a number that are too wide to be part of it. */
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

/** The text, with asterisks in place of any footnote number that directly follows an identifier. */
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

const POSSIBLE_SSN = "A number that has another label, but the form of a Social Security number,";

export const findKinds = (passage: Passage, kinds: Rules): Match[] =>
  findInCells(passage, (part) => matchesIn(part, kinds));

function matchesIn(passage: Passage, kinds: Rules): Match[] {
  const found = identifiersIn(passage, kinds);
  return found.map(({ kind, start, end }) =>
    kind === possibleSsn.kind
      ? { start, end, code: kind, subject: POSSIBLE_SSN, severity: "warning" }
      : { start, end, code: kind, subject: SUBJECTS[kind as Kind] },
  );
}
