import { roundBox } from "../audit/ledger.ts";
import { type Box, enclose, overlaps } from "../geometry/box.ts";
import { foldText } from "../text/fold.ts";
import { byDirection, inReadingOrder } from "./columns.ts";
import type { Token } from "./fragments.ts";
import { oneLine, rangesIn, type SearchMatch } from "./match.ts";
import type { Reading } from "./read-page.ts";
import { isJoined, tokensOf } from "./rows.ts";

/** A token, and where it stands in the text that is searched. */
interface Entry {
  token: Token;
  at: number;
  line: number;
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
  rows.forEach((row, line) => {
    asWritten(tokensOf(row.fragments)).forEach((token, index, all) => {
      if (index > 0 && !isJoined(all[index - 1], token)) text += " ";
      entries.push({ token, at: text.length, line });
      text += token.word.text;
    });
    text += "\n";
  });
  return { text, entries };
}

function searchContent(reading: Reading, pattern: RegExp): SearchMatch[] {
  const { text, entries } = transcribe(reading);
  let first = 0;
  return rangesIn(text, pattern).map(([start, end]) => {
    while (entries[first].at + entries[first].token.word.text.length <= start) first++;
    const lines = new Map<number, Box[]>();
    let isConcealed = false;
    for (let index = first; entries[index]?.at < end; index++) {
      const { token, at, line } = entries[index];
      const { word, start: offset } = token;
      const [from, to] = [Math.max(0, start - at), Math.min(word.text.length, end - at)];
      if (!lines.has(line)) lines.set(line, []);
      lines
        .get(line)
        ?.push(offset === undefined ? word.bbox : reading.layout.span(offset + from, offset + to).bbox);
      isConcealed ||= word.concealed !== undefined;
    }
    const boxes = [...lines.values()].map((parts) => roundBox(enclose(parts)));
    return {
      state: isConcealed ? "concealed" : "visible",
      page: reading.page.number,
      bbox: enclose(boxes),
      ...(boxes.length > 1 && { boxes }),
      text: oneLine(text.slice(start, end)),
    };
  });
}

/** Every match in a page's content, comments and form fields, with its text. */
export function searchPage(reading: Reading, pattern: RegExp): SearchMatch[] {
  const { annotations, number } = reading.page;
  const inContent = searchContent(reading, pattern);
  const inAnnotations = annotations.flatMap(({ bbox, contents = "", field }) =>
    Object.entries({ "a comment": contents, "a form field": field?.value ?? "" }).flatMap(
      ([location, value]) => {
        // A field's value is also its appearance, which is part of the content.
        const isShown = (text: string): boolean =>
          inContent.some(
            (match) => overlaps(match.bbox ?? bbox, bbox) && foldText(match.text ?? "") === foldText(text),
          );
        return rangesIn(value, pattern)
          .map((range) => oneLine(value.slice(...range)))
          .filter((text) => !isShown(text))
          .map(
            (text): SearchMatch => ({ state: "residue", page: number, bbox: roundBox(bbox), location, text }),
          );
      },
    ),
  );
  return [...inContent, ...inAnnotations];
}
