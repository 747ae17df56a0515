import { type Box, enclose } from "@redact-audit/core/geometry/box";
import type { Layout } from "../text/layout.ts";
import type { Candidate } from "./candidates.ts";

/** Fake bold and shadows print a word again within this many ems. */
export const OVERPRINT_SHIFT = 0.2;

/** Candidates that are left out of a rendering and measured together. */
export interface Group {
  candidates: Candidate[];
  /** Other prints of the same words in the same place. With one of those left, the page would look the same. */
  overprints: number[];
  bbox: Box;
}

/** Candidates in the same state that follow each other with no space or other glyph between. */
function wordsOf(candidates: readonly Candidate[], layout: Layout): Candidate[][] {
  const { from, to } = layout.cut;
  const words: Candidate[][] = [];
  let last: Candidate | undefined;
  for (const candidate of candidates) {
    const size = layout.sizeOf(candidate.id);
    const follows =
      last?.id === candidate.id - 1 &&
      last.own === candidate.own &&
      Math.abs(from[candidate.id] - to[last.id]) < OVERPRINT_SHIFT * size &&
      Math.abs(candidate.body[3] - last.body[3]) < 2 * size;
    if (follows) words[words.length - 1].push(candidate);
    else words.push([candidate]);
    last = candidate;
  }
  return words;
}

/** For each glyph of a word, its other prints. One letter may coincide by chance, so all must have one. */
export function overprintsOf(word: readonly number[], bbox: Box, layout: Layout): number[][] {
  const { x, y, code } = layout.content.glyphs;
  const pieces = layout.piecesNear(bbox);
  const all: number[][] = [];
  for (const id of word) {
    const reach = OVERPRINT_SHIFT * layout.sizeOf(id);
    const width = layout.cut.to[id] - layout.cut.from[id];
    const overprints: number[] = [];
    for (const piece of pieces) {
      for (let other = piece.first; other < piece.end; other++) {
        if (code[other] !== code[id] || other === id) continue;
        const [dx, dy] = [Math.abs(x[other] - x[id]), Math.abs(y[other] - y[id])];
        // A narrow letter's own neighbor, as in "ll", can be that close.
        const isNeighbor = Math.abs(other - id) === 1 && Math.hypot(dx, dy) >= width / 2;
        if (dx <= reach && dy <= reach && !isNeighbor) overprints.push(other);
      }
    }
    if (overprints.length === 0) return [];
    all.push(overprints);
  }
  return all;
}

/** Groups candidates by word. A word that is plainly visible in another print is dropped, and so is all but one print. */
export function groupByWord(
  candidates: readonly Candidate[],
  layout: Layout,
  layer: ReadonlySet<number>,
): Group[] {
  const byId = new Map(candidates.map((candidate) => [candidate.id, candidate]));
  const isPainted = (id: number): boolean => {
    const own = byId.get(id)?.own;
    return own !== "invisible" && own !== "transparent" && own !== "layer";
  };
  const groups: Group[] = [];
  for (const word of wordsOf(candidates, layout)) {
    const bbox = enclose(word.map((candidate) => candidate.body));
    const ids = word.map((candidate) => candidate.id);
    const overprints = overprintsOf(ids, bbox, layout);
    const [id] = ids;
    const isSeen = (overprint: number): boolean => !byId.has(overprint) && !layer.has(overprint);
    // A painted print is kept over an invisible one, and among equals the first is kept.
    const outranks = (overprint: number): boolean =>
      byId.has(overprint) && (isPainted(overprint) === isPainted(id) ? overprint < id : isPainted(overprint));
    const isDuplicate =
      overprints.length > 0 &&
      overprints.every((prints) => prints.some((overprint) => isSeen(overprint) || outranks(overprint)));
    if (!isDuplicate) groups.push({ candidates: word, overprints: overprints.flat(), bbox });
  }
  return groups;
}
