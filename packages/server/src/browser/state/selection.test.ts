import { containsPoint } from "@redact-audit/core/geometry/box";
import fc from "fast-check";
import { expect, test } from "vitest";
import { wordsBetween } from "./selection.ts";

const LINES = [0, 20, 40].map((top) => [0, 50, 100, 150].map((left) => [left, top, left + 40, top + 12]));
const CENTERS = LINES.flat().map(([left, top]) => [left + 20, top + 6]);

test("a drag in either direction selects the words between its ends, and no others", () => {
  const word = fc.nat(CENTERS.length - 1);
  fc.assert(
    fc.property(word, word, (from, to) => {
      const boxes = wordsBetween(LINES, CENTERS[from], CENTERS[to]);
      expect(CENTERS.map((center) => boxes.some((box) => containsPoint(box, ...center)))).toEqual(
        CENTERS.map((_, at) => at >= Math.min(from, to) && at <= Math.max(from, to)),
      );
    }),
    { seed: 1 },
  );
});

test("a drag that starts far from any word selects nothing", () => {
  expect(wordsBetween(LINES, [20, 300], CENTERS[0])).toEqual([]);
  expect(wordsBetween([], [0, 0], [9, 9])).toEqual([]);
});
