import { isSpace } from "@redact-audit/analysis/text/characters";
import { paintOf } from "@redact-audit/analysis/text/glyph-box";
import type { ConcealedRun } from "@redact-audit/core/api/concealment";
import { type GlyphTable, type PageContent, UNDECODABLE } from "@redact-audit/core/model/content";
import type { Problem } from "@redact-audit/core/model/finding";
import { isLetter, type PageEdit } from "../model/edits.ts";
import { GlyphGrid } from "../model/glyph-grid.ts";
import { type Listed, Listing } from "../model/listing.ts";

/** In points: how far a glyph may move when its line is written again, or is read by another engine. */
const DRIFT = 0.25;

const NOT_REMOVED = { code: "text-not-removed", reason: "Some of the text to remove is still on the page." };
const LOST = { code: "text-lost", reason: "Other text would be lost or moved." };
const UNLISTED = { code: "text-not-listed", reason: "Text would be removed that the report does not list." };
const COVERED = { code: "text-covered", reason: "A bar would hide other text." };
const STILL_READ = { code: "text-still-readable", reason: "pdf.js can still read some of the removed text." };

/** For each glyph of `after`, the matching glyph of `before`, or -1. Glyphs that should stay match first. */
function matchGlyphs(
  before: PageContent,
  after: PageContent,
  isRemoved: (id: number) => boolean,
): Int32Array {
  const [old, now] = [before.glyphs, after.glyphs];
  const origins = new Int32Array(now.count).fill(-1);
  const taken = new Uint8Array(old.count);
  let grid: GlyphGrid | undefined;
  for (let id = 0, next = 0; id < now.count; id++) {
    const isSame = (other: number): boolean =>
      // A rebuilt font may identify a letter that the old one gave only in its glyph's name.
      (old.code[other] === now.code[id] || (old.code[other] === UNDECODABLE && !isRemoved(other))) &&
      !taken[other] &&
      Math.abs(old.x[other] - now.x[id]) <= DRIFT &&
      Math.abs(old.y[other] - now.y[id]) <= DRIFT;
    while (next < old.count && isRemoved(next)) next++;
    let origin: number | undefined = next;
    if (!isSame(origin)) {
      grid ??= new GlyphGrid(old);
      const alike = grid.near(now.x[id], now.y[id], DRIFT).filter(isSame);
      origin = alike.find((other) => !isRemoved(other)) ?? alike[0];
    }
    if (origin === undefined) continue;
    origins[id] = origin;
    taken[origin] = 1;
    next = origin + 1;
  }
  return origins;
}

/** The page with its glyphs where the edit should put them. */
function withShifts(content: PageContent, edit: PageEdit | undefined): PageContent {
  if (!edit?.resized) return content;
  const [x, y] = [content.glyphs.x.slice(), content.glyphs.y.slice()];
  for (const [id, { shift = [0, 0] }] of edit.glyphs) [x[id], y[id]] = [x[id] + shift[0], y[id] + shift[1]];
  return { ...content, glyphs: { ...content.glyphs, x, y } };
}

/** What is wrong with the text of a page's copy. `runs` are the copy's concealed runs. */
export function compareGlyphs(
  before: PageContent,
  after: PageContent,
  edit: PageEdit | undefined,
  runs: readonly ConcealedRun[],
): Problem[] {
  const isRemoved = (id: number): boolean => edit?.glyphs.get(id)?.remove ?? false;
  const origins = matchGlyphs(withShifts(before, edit), after, isRemoved);
  const stays = new Uint8Array(before.glyphs.count);
  for (const origin of origins) stays[origin] = 1;
  // A viewer redraws a comment or a field that has no appearance stream.
  const redrawn = new Set([
    ...(edit?.redacted.keys() ?? []),
    ...(edit?.dropped ?? []).map(({ index }) => index),
  ]);
  const problems = new Set<Problem>();
  for (let id = 0; id < stays.length; id++) {
    if (isRemoved(id) !== (stays[id] === 1) || isSpace(before.glyphs.code[id])) continue;
    if (isRemoved(id)) problems.add(NOT_REMOVED);
    else if (!redrawn.has(paintOf(before, id).annotation ?? -1)) problems.add(LOST);
  }
  const wasSeen = (id: number): boolean =>
    origins[id] >= 0 && !edit?.unseen.has(origins[id]) && isLetter(after.glyphs.code[id]);
  if (edit && runs.some(({ cover, glyphs }) => cover && glyphs.some(wasSeen))) problems.add(COVERED);
  return [...problems];
}

/** Reports a removed letter or digit that none of a page's findings has. */
export function checkListed(before: PageContent, edit: PageEdit, findings: readonly Listed[]): Problem[] {
  const listing = new Listing(before, findings);
  return [...edit.glyphs].every(([id, { remove }]) => !remove || listing.has(id)) ? [] : [UNLISTED];
}

/** Reports a glyph that another engine still reads where one was removed and ours reads none. */
export function compareBackends(other: GlyphTable, ours: GlyphTable, edit: PageEdit): Problem[] {
  const [theirGrid, ourGrid] = [new GlyphGrid(other), new GlyphGrid(ours)];
  for (const { x, y, code, remove } of edit.glyphs.values()) {
    if (!remove || !theirGrid.near(x, y, DRIFT).some((id) => other.code[id] === code && !isSpace(code)))
      continue;
    if (ourGrid.near(x, y, 2 * DRIFT).length === 0) return [STILL_READ];
  }
  return [];
}
