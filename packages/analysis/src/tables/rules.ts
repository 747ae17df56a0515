import { type Box, enclose, grow, intersection } from "@redact-audit/core/geometry/box";
import { type Color, colorDistance, WHITE } from "@redact-audit/core/model/color";
import type { Paint, ShapePaint } from "@redact-audit/core/model/content";

// Distances are in points.
/** Ends and lines this close are meant to meet. HTML leaves 1.5 between the borders of two cells. */
export const JOIN = 3;
/** A filled rectangle up to this thick is a line. */
const THICKEST_RULE = 3;
/** A line may be off level by this much from end to end. */
const SLANT = 0.8;
/** Colors closer than this, out of 255, look the same. */
const SAME_COLOR = 4;
/** How far beside an edge to look for the colors that it separates. */
const BESIDE = 1.5;
/** More filled rectangles than this are a map or a picture, and comparing them all would be slow. */
const MOST_FILLS = 3000;

/** A level or upright line: where it lies, and from where to where it runs. */
export interface Rule {
  at: number;
  from: number;
  to: number;
}

export interface Rules {
  level: Rule[];
  upright: Rule[];
}

export interface Drawing extends Rules {
  /** The boxes of curves and slanted lines, of which charts and diagrams are made. */
  curves: Box[];
}

/** From the page to a frame in which the writing runs from left to right. */
export type Turn = (x: number, y: number) => [number, number];

export function turnBy(degrees: number): Turn {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return (x, y) => [x * cos + y * sin, y * cos - x * sin];
}

export function turnBox(box: Box, turn: Turn): Box {
  const [[x0, y0], [x1, y1]] = [turn(box[0], box[1]), turn(box[2], box[3])];
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** Groups items whose positions follow each other within `JOIN`. */
export function clustered<Item extends { at: number }>(items: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  for (const item of items.toSorted((a, b) => a.at - b.at)) {
    const group = groups.at(-1);
    if (group && item.at - group[0].at <= JOIN) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** Producers draw a border a cell at a time, or as dots. This makes whole lines of the pieces. */
function joined(pieces: readonly Rule[]): Rule[] {
  const rules = clustered(pieces).flatMap((group) => {
    const whole: Rule[] = [];
    for (const piece of group.sort((a, b) => a.from - b.from)) {
      const last = whole.at(-1);
      if (last && piece.from - last.to <= JOIN) last.to = Math.max(last.to, piece.to);
      else whole.push({ ...piece });
    }
    return whole;
  });
  return rules.filter(({ from, to }) => to - from > 2 * JOIN);
}

const segmentsOf = (points: readonly number[]): Box[] =>
  Array.from({ length: points.length / 2 - 1 }, (_, at) => {
    const [x0, y0, x1, y1] = points.slice(2 * at, 2 * at + 4);
    return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
  });

const thicknessOf = (box: Box): number => Math.min(box[2] - box[0], box[3] - box[1]);

function addLine(drawing: Drawing, [x0, y0, x1, y1]: Box): void {
  if (x1 - x0 >= y1 - y0) drawing.level.push({ at: (y0 + y1) / 2, from: x0, to: x1 });
  if (x1 - x0 <= y1 - y0) drawing.upright.push({ at: (x0 + x1) / 2, from: y0, to: y1 });
}

interface Fill {
  box: Box;
  color: Color;
}

/** Shading marks a boundary only where the color changes: Word shades a cell, and then each line in it again. */
function addEdgesOfFills(drawing: Drawing, fills: readonly Fill[]): void {
  const colorAt = (x: number, y: number): Color =>
    fills.findLast(({ box }) => x > box[0] && x < box[2] && y > box[1] && y < box[3])?.color ?? WHITE;
  const changes = (x: number, y: number, dx: number, dy: number): boolean =>
    colorDistance(colorAt(x - dx, y - dy), colorAt(x + dx, y + dy)) > SAME_COLOR;
  for (const { box } of fills) {
    const [x0, y0, x1, y1] = box;
    for (const at of [y0, y1])
      if (changes((x0 + x1) / 2, at, 0, BESIDE)) drawing.level.push({ at, from: x0, to: x1 });
    for (const at of [x0, x1])
      if (changes(at, (y0 + y1) / 2, BESIDE, 0)) drawing.upright.push({ at, from: y0, to: y1 });
  }
}

function addShape(
  drawing: Drawing,
  fills: Fill[],
  paint: ShapePaint,
  place: (box: Box) => Box | undefined,
): void {
  for (const points of paint.outline) {
    const segments = segmentsOf(points)
      .map(place)
      .filter((segment) => segment !== undefined);
    if (segments.length === 0) continue;
    const box = enclose(segments);
    const straight = segments.filter((segment) => thicknessOf(segment) <= SLANT);
    if (thicknessOf(box) <= THICKEST_RULE) addLine(drawing, box);
    else if (paint.kind === "stroke") for (const segment of straight) addLine(drawing, segment);
    else if (straight.length === segments.length && paint.color) fills.push({ box, color: paint.color });
    if (thicknessOf(box) > THICKEST_RULE && straight.length < segments.length) drawing.curves.push(box);
  }
}

/** The lines of a page, whether stroked, drawn as thin rectangles or pictures, or made by shading. */
export function drawingOf(paints: readonly Paint[], turn: Turn): Drawing {
  const drawing: Drawing = { level: [], upright: [], curves: [] };
  const fills: Fill[] = [];
  for (const paint of paints) {
    if (paint.kind === "text" || paint.opacity === 0 || paint.annotation !== undefined) continue;
    const place = (box: Box): Box | undefined => {
      const cut = intersection(box, grow(paint.clip, SLANT));
      return cut[0] <= cut[2] && cut[1] <= cut[3] ? turnBox(cut, turn) : undefined;
    };
    if (paint.kind !== "image") addShape(drawing, fills, paint, place);
    else if (thicknessOf(paint.bbox) <= THICKEST_RULE) addLine(drawing, turnBox(paint.bbox, turn));
  }
  if (fills.length <= MOST_FILLS) addEdgesOfFills(drawing, fills);
  return { level: joined(drawing.level), upright: joined(drawing.upright), curves: drawing.curves };
}

export const reaches = ({ from, to }: Rule, position: number): boolean =>
  position >= from - JOIN && position <= to + JOIN;

/** The sets of lines that cross or touch each other. */
export function gridsOf({ level, upright }: Rules): Rules[] {
  const unvisited = { level: new Set(level), upright: new Set(upright) };
  const take = (side: keyof Rules, rule: Rule): Rule[] =>
    [...unvisited[side]].filter(
      (other) => reaches(other, rule.at) && reaches(rule, other.at) && unvisited[side].delete(other),
    );
  const grids: Rules[] = [];
  for (const seed of unvisited.upright) {
    unvisited.upright.delete(seed);
    const grid: Rules = { level: [], upright: [seed] };
    for (const rule of grid.upright) {
      for (const crossing of take("level", rule)) {
        grid.level.push(crossing);
        grid.upright.push(...take("upright", crossing));
      }
    }
    if (grid.level.length > 0) grids.push(grid);
  }
  return grids;
}

export const boxOfRules = ({ level, upright }: Rules): Box =>
  enclose([
    ...level.map(({ at, from, to }): Box => [from, at, to, at]),
    ...upright.map(({ at, from, to }): Box => [at, from, at, to]),
  ]);
