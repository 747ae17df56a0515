import { expect, test } from "vitest";
import { findHoles } from "./mask-holes.ts";

const holesOf = (isTransparent) => findHoles(300, 300, (x, y) => isTransparent(x - 150, y - 150)).length;

test("a large round opening is a picture frame, and a small one or a large rectangle was erased", () => {
  expect(holesOf((x, y) => Math.hypot(x, y) < 120)).toBe(0);
  expect(holesOf((x, y) => Math.hypot(x, y) < 40)).toBe(1);
  expect(holesOf((x, y) => Math.max(Math.abs(x), Math.abs(y)) < 110)).toBe(1);
});
