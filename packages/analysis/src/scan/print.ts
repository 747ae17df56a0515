import { type Box, height, width } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";

/** Letters that follow each other are within this ratio in height, and share this much of the lower one's. */
const LIKE_HEIGHT = 2.2;
const LEVEL = 0.6;
/** In heights of the letter. A space between words is less. */
const GAP = 1.3;
/** Even letters that have run together are no longer than this, in heights. */
const LONGEST = 10;
/** Of all marks, print has at least this share in rows. Gravel and leaves have a few by chance. */
const IN_ROWS = 0.5;

const transposed = ([x0, y0, x1, y1]: Box): Box => [y0, x0, y1, x1];

function follows(letter: Box, next: Box): boolean {
  const [low, high] = [height(letter), height(next)].sort((a, b) => a - b);
  const shared = Math.min(letter[3], next[3]) - Math.max(letter[1], next[1]);
  return next[0] > (letter[0] + letter[2]) / 2 && high <= LIKE_HEIGHT * low && shared >= LEVEL * low;
}

/** How many of the marks stand in a level row of `fewest` or more. */
function countInRows(marks: readonly Box[], fewest: number): number {
  const letters = marks
    .filter((bbox) => width(bbox) <= LONGEST * height(bbox))
    .sort((a, b) => a[0] - b[0])
    .map((bbox) => ({ bbox, row: undefined as { length: number } | undefined }));
  const index = new BoxIndex(letters);
  for (const letter of letters) {
    letter.row ??= { length: 1 };
    const { bbox } = letter;
    const [next] = index
      .near([bbox[2], bbox[1], bbox[2] + GAP * height(bbox), bbox[3]])
      .filter((other) => !other.row && follows(bbox, other.bbox))
      .sort((a, b) => a.bbox[0] - b.bbox[0]);
    if (!next) continue;
    next.row = letter.row;
    letter.row.length++;
  }
  return letters.filter(({ row }) => (row?.length ?? 0) >= fewest).length;
}

/** Which way the marks run, if they stand in rows of `fewest` letters as print does. It is far cheaper than OCR. */
export function directionOfPrint(marks: readonly Box[], fewest: number): "across" | "down" | undefined {
  const across = countInRows(marks, fewest);
  const down = countInRows(marks.map(transposed), fewest);
  if (Math.max(across, down) < Math.max(fewest, IN_ROWS * marks.length)) return undefined;
  return down > across ? "down" : "across";
}
