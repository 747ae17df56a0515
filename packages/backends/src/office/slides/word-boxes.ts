// Estimates where each word of a text box lies. A slide stores the box, and the application sets the text in it.
import { type Box, height, width } from "@redact-audit/core/geometry/box";
import { DEFAULT_SIZE, type Paragraph, type Run, type TextFrame } from "./slide.ts";

/** A word or a space. */
export interface PlacedRun extends Run {
  box: Box;
}

/** The margins that both applications leave inside a box by default, in points. */
const INSET = { x: 7.2, y: 3.6 };
/** In ems: the height of a line, and where its small letters begin and end. */
const LINE = { height: 1.2, top: 0.35, bottom: 0.95 };
/** In ems, between those of Calibri and Arial. */
const WIDTHS: [RegExp, number][] = [
  [/[ iljtfrI.,:;'!()/-]/, 0.28],
  [/[mwMW@]/, 0.82],
  [/\p{Lu}/u, 0.63],
  [/[\t\u2e80-\ud7ff]/, 1],
];
const USUAL_WIDTH = 0.52;

const sizeOf = ({ look }: Run): number => look.size ?? DEFAULT_SIZE;
const widthOf = (run: Run): number =>
  sizeOf(run) *
  [...run.text].reduce(
    (sum, letter) => sum + (WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? USUAL_WIDTH),
    0,
  );

interface Line {
  runs: Run[];
  width: number;
}

function linesOf({ runs }: Paragraph, room: number): Line[] {
  const lines: Line[] = [{ runs: [], width: 0 }];
  for (const run of runs.flatMap((whole) =>
    (whole.text.match(/\s|\S+/g) ?? []).map((text) => ({ ...whole, text })),
  )) {
    const last = lines[lines.length - 1];
    const advance = widthOf(run);
    const wraps = run.text.trim() !== "" && last.width > 0 && last.width + advance > room;
    if (wraps) lines.push({ runs: [run], width: advance });
    else {
      last.runs.push(run);
      last.width += advance;
    }
    if (run.text === "\n") lines.push({ runs: [], width: 0 });
  }
  return lines;
}

/** The words of each paragraph, with their boxes. */
export function placeWords({ paragraphs, anchor, wraps }: TextFrame, frame: Box): PlacedRun[][] {
  let y = 0;
  const placed = paragraphs.map((paragraph, index) => {
    const room = width(frame) - 2 * INSET.x - paragraph.indent;
    if (index > 0) y += paragraph.spaceBefore;
    return linesOf(paragraph, wraps ? room : Infinity).flatMap((line) => {
      const size = line.runs.reduce((largest, run) => Math.max(largest, sizeOf(run)), 0) || DEFAULT_SIZE;
      let x = frame[0] + INSET.x + paragraph.indent + (room - line.width) * paragraph.align;
      y += size * LINE.height * paragraph.spacing;
      const top = y - size * LINE.height;
      return line.runs.map((run): PlacedRun => {
        const left = x;
        x += widthOf(run);
        return { ...run, box: [left, top + size * LINE.top, x, top + size * LINE.bottom] };
      });
    });
  });
  const shift = frame[1] + INSET.y + (height(frame) - 2 * INSET.y - y) * anchor;
  return placed.map((runs) =>
    runs.map(({ box, ...run }) => ({ ...run, box: [box[0], box[1] + shift, box[2], box[3] + shift] })),
  );
}
