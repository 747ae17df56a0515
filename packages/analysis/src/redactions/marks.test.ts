import { expect, test } from "vitest";
import { pageOf } from "../fixtures/page.fixture.ts";
import { PageView } from "../views/page-view.ts";
import { marksOf } from "./marks.ts";

test.each([
  ["a black bar over a name", 80, 12, 10, true],
  ["a black bar over an age", 14, 11, 10, true],
  ["a black bar on a sideways page", 12, 80, 10, true],
  ["a thin bar in a small screenshot", 40, 4, 10, true],
  ["a gray marker stroke", 90, 14, 120, true],
  ["the stem of a headline's letter", 4, 30, 4, false],
  ["a bold letter", 10, 22, 20, false],
  ["a colored icon", 30, 17, 148, false],
  ["a colored panel", 84, 63, 134, false],
])("in a scan's pixels, %s", (_, width, height, brightness, isListed) => {
  const bbox = [200, 300, 200 + width, 300 + height];
  const marks = marksOf(new PageView(1, pageOf(), {}), [{ bbox, brightness, plain: true }]);
  expect(marks).toEqual(isListed ? [{ bbox, needsCitation: false }] : []);
});
