// The line around a gap, as a row of words, gaps and bars, in a frame where writing runs to the right.
import { isSpace } from "@redact-audit/analysis/text/characters";
import { BODY_BAND, glyphBox, paintOf, sizeOf } from "@redact-audit/analysis/text/glyph-box";
import type { Cover } from "@redact-audit/core/api/concealment";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, grow, height, overlaps, width } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { PageContent } from "@redact-audit/core/model/content";
import type { MeasuredGap } from "../model/gaps.ts";

// In ems.
/** Letters farther apart than this are in two words. */
export const WORD_BREAK = 0.14;
/** A wider space separates columns or cells, unless the line's own word spaces are nearly as wide. */
const GUTTER = 0.9;
/** In word spaces: two may follow a period. */
const LONGEST_PAUSE = 2.5;
/** A taller patch is a background, not a bar. */
const TALLEST_BAR = 2.2;

/** A word, a gap or a bar with no measured gap. */
export interface Token {
  from: number;
  to: number;
  /** A word's glyphs, or a bar's label. */
  glyphs: number[];
  bars: Cover[];
  gap?: MeasuredGap;
}

export interface GapLine {
  /** From the page to the line's frame. */
  toLine: Matrix;
  em: number;
  top: number;
  bottom: number;
  tokens: Token[];
  /** The space glyphs, each with its left end and its width. */
  spaces: { id: number; from: number; advance: number }[];
  /** Where the next column starts, and where the one before ends. */
  next: number;
  previous: number;
}

/** The frame of the letter nearest to a gap. The detector measures only text that is upright or turned by quarters. */
function frameAt(
  page: Page,
  content: PageContent,
  { bbox }: MeasuredGap,
): Pick<GapLine, "toLine" | "em"> | undefined {
  const thickness = Math.min(width(bbox), height(bbox));
  const distanceOf = (id: number): number => {
    const [x0, y0, x1, y1] = glyphBox(content, id, BODY_BAND);
    return Math.hypot(x0 + x1 - bbox[0] - bbox[2], y0 + y1 - bbox[1] - bbox[3]);
  };
  const reaches = [grow(bbox, 2 * thickness, 0), grow(bbox, 0, 2 * thickness)];
  const beside = reaches.flatMap((reach, axis) =>
    page
      .textIn(reach)
      .flatMap(({ glyphs }) => glyphs)
      .filter(
        (id) => Math.abs(paintOf(content, id).matrix[axis]) > Math.abs(paintOf(content, id).matrix[1 - axis]),
      )
      .filter((id) => !overlaps(glyphBox(content, id, BODY_BAND), grow(bbox, -1))),
  );
  const [nearest] = beside.sort((a, b) => distanceOf(a) - distanceOf(b));
  if (nearest === undefined) return undefined;
  const paint = paintOf(content, nearest);
  const [cos, sin] = paint.matrix.map((part) =>
    Math.round(part / Math.hypot(paint.matrix[0], paint.matrix[1])),
  );
  return { toLine: [cos, -sin, sin, cos, 0, 0], em: sizeOf(paint) };
}

/** `gaps` are all of the page's. */
export function lineAround(
  page: Page,
  content: PageContent,
  gap: MeasuredGap,
  gaps: readonly MeasuredGap[],
): GapLine | undefined {
  const frame = frameAt(page, content, gap);
  if (!frame) return undefined;
  const { toLine, em } = frame;
  const [, top, , bottom] = transformBox(gap.bbox, toLine);
  const isLevel = (box: Box): boolean => box[1] + box[3] > 2 * top && box[1] + box[3] < 2 * bottom;
  const holders: Token[] = gaps.flatMap((each) => {
    const box = transformBox(each.bbox, toLine);
    return isLevel(box) ? { from: box[0], to: box[2], glyphs: [], bars: [], gap: each } : [];
  });
  const holderOf = ([x0, , x1]: Box) =>
    holders.find(({ from, to }) => x0 + x1 > 2 * from && x0 + x1 < 2 * to);
  const letters: { id: number; box: Box }[] = [];
  const spaces: GapLine["spaces"] = [];
  for (let id = 0; id < content.glyphs.count; id++) {
    const box = transformBox(glyphBox(content, id, BODY_BAND), toLine);
    if (!isLevel(box)) continue;
    const { matrix, annotation } = paintOf(content, id);
    // A watermark or a stamp may cross the line.
    const [along, across] = transformBox([matrix[0], matrix[1], matrix[0], matrix[1]], toLine);
    if (annotation !== undefined || Math.abs(across) > along / 100) continue;
    const [from] = transformBox(
      [content.glyphs.x[id], content.glyphs.y[id], content.glyphs.x[id], content.glyphs.y[id]],
      toLine,
    );
    const advance = content.glyphs.advance[id] * along;
    if (isSpace(content.glyphs.code[id])) spaces.push({ id, from, advance });
    else letters.push({ id, box: [from, box[1], from + advance, box[3]] });
  }
  for (const cover of page.covers()) {
    const box = transformBox(cover.bbox, toLine);
    if (!isLevel(box) || height(box) > TALLEST_BAR * em) continue;
    const isUnderText = letters.some(
      (letter) => !holderOf(letter.box) && overlaps(grow(box, -em / 4, 0), letter.box),
    );
    const holder = holderOf(box);
    // A patch that holds both words and a gap is their background, such as a heading's dark band.
    const holdsGap = holders.some(
      ({ gap, from, to }) => gap && from + to > 2 * box[0] && from + to < 2 * box[2],
    );
    if (isUnderText && holdsGap) continue;
    if (holder && !isUnderText) holder.bars.push(cover);
    else if (!isUnderText || cover.label)
      holders.push({ from: box[0], to: box[2], glyphs: [], bars: [cover] });
  }
  const words: Token[] = [];
  for (const { id, box } of letters.sort((a, b) => a.box[0] - b.box[0])) {
    const last = words.at(-1);
    const holder = holderOf(box);
    if (holder) holder.glyphs.push(id);
    else if (last && box[0] - last.to <= WORD_BREAK * em + Math.max(0, gap.letterSpacing)) {
      last.glyphs.push(id);
      last.to = Math.max(last.to, box[2]);
    } else words.push({ from: box[0], to: box[2], glyphs: [id], bars: [] });
  }
  const all = [...words, ...holders].sort((a, b) => a.from - b.from);
  const gutter = Math.max(GUTTER * em, LONGEST_PAUSE * gap.wordSpace);
  let first = all.findIndex((token) => token.gap === gap);
  let last = first;
  while (first > 0 && all[first].from - all[first - 1].to <= gutter) first--;
  while (last + 1 < all.length && all[last + 1].from - all[last].to <= gutter) last++;
  const [previous, next] = [all[first - 1]?.to ?? -Infinity, all[last + 1]?.from ?? Infinity];
  const [start, end] = [all[first].from - em / 2, all[last].to + em / 2];
  const own = spaces.filter(({ from }) => from >= start && from < end);
  return { toLine, em, top, bottom, tokens: all.slice(first, last + 1), spaces: own, next, previous };
}
