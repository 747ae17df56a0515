import type { ConcealedRun } from "../api/concealment.ts";
import type { PageEdit } from "../mend/edits.ts";
import { isLetter } from "../mend/glyph-choice.ts";
import { GlyphGrid } from "../mend/glyph-grid.ts";
import type { GlyphTable, PageContent } from "../model/content.ts";
import { isSpace } from "../text/characters.ts";
import { paintOf } from "../text/glyph-box.ts";

/** In points: how far a glyph may move when its line is written again, or is read by another engine. */
const DRIFT = 0.25;

const STILL_THERE = "Some of the text that had to go is still there.";

/** For each glyph of `after`, the glyph of `before` that it is, or -1. One that was to stay is tried first. */
function trace(before: PageContent, after: PageContent, goes: (id: number) => boolean): Int32Array {
  const [old, now] = [before.glyphs, after.glyphs];
  const origins = new Int32Array(now.count).fill(-1);
  const taken = new Uint8Array(old.count);
  let grid: GlyphGrid | undefined;
  for (let id = 0, next = 0; id < now.count; id++) {
    const isSame = (other: number): boolean =>
      old.code[other] === now.code[id] &&
      !taken[other] &&
      Math.abs(old.x[other] - now.x[id]) <= DRIFT &&
      Math.abs(old.y[other] - now.y[id]) <= DRIFT;
    while (next < old.count && goes(next)) next++;
    let origin: number | undefined = next;
    if (!isSame(origin)) {
      grid ??= new GlyphGrid(old);
      const alike = grid.near(now.x[id], now.y[id], DRIFT).filter(isSame);
      origin = alike.find((other) => !goes(other)) ?? alike[0];
    }
    if (origin === undefined) continue;
    origins[id] = origin;
    taken[origin] = 1;
    next = origin + 1;
  }
  return origins;
}

/** What is wrong with the text of a page's copy. `runs` are the copy's concealed runs. */
export function compareGlyphs(
  before: PageContent,
  after: PageContent,
  edit: PageEdit | undefined,
  runs: readonly ConcealedRun[],
): string[] {
  const goes = (id: number): boolean => edit?.glyphs.get(id)?.remove ?? false;
  const origins = trace(before, after, goes);
  const stays = new Uint8Array(before.glyphs.count);
  for (const origin of origins) stays[origin] = 1;
  // A viewer draws a comment or a field afresh when it has no appearance of its own.
  const redrawn = new Set([
    ...(edit?.struck.keys() ?? []),
    ...(edit?.dropped ?? []).map(({ index }) => index),
  ]);
  const faults = new Set<string>();
  for (let id = 0; id < stays.length; id++) {
    if (goes(id) !== (stays[id] === 1) || isSpace(before.glyphs.code[id])) continue;
    if (goes(id)) faults.add(STILL_THERE);
    else if (!redrawn.has(paintOf(before, id).annotation ?? -1))
      faults.add("Other text would be lost or moved.");
  }
  const wasSeen = (id: number): boolean =>
    origins[id] >= 0 && !edit?.unseen.has(origins[id]) && isLetter(after.glyphs.code[id]);
  if (edit && runs.some(({ cover, glyphs }) => cover && glyphs.some(wasSeen)))
    faults.add("A bar would hide other text.");
  return [...faults];
}

/** Whether another engine's reading of the copy has a glyph where one was removed, and ours has none. */
export function secondOpinion(other: GlyphTable, ours: GlyphTable, edit: PageEdit): string[] {
  const [theirGrid, ourGrid] = [new GlyphGrid(other), new GlyphGrid(ours)];
  for (const { x, y, code, remove } of edit.glyphs.values()) {
    if (!remove || !theirGrid.near(x, y, DRIFT).some((id) => other.code[id] === code && !isSpace(code)))
      continue;
    if (ourGrid.near(x, y, 2 * DRIFT).length === 0)
      return ["The other backend still reads some of the text that had to go."];
  }
  return [];
}
