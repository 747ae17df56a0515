import { BASELINE_SHIFT, PIECE_GAP, type Piece } from "./pieces.ts";

/** How far, in ems, kerning may tuck one piece under the end of another. */
const TUCK = 0.3;
/** Text piled on one spot would make the search for a piece's line quadratic. */
const OPEN_LINES = 8;

/** Pieces that share a direction and a baseline, as indexes in paint order. */
function rowsOf(pieces: readonly Piece[]): number[][] {
  const order = pieces.map((_, index) => index);
  order.sort((a, b) => pieces[a].angle - pieces[b].angle || pieces[a].across - pieces[b].across);
  const rows: number[][] = [];
  let head: Piece | undefined;
  for (const index of order) {
    const piece = pieces[index];
    if (
      head &&
      head.angle === piece.angle &&
      piece.across - head.across <= BASELINE_SHIFT * Math.min(head.size, piece.size)
    ) {
      rows[rows.length - 1].push(index);
    } else {
      rows.push([index]);
      head = piece;
    }
  }
  return rows;
}

/**
 * A piece goes on a line that it touches, whenever it was painted. Across a wide gap it only goes on
 * the line painted just before it: that keeps a table's row whole and two columns apart.
 */
function chain(pieces: readonly Piece[], row: number[], lines: number[][]): void {
  const opened = lines.length;
  row.sort((a, b) => pieces[a].from - pieces[b].from || a - b);
  for (const index of row) {
    const piece = pieces[index];
    let best: number[] | undefined;
    let bestGap = Infinity;
    for (let at = Math.max(opened, lines.length - OPEN_LINES); at < lines.length; at++) {
      const lastIndex = lines[at][lines[at].length - 1];
      const last = pieces[lastIndex];
      const gap = (piece.from - last.to) / Math.max(piece.size, last.size);
      const isNext = Math.abs(lastIndex - index) === 1;
      if (gap < -TUCK || (gap > PIECE_GAP && !isNext) || Math.abs(gap) >= bestGap) continue;
      best = lines[at];
      bestGap = Math.abs(gap);
    }
    if (best) best.push(index);
    else lines.push([index]);
  }
}

/** Joins pieces into lines. Lines come in the order of their painting, which is mostly that of reading. */
export function joinIntoLines(pieces: readonly Piece[]): Piece[][] {
  const lines: number[][] = [];
  for (const row of rowsOf(pieces)) chain(pieces, row, lines);
  return lines.sort((a, b) => a[0] - b[0]).map((line) => line.map((index) => pieces[index]));
}
