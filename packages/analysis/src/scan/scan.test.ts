import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { picture } from "../fixtures/page.fixture.ts";
import { findBars } from "./bars.ts";
import { findComponents } from "./connected-components.ts";
import { Levels } from "./levels.ts";
import { findMarks } from "./marks.ts";
import { directionOfPrint } from "./print.ts";
import { crop, turn } from "./raster.ts";

const BAR = [40, 50, 140, 64];
const barsIn = (...areas) => findBars(picture(200, 200, areas));
const letters = (count) => Array.from({ length: count }, (_, at) => [40 + 6 * at, 50, 42 + 6 * at, 58]);

describe("bars", () => {
  test("a black or gray bar is found, with its box and brightness", () => {
    expect(barsIn([BAR, 0])).toEqual([{ bbox: BAR, brightness: 0, plain: true }]);
    expect(barsIn([BAR, 120])).toEqual([{ bbox: BAR, brightness: 120, plain: true }]);
  });
  test("a label that splits a bar leaves one bar, which is not plain", () => {
    expect(barsIn([BAR, 0], [[88, 50, 89, 64], 255], [[92, 50, 93, 64], 255])).toEqual([
      { bbox: BAR, brightness: 0, plain: false },
    ]);
  });
  test.each([
    ["light shading", [[BAR, 200]]],
    ["a rule", [[[40, 50, 140, 53], 0]]],
    ["a bullet", [[[40, 50, 47, 57], 0]]],
    ["a scanner's border", [[[0, 0, 8, 200], 0]]],
    ["print", letters(10).map((box) => [box, 0])],
  ])("%s is not a bar", (_, areas) => expect(barsIn(...areas)).toEqual([]));
});

describe("marks", () => {
  const marksIn = (...areas) => findMarks(picture(200, 100, areas), [30, 44, 150, 68], 1).boxes;

  test("letters are marks, on paper or on a dark background", () => {
    expect(marksIn(...letters(4).map((box) => [box, 0]))).toEqual(letters(4));
    expect(marksIn([[0, 0, 200, 100], 20], ...letters(4).map((box) => [box, 255]))).toEqual(letters(4));
  });
  test("rules, specks, punched holes and show-through are not", () => {
    const areas = [
      [[30, 64, 150, 65], 0],
      [[100, 50, 101, 51], 0],
      [[120, 48, 130, 58], 0],
      [letters(1)[0], 235],
    ];
    expect(marksIn(...areas)).toEqual([]);
  });
  test("marks in a row are print, and scattered ones are not", () => {
    expect(directionOfPrint(letters(5), 4)).toBe("across");
    expect(
      directionOfPrint(
        letters(5).map(([x0, y0, x1, y1]) => [y0, x0, y1, x1]),
        4,
      ),
    ).toBe("down");
    expect(
      directionOfPrint(
        letters(5).map(([x0, y0, x1, y1], at) => [x0, y0 + 20 * at, x1, y1 + 20 * at]),
        4,
      ),
    ).toBeUndefined();
  });
});

test("levels give percentiles and shares", () => {
  const levels = new Levels(picture(10, 10, [[[0, 0, 10, 3], 20]]));
  expect([levels.at(0.3), levels.median, levels.near(25, 5), levels.between(21, 254)]).toEqual([
    20, 255, 0.3, 0,
  ]);
});

test("a crop is white beyond the picture, and a turn is clockwise", () => {
  const pixels = picture(2, 1, [[[0, 0, 1, 1], 7]]);
  expect([...crop(pixels, [-1, 0, 1, 1]).data]).toEqual([255, 7]);
  expect(turn(pixels)).toMatchObject({ width: 1, height: 2, data: Uint8Array.of(7, 255) });
});

test("connected components are the same as a flood fill finds", () => {
  const SIDE = 8;
  const fill = (mask, x, y) => {
    if (x < 0 || x >= SIDE || !mask[y * SIDE + x]) return 0;
    mask[y * SIDE + x] = 0;
    return [-1, 0, 1]
      .flatMap((dx) => [-1, 0, 1].map((dy) => fill(mask, x + dx, y + dy)))
      .reduce((a, b) => a + b, 1);
  };
  const masks = fc.array(fc.constantFrom(0, 0, 1), { minLength: SIDE ** 2, maxLength: SIDE ** 2 });
  fc.assert(
    fc.property(masks, (mask) => {
      const rest = [...mask];
      const sizes = mask.map((_, at) => fill(rest, at % SIDE, Math.floor(at / SIDE))).filter(Boolean);
      expect(findComponents(Uint8Array.from(mask), SIDE).map(({ pixels }) => pixels)).toEqual(sizes);
    }),
    { seed: 1 },
  );
});
