import { roundBox } from "@redact-audit/core/audit/places";
import { overlaps } from "@redact-audit/core/geometry/box";
import { glyphBox } from "../text/glyph-box.ts";
import { byDirection, inReadingOrder } from "./columns.ts";
import type { Token } from "./fragments.ts";
import { BOX_SIDES, type Passage, type Range, setBox } from "./passage.ts";
import type { Reading } from "./read-page.ts";
import { isJoined, tokensOf } from "./rows.ts";

/** A token, and where it stands in the text that is searched. */
interface Entry {
  token: Token;
  at: number;
}

/** A label that is printed on a bar must not come between the words of the line beneath it. */
function asWritten(tokens: Token[]): Token[] {
  const isMixed =
    tokens.some(({ word }) => word.concealed) && tokens.every(({ start }) => start !== undefined);
  return isMixed ? tokens.toSorted((a, b) => Number(a.start) - Number(b.start)) : tokens;
}

/** The page in reading order, so that a phrase is found across the end of a line in a column. */
function transcribe({ fragments, lineTolerance }: Reading): { text: string; entries: Entry[] } {
  const rows = byDirection(fragments).flatMap((part) => inReadingOrder(part, lineTolerance).flat());
  const entries: Entry[] = [];
  let text = "";
  for (const row of rows) {
    asWritten(tokensOf(row.fragments)).forEach((token, index, all) => {
      if (index > 0 && !isJoined(all[index - 1], token)) text += " ";
      entries.push({ token, at: text.length });
      text += token.word.text;
    });
    text += "\n";
  }
  return { text, entries };
}

function boxesOfText({ layout }: Reading, length: number, entries: readonly Entry[]): Int32Array {
  const boxes = new Int32Array(length * BOX_SIDES);
  for (const { token, at } of entries) {
    for (let unit = 0; unit < token.word.text.length; unit++) {
      const glyph = token.start === undefined ? undefined : layout.written.owners[token.start + unit];
      setBox(boxes, at + unit, glyph === undefined ? token.word.bbox : glyphBox(layout.content, glyph));
    }
  }
  return boxes;
}

/** Concealed words that follow each other are one stretch, so that a mask does not tell how many they are. */
function concealedStretches(entries: readonly Entry[]): Range[] {
  const stretches: Range[] = [];
  entries.forEach(({ token, at }, index) => {
    if (!token.word.concealed) return;
    const previous = entries[index - 1]?.token.word.concealed && stretches.pop();
    stretches.push([previous ? previous[0] : at, at + token.word.text.length]);
  });
  return stretches;
}

/** A page's content, comments and form fields. */
export function passagesOfPage(reading: Reading): Passage[] {
  const { annotations, number: page } = reading.page;
  const { text, entries } = transcribe(reading);
  const boxes = boxesOfText(reading, text.length, entries);
  const passages: Passage[] = [
    { state: "visible", page, text, boxes, concealed: concealedStretches(entries) },
  ];
  for (const { bbox, contents, field } of annotations) {
    for (const [location, value] of Object.entries({ "a comment": contents, "a form field": field?.value })) {
      if (!value) continue;
      const shown = entries
        .filter(({ token }) => overlaps(token.word.bbox, bbox))
        .map(({ token }) => token.word.text)
        .join(" ");
      passages.push({ state: "residue", page, bbox: roundBox(bbox), location, text: value, shown });
    }
  }
  return passages;
}
