import fc from "fast-check";
import { expect, test } from "vitest";
import { blur, fillStrokes, keepFitting, maskOf, shrink } from "./filters.ts";

const SEEDED = { seed: 19, numRuns: 60 };
const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => from + at);
const pictures = (gray) =>
  fc
    .tuple(fc.integer({ min: 1, max: 37 }), fc.integer({ min: 1, max: 12 }))
    .chain(([width, height]) =>
      fc
        .array(gray, { minLength: width * height, maxLength: width * height })
        .map((data) => ({ width, height, data: Uint8Array.from(data) })),
    );
const GRAYS = pictures(fc.integer({ min: 0, max: 255 }));
const MASKS = pictures(fc.integer({ min: 0, max: 9 }).map((value) => Number(value > 0)));
const REACH = fc.integer({ min: 0, max: 4 });
const check = (...args) => fc.assert(fc.property(...args), SEEDED);

/** A picture of the same size, made pixel by pixel. */
const mapped = (picture, grayAt) => ({
  ...picture,
  data: picture.data.map((_, at) => grayAt(at % picture.width, Math.floor(at / picture.width))),
});
/** The pixels of a rectangle, as far as it is within the picture. */
const within = ({ data, width, height }, x0, y0, x1, y1) =>
  range(Math.max(0, y0), Math.min(height - 1, y1)).flatMap((y) =>
    range(Math.max(0, x0), Math.min(width - 1, x1)).map((x) => data[y * width + x]),
  );
const fits = (mask, x, y, across, down) =>
  within(mask, x, y, x + across - 1, y + down - 1).filter(Boolean).length === across * down;

test("blur is the rounded mean across, and then down", () =>
  check(GRAYS, REACH, (picture, reach) => {
    const mean = (grays) => Math.round(grays.reduce((a, b) => a + b) / grays.length);
    const across = mapped(picture, (x, y) => mean(within(picture, x - reach, y, x + reach, y)));
    expect(blur(picture, reach)).toEqual(
      mapped(picture, (x, y) => mean(within(across, x, y - reach, x, y + reach))),
    );
  }));

test("a mask has the grays in its range, which may be fractional or reach past black and white", () => {
  const limit = fc.integer({ min: -40, max: 560 }).map((halves) => halves / 2);
  check(GRAYS, limit, limit, (picture, low, high) => {
    expect(maskOf(picture, low, high)).toEqual(picture.data.map((gray) => gray >= low && gray <= high));
    const others = picture.data.map((gray) => gray < low || gray > high);
    expect(maskOf(picture, low, high, { outside: true })).toEqual(others);
  });
});

test("shrink keeps the centers of the squares that fit", () =>
  check(MASKS, REACH, (mask, reach) => {
    const side = 2 * reach + 1;
    const expected = mapped(mask, (x, y) => fits(mask, x - reach, y - reach, side, side));
    expect(shrink(mask.data, mask.width, reach)).toEqual(expected.data);
  }));

test("keepFitting keeps each pixel of each rectangle that fits", () =>
  check(MASKS, REACH, REACH, (mask, right, below) => {
    const corners = mapped(mask, (x, y) => fits(mask, x, y, right + 1, below + 1));
    const expected = mapped(mask, (x, y) => within(corners, x - right, y - below, x, y).includes(1));
    expect(keepFitting(mask.data, mask.width, [right + 1, below + 1])).toEqual(expected.data);
  }));

test("fillStrokes takes the lightest pixel nearby, and then the darkest of those", () =>
  check(GRAYS, REACH, (inner, reach) => {
    const margin = 2 * reach;
    const [width, height] = [inner.width + 2 * margin, inner.height + 2 * margin];
    const picture = mapped(
      { width, height, data: new Uint8Array(width * height) },
      (x, y) => within(inner, x - margin, y - margin, x - margin, y - margin)[0] ?? 100,
    );
    const filtered = (from, pick) =>
      mapped(from, (x, y) => pick(...within(from, x - reach, y - reach, x + reach, y + reach)));
    expect(fillStrokes(picture, reach)).toEqual(filtered(filtered(picture, Math.max), Math.min));
  }));
