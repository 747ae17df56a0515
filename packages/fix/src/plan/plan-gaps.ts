// Plans the moves that round a page's gaps. Nothing is removed: words move, and bars change their length.
import { GAP_STEP } from "@redact-audit/analysis/definitions/dimensions";
import { boxOfIds, paintOf } from "@redact-audit/analysis/text/glyph-box";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, enclose, grow, isWithin, overlaps, width } from "@redact-audit/core/geometry/box";
import { transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf, isUprightRectangle } from "@redact-audit/core/geometry/outline";
import type { PageContent } from "@redact-audit/core/model/content";
import { type PageEdit, TOLERANCE } from "../model/edits.ts";
import type { MeasuredGap, Obstacle } from "../model/gaps.ts";
import { inverse } from "../model/outlines.ts";
import { type GapLine, lineAround, type Token } from "./gap-line.ts";
import { type Constraints, type Setting, setLine } from "./line-setting.ts";
import { emptyEdit } from "./page-edit-builder.ts";

// In points.
/** Lines whose ends are this close share a margin. Word sets them on a grid of 600 dpi. */
const ALIGNED = 0.4;
/** Printers leave this much of the paper blank. */
const PAPER_MARGIN = 18;
/** Indents are multiples of a quarter inch. */
const INDENT = 18;
// In ems.
/** The lines of a paragraph that are this near show whether it is justified. */
const NEARBY = 10;
/** A word space this close to the font's own was not stretched. */
const UNSTRETCHED = 0.02;
/** What a moved line leaves free before a border or the next column. */
const CLEARANCE = 0.2;

/** What else is on a page: each shape, picture and annotation. `paint` is absent for what cannot be resized. */
function graphicsOf({ paints, annotations }: PageContent): { bbox: Box; paint?: number; isFlat: boolean }[] {
  return [
    ...annotations.map(({ bbox }) => ({ bbox, isFlat: false })),
    ...paints.flatMap((paint, id) => {
      if (paint.kind === "text" || paint.annotation !== undefined) return [];
      if (paint.kind === "image") return { bbox: paint.bbox, isFlat: false };
      return paint.outline.map((points) => ({
        bbox: boundsOf([points]),
        ...(isUprightRectangle(points) && { paint: id }),
        isFlat: true,
      }));
    }),
  ];
}

/** What rounds the gaps of one line. */
export interface LineMove extends Required<Pick<PageEdit, "glyphs" | "resized" | "changed">> {
  /** How many gaps it rounds. */
  gaps: number;
}

export interface GapPlan {
  page: number;
  unseen: Set<number>;
  moves: LineMove[];
  /** Why each of the other gaps cannot be rounded. */
  obstacles: Obstacle[];
}

class PagePlanner {
  readonly #page: Page;
  readonly #content: PageContent;
  readonly #graphics: ReturnType<typeof graphicsOf>;
  /** The box of each line and each bar, whose ends show where the margins are. */
  readonly #rows: Box[];

