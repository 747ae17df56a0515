import { type Box, enclose } from "../geometry/box.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import type { Suspect } from "./propose.ts";

/** False bold and shadows print a word again within this many ems. */
export const TWIN_SHIFT = 0.2;

/** Suspects that are rendered away and judged together. */
export interface Group {
  suspects: Suspect[];
  /** Other prints of the same words in the same place. With one of those left, the page would look the same. */
  twins: number[];
  bbox: Box;
}

/** Suspects that follow each other with no space or other glyph between. */
function wordsOf(suspects: readonly Suspect[], layout: Layout): Suspect[][] {
  const { from, to } = layout.cut;
  const words: Suspect[][] = [];
  let last: Suspect | undefined;
  for (const suspect of suspects) {
    const size = sizeOf(paintOf(layout.content, suspect.id));
    const follows =
      last?.id === suspect.id - 1 &&
      Math.abs(from[suspect.id] - to[last.id]) < TWIN_SHIFT * size &&
      Math.abs(suspect.body[3] - last.body[3]) < 2 * size;
    if (follows) words[words.length - 1].push(suspect);
    else words.push([suspect]);
    last = suspect;
  }
  return words;
}

/** For each glyph of the word, its other prints. One letter may coincide by chance, so all must have one. */
function twinsOf(word: Suspect[], bbox: Box, layout: Layout): number[][] {
  const { x, y, code } = layout.content.glyphs;
  const pieces = layout.piecesNear(bbox);
  const all: number[][] = [];
  for (const { id } of word) {
    const reach = TWIN_SHIFT * sizeOf(paintOf(layout.content, id));
    const width = layout.cut.to[id] - layout.cut.from[id];
    const twins: number[] = [];
    for (const piece of pieces) {
      for (let other = piece.first; other < piece.end; other++) {
        if (
          code[other] !== code[id] ||
          other === id ||
          Math.abs(x[other] - x[id]) > reach ||
          Math.abs(y[other] - y[id]) > reach
        )
          continue;
        // A narrow letter's own neighbour, as in "ll", can be that close.
        if (Math.abs(other - id) > 1 || Math.hypot(x[other] - x[id], y[other] - y[id]) < width / 2)
          twins.push(other);
      }
    }
    if (twins.length === 0) return [];
    all.push(twins);
  }
  return all;
}

/** Groups suspects by word. A word that is plainly visible in another print is dropped, and so is all but one print. */
export function groupWithTwins(
  suspects: readonly Suspect[],
  layout: Layout,
  layer: ReadonlySet<number>,
): Group[] {
  const byId = new Map(suspects.map((suspect) => [suspect.id, suspect]));
  const isPainted = (id: number): boolean => {
    const own = byId.get(id)?.own;
    return own !== "invisible" && own !== "transparent" && own !== "layer";
  };
  const groups: Group[] = [];
  for (const word of wordsOf(suspects, layout)) {
    const bbox = enclose(word.map((suspect) => suspect.body));
    const twins = twinsOf(word, bbox, layout);
    const { id } = word[0];
    const isSeen = (twin: number): boolean => !byId.has(twin) && !layer.has(twin);
    // A painted print speaks for an invisible one, and among equals the first speaks for all.
    const outranks = (twin: number): boolean =>
      byId.has(twin) && (isPainted(twin) === isPainted(id) ? twin < id : isPainted(twin));
    const isSpokenFor =
      twins.length > 0 && twins.every((prints) => prints.some((twin) => isSeen(twin) || outranks(twin)));
    if (!isSpokenFor) groups.push({ suspects: word, twins: twins.flat(), bbox });
  }
  return groups;
}
