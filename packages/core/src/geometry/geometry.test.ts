import fc from "fast-check";
import { expect, test } from "vitest";
import { area, containsPoint, grow, intersection, overlaps, shareIn, union } from "./box.ts";
import { BoxIndex } from "./box-index.ts";
import { multiply, transformBox } from "./matrix.ts";
import { areaOf, boundsOf, fillsPoint, isUprightRectangle, lengthIn, outlineOf } from "./outline.ts";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 200 });
const place = fc.integer({ min: -300, max: 300 });
const side = fc.integer({ min: 1, max: 300 });
const box = fc.tuple(place, place, side, side).map(([x, y, w, h]) => [x, y, x + w, y + h]);
const factor = fc.integer({ min: -4, max: 4 });
const matrix = fc.tuple(factor, factor, factor, factor, place, place);
const apply = (m, x, y) => [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];

test("a union holds both boxes, and boxes overlap just when they share some area", () =>
  holds(box, box, (a, b) => {
    expect([shareIn(a, union(a, b)), shareIn(b, union(a, b))]).toEqual([1, 1]);
    expect(overlaps(a, b)).toBe(area(intersection(a, b)) > 0);
  }));

test("a transformed box is the bounds of its transformed corners", () =>
  holds(box, matrix, matrix, ([x0, y0, x1, y1], first, second) => {
    const corners = [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ].flatMap(([x, y]) => apply(second, ...apply(first, x, y)));
    const noNegativeZero = (values) => values.map((value) => value + 0);
    expect(noNegativeZero(transformBox([x0, y0, x1, y1], multiply(first, second)))).toEqual(
      noNegativeZero(boundsOf([corners])),
    );
  }));

test("a box's outline is an upright rectangle of its area, and fills the points in it", () =>
  holds(box, place, place, (b, x, y) => {
    expect(isUprightRectangle(outlineOf(b))).toBe(true);
    expect(isUprightRectangle(outlineOf(b).with(2, b[2] + 1))).toBe(false);
    expect(areaOf(outlineOf(b))).toBe(area(b));
    expect(fillsPoint([outlineOf(b)], false, x + 0.5, y + 0.5)).toBe(containsPoint(b, x + 0.5, y + 0.5));
  }));

test("a rectangle within another is a hole by the even-odd rule only", () =>
  holds(box, (b) => {
    const frame = [outlineOf(grow(b, 5)), outlineOf(b)];
    expect([true, false].map((evenOdd) => fillsPoint(frame, evenOdd, b[0] + 0.5, b[1] + 0.5))).toEqual([
      false,
      true,
    ]);
  }));

test("the length of a segment in a box agrees with walking along it", () =>
  holds(fc.tuple(place, place, place, place), box, ([x0, y0, x1, y1], b) => {
    const steps = Array.from({ length: 1000 }, (_, i) => (i + 0.5) / 1000);
    const inside = steps.filter((t) => containsPoint(b, x0 + t * (x1 - x0), y0 + t * (y1 - y0))).length;
    expect(
      Math.abs(lengthIn([x0, y0, x1, y1], b) - (inside / 1000) * Math.hypot(x1 - x0, y1 - y0)),
    ).toBeLessThan(2);
  }));

test("the index finds what a search of every item finds", () =>
  holds(fc.array(box, { maxLength: 80, size: "max" }), box, (boxes, region) => {
    const items = boxes.map((bbox, id) => ({ bbox, id }));
    const found = new BoxIndex(items).near(region).sort((a, b) => a.id - b.id);
    expect(found).toEqual(items.filter(({ bbox }) => overlaps(grow(bbox, 0.5), region)));
  }));