  constructor(page: Page, content: PageContent, links: readonly Box[]) {
    this.#page = page;
    this.#content = content;
    this.#graphics = [...graphicsOf(content), ...links.map((bbox) => ({ bbox, isFlat: false }))];
    this.#rows = page.lines().map(({ words }) =>
      boxOfIds(
        content,
        words.flatMap(({ glyphs }) => glyphs),
        0,
      ),
    );
  }

  /** How to round the gaps of a line, or why that cannot be done. */
  round(line: GapLine, gap: MeasuredGap): Omit<LineMove, "gaps"> | Obstacle {
    const { toLine, tokens, em } = line;
    const band: Box = [tokens[0].from, line.top, tokens[tokens.length - 1].to, line.bottom];
    const others = this.#graphics
      .filter((graphic) => !tokens.some((token) => isPartOf(token, graphic)))
      .map((graphic) => ({ ...graphic, bbox: transformBox(graphic.bbox, toLine) }))
      .filter(({ bbox }) => bbox[1] < line.bottom && bbox[3] > line.top);
    const constraints = this.#constraintsOf(
      line,
      gap,
      band,
      others.map(({ bbox }) => bbox),
    );
    if (gap.letterSpacing !== 0 && constraints.justifiedTo !== undefined) return "letter-spaced";
    const labelWidth = ({ glyphs }: Token): number =>
      glyphs.length > 0
        ? width(transformBox(boxOfIds(this.#content, glyphs, 0), toLine)) + CLEARANCE * em
        : 0;
    const setting = setLine(line, constraints, labelWidth);
    if (!setting) return "no-room";
    const changes = tokens.flatMap(({ from, to, gap }, at): Box[] => {
      const place = setting.places[at];
      const stays = !gap && Math.abs(place.from - from) < 1e-3;
      return stays ? [] : [[Math.min(from, place.from), line.top, Math.max(to, place.to), line.bottom]];
    });
    const zone = enclose(changes);
    // A background or a rule that runs past the whole line is not tied to its words. A picture keeps the erased pixels.
    const isBackdrop = ({ bbox, isFlat }: (typeof others)[number]): boolean =>
      isFlat &&
      bbox[0] < Math.min(band[0], zone[0]) + TOLERANCE &&
      bbox[2] > Math.max(band[2], zone[2]) + TOLERANCE;
    if (others.some((other) => overlaps(grow(other.bbox, 0.01), zone) && !isBackdrop(other)))
      return "crowded";
    const changed = [transformBox(grow(zone, em / 2), inverse(toLine))];
    return { ...this.#move(line, setting, gap.wordSpace), changed };
  }

  #constraintsOf(line: GapLine, { wordSpace }: MeasuredGap, band: Box, graphics: Box[]): Constraints {
    const { toLine, em, spaces, tokens } = line;
    const [start, , end] = band;
    const rows = this.#rows
      .map((row) => transformBox(row, toLine))
      .filter((row) => !overlaps(grow(row, 0, -em / 3), [-Infinity, line.top, Infinity, line.bottom]));
    const near = rows.filter(
      (row) => Math.abs(row[3] - line.bottom) < NEARBY * em && row[0] < end && row[2] > start,
    );
    const flush = near.filter((row) => Math.abs(row[2] - end) < ALIGNED);
    const hasNaturalSpaces = spaces.some(({ advance }) => Math.abs(advance - wordSpace) < UNSTRETCHED * em);
    const sheet = grow(transformBox([0, 0, this.#page.width, this.#page.height], toLine), -PAPER_MARGIN);
    const indent = start - sheet[0];
    const keepsStart =
      rows.some((row) => Math.abs(row[0] - start) < ALIGNED) ||
      Math.abs(indent - Math.round(indent / INDENT) * INDENT) < ALIGNED;
    const isJustified = keepsStart && flush.length >= (hasNaturalSpaces ? 2 : 1) && tokens.length > 2;
    const clips = tokens
      .flatMap(({ glyphs, bars }) => [
        ...glyphs.map((id) => paintOf(this.#content, id)),
        ...bars.flatMap(({ paints }) => paints.map((id) => this.#content.paints[id])),
      ])
      .filter(({ clip }) => clip.every(Number.isFinite))
      .map(({ clip }) => transformBox(clip, toLine));
    const edges = [...graphics, ...clips].flatMap((box) => [box[0], box[2]]);
    // A line may run one step into the margin. Ending at the margin would show by how much it fell short.
    const margin = near.length > 0 ? Math.max(end, ...near.map((row) => row[2])) + GAP_STEP : Infinity;
    return {
      wordSpace,
      hasNaturalSpaces,
      keepsStart,
      justifiedTo: isJustified ? flush[0][2] : undefined,
      left: Math.min(start, Math.max(sheet[0], line.previous + em, ...edges.filter((x) => x <= start))),
      right: Math.min(
        margin,
        Math.max(
          end,
          Math.min(sheet[2], line.next - 2 * em, ...edges.filter((x) => x >= end)) - CLEARANCE * em,
        ),
      ),
    };
  }

  #move({ tokens, spaces, toLine }: GapLine, { places, wordSpace }: Setting, oldSpace: number) {
    const move: Pick<LineMove, "glyphs" | "resized"> = { glyphs: new Map(), resized: [] };
    const { x, y, code } = this.#content.glyphs;
    const toPage = inverse(toLine);
    const shift = (id: number, by: number): void => {
      move.glyphs.set(id, {
        x: x[id],
        y: y[id],
        code: code[id],
        remove: false,
        shift: [by * toPage[0], by * toPage[1]],
      });
    };
    tokens.forEach(({ from, to, glyphs, bars, gap }, at) => {
      const place = places[at];
      for (const id of glyphs) shift(id, (place.from - from + place.to - to) / 2);
      for (const { bbox } of bars) {
        const [x0, y0, x1, y1] = transformBox(bbox, toLine);
        const [left, right] = gap ? [place.from, place.to] : [x0 + place.from - from, x1 + place.to - to];
        move.resized.push({ from: bbox, to: transformBox([left, y0, right, y1], toPage) });
      }
    });
    for (const { id, from } of spaces) {
      const at = Math.max(
        0,
        tokens.findLastIndex((token) => token.from <= from + TOLERANCE),
      );
      const beyond = from - tokens[at].to;
      if (beyond < -TOLERANCE) shift(id, places[at].from - tokens[at].from);
      else {
        const offset = wordSpace === undefined ? beyond : Math.floor(beyond / oldSpace + 0.1) * wordSpace;
        shift(id, places[at].to + Math.max(0, offset) - from);
      }
    }
    return move;
  }
}

/** Whether a rectangle is one of a token's bars, or the outline or the older cover under one. */
const isPartOf = ({ bars }: Token, { bbox, paint }: { bbox: Box; paint?: number }): boolean =>
  paint !== undefined &&
  bars.some((bar) => isWithin(bbox, grow(bar.bbox, TOLERANCE)) && isWithin(bar.bbox, grow(bbox, TOLERANCE)));

export async function planGaps(
  page: Page,
  content: PageContent,
  gaps: readonly MeasuredGap[],
  links: readonly Box[],
): Promise<GapPlan> {
  const unseen = new Set((await page.concealed()).flatMap(({ glyphs }) => glyphs));
  const planner = new PagePlanner(page, content, links);
  const moves: LineMove[] = [];
  const obstacles: Obstacle[] = [];
  const waiting = new Set(gaps);
  for (const gap of waiting) {
    const line = lineAround(page, content, gap, gaps);
    const outcome = line ? planner.round(line, gap) : "crowded";
    const inLine = line ? line.tokens.flatMap((token) => token.gap ?? []) : [gap];
    const settled = inLine.filter((other) => waiting.delete(other));
    if (typeof outcome === "string") obstacles.push(...settled.map(() => outcome));
    else moves.push({ ...outcome, gaps: settled.length });
  }
  return { page: page.number, unseen, moves, obstacles };
}

/** The edit that makes some of a page's moves. */
export const editOfMoves = ({ page, unseen }: GapPlan, moves: readonly LineMove[]): PageEdit => ({
  ...emptyEdit(page),
  unseen,
  // The editor tells glyphs in one place apart by their order.
  glyphs: new Map(moves.flatMap(({ glyphs }) => [...glyphs]).sort(([a], [b]) => a - b)),
  resized: moves.flatMap(({ resized }) => resized),
  changed: moves.flatMap(({ changed }) => changed),
});
