import { describe, expect, test } from "vitest";
import { contentOf, picture, rectangle, text } from "../fixtures/page.fixture.ts";
import { Layout } from "../text/layout.ts";
import { findCandidates } from "./candidates.ts";
import { findCovers } from "./covers.ts";
import { backgroundOf, visibleShare } from "./measure.ts";
import { groupByWord } from "./overprints.ts";
import { findRuns } from "./runs.ts";

const WHITE = { color: [255, 255, 255] };
const LINE = text("Paid Marlowe today");
const OVER_NAME = [125, 90, 160, 103];
const layoutOf = (...paints) => new Layout(contentOf(...paints));
const candidatesOf = (layout) => findCandidates(layout, []).candidates;

describe("candidates", () => {
  test.each([
    ["a box on top", [LINE, rectangle(OVER_NAME)], "Marlowe"],
    ["a box of the text's color behind", [rectangle(OVER_NAME), LINE], "Marlowe"],
    ["a white box behind", [rectangle(OVER_NAME, WHITE), LINE], ""],
    ["a highlight", [LINE, rectangle(OVER_NAME, { color: [255, 255, 0], blend: "Multiply" })], ""],
    ["a strike-through", [LINE, rectangle([125, 96, 160, 96.6])], ""],
    ["white text on a black box", [rectangle(OVER_NAME), text("Marlowe", 125, 100, WHITE)], ""],
    ["a clip", [{ ...LINE, clip: [0, 0, 160, 792] }], "today"],
  ])("with %s", (_, paints, expected) => {
    const layout = layoutOf(...paints);
    expect(layout.textOf(candidatesOf(layout).map(({ id }) => id))).toBe(expected);
  });

  test("white text on bare paper and text off the page need no rendering", () => {
    const found = findCandidates(
      layoutOf(text("ab", 100, 100, WHITE), text("cd", 700), text("ef", 100, 200)),
      [],
    );
    expect(Object.fromEntries(found.trivial)).toEqual({ background: [0, 1], "off-page": [2, 3] });
    expect(found.candidates).toEqual([]);
  });
});

describe("overprinted words", () => {
  const groupsOf = (...paints) => {
    const layout = layoutOf(...paints);
    return groupByWord(candidatesOf(layout), layout, new Set()).map(({ overprints }) => overprints);
  };
  const covered = [text("Ines", 125), rectangle(OVER_NAME, WHITE)];

  test("a covered word is visible if it is printed again on top", () => {
    expect(groupsOf(...covered, text("Ines", 125.3))).toEqual([]);
    expect(groupsOf(...covered, text("Inez", 125.3))).toEqual([[]]);
  });
  test("two covered prints of a word are one group", () => {
    expect(groupsOf(text("Ines", 125.3), ...covered)).toEqual([[4, 5, 6, 7]]);
  });
});

describe("covers", () => {
  const coversOf = (...paints) =>
    findCovers(layoutOf(...paints), new Set()).map(({ bbox, label }) => [bbox, label]);

  test("strips that touch are one cover, and readable text on it is its label", () => {
    const strips = [rectangle([125, 90, 160, 96]), rectangle([125, 96, 160, 103])];
    expect(coversOf(...strips, text("(b)(6)", 127, 100, WHITE))).toEqual([[OVER_NAME, "(b)(6)"]]);
    expect(coversOf(...strips, text("(b)(6)", 127))).toEqual([[OVER_NAME, ""]]);
  });
  test("a rule and a translucent box are not covers", () => {
    expect(coversOf(rectangle([72, 50, 540, 51]), rectangle(OVER_NAME, { opacity: 0.5 }))).toEqual([]);
  });
});

describe("pixels", () => {
  const BOX = [0, 0, 10, 10];
  const rgb = (...areas) => picture(10, 10, areas, 3);
  const ink = picture(10, 10, [[BOX, 0]]);

  test.each([
    ["no change", rgb([BOX, 0]), rgb([BOX, 0]), 0],
    ["half of the ink showing", rgb([[0, 0, 10, 5], 0]), rgb(), 0.5],
    ["a small change on paper", rgb([BOX, 230]), rgb(), 1],
    ["the same change on a dark background", rgb([BOX, 5]), rgb([BOX, 30]), 0],
  ])("the visible share with %s", (_, seen, without, share) => {
    expect(visibleShare(BOX, [seen, without, ink], false)).toBe(share);
  });

  test("a box is a plain background, and stripes are not", () => {
    expect(backgroundOf(BOX, rgb([BOX, 40]))).toMatchObject({ color: [40, 40, 40], clutter: 0, dark: 0 });
    const stripes = [0, 2, 4, 6, 8].map((y) => [[0, y, 10, y + 1], 0]);
    expect(backgroundOf(BOX, rgb(...stripes))).toMatchObject({ clutter: 0.5, dark: 0.5, spread: 1 });
  });
});

describe("runs", () => {
  const layout = layoutOf(LINE, rectangle(OVER_NAME));
  const without = picture(200, 110, [[OVER_NAME, 0]], 3);
  const runsOf = (visibleAt) =>
    findRuns(
      candidatesOf(layout).map((glyph, at) => ({ ...glyph, without, visible: visibleAt(at) })),
      layout,
    ).map((run) => [run.text, run.cause]);

  test("hidden glyphs under one cover are one run", () => {
    expect(runsOf(() => 0)).toEqual([["Marlowe", "box"]]);
  });
  test("a mostly visible letter is dropped from the end of a run, and kept in the middle", () => {
    expect(runsOf((at) => (at === 3 || at === 6 ? 0.7 : 0))).toEqual([["Marlow", "box"]]);
  });
  test("text with half of each letter showing is not concealed", () => {
    expect(runsOf(() => 0.5)).toEqual([]);
  });
});
