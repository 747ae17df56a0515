import { GAP_STEP } from "@redact-audit/analysis/definitions/dimensions";
import { audit } from "@redact-audit/cli";
import { SECRET } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { fixOne, objectsOf, textOf, withPage } from "./fix.fixture.ts";

/** Two names that differ in width by less than a step. */
const NAMES = ["Marisol Quintero", "Marisol Quintana"];
const sentence = (name) => `The witness, ${name}, saw the van leave the yard.`;
const round = (pdf, options) => fixOne(pdf, { patterns: ["Marisol \\w+"], roundGaps: true, ...options });

const contentOf = (bytes) =>
  objectsOf(bytes)
    .map(({ stream }) => stream.toString("latin1"))
    .filter((stream) => stream.includes("BT"))
    .join("\n");

/** Every number in the content, to a hundredth of a point. */
const numbersIn = (bytes) =>
  contentOf(bytes)
    .replace(/<[\da-f]*>/g, "")
    .match(/-?\d*\.?\d+/g)
    .map((number) => Number(number).toFixed(2));

const barsOf = (bytes) =>
  withPage(bytes, ({ content }) =>
    content.paints.flatMap(({ kind, bbox }) => (kind === "fill" ? [bbox] : [])),
  );

/** Three lines that Tw stretches to one width, as a word processor does. */
function justified(name) {
  const lines = [
    "Counsel conferred by telephone before the motion was filed",
    sentence(name),
    "Nothing in the later letters suggests any other payment was",
  ];
  const boxes = new Map();
  buildPdf((page) => {
    for (const line of lines) boxes.set(line, page.text(line).find(line));
  });
  return buildPdf((page) => {
    for (const [line, bbox] of boxes) {
      const stretch = (340 - (bbox[2] - bbox[0])) / (line.split(" ").length - 1);
      page.text(line, { y: 100 + 15 * lines.indexOf(line), state: `${stretch.toFixed(4)} Tw` });
    }
  });
}

describe("rounding gaps", () => {
  it.each([
    ["a ragged line", (name) => buildPdf((page) => page.text(sentence(name)))],
    ["a rotated page", (name) => buildPdf((page) => page.text(sentence(name)), { entries: "/Rotate 270" })],
    ["a box that was there", (name) => buildPdf((page) => page.box(page.text(sentence(name)).find(name)))],
    ["a justified line", justified],
  ])("leaves no trace of the width in %s", async (_, build) => {
    const [plain, first, second] = [
      await round(build(NAMES[0]), { roundGaps: false }),
      ...(await Promise.all(NAMES.map((name) => round(build(name))))),
    ];
    expect(plain.gaps).toMatchObject([{ code: "exact-gap" }]);
    expect(first).toMatchObject({ problems: [], gaps: [] });
    expect(first.notices).toContain(
      "Rounded 1 gap to a multiple of 5 mm, so that the width does not give away the removed words.",
    );
    expect((await audit(first.bytes, { config: false })).files[0].findings).toEqual([]);
    expect(await textOf(first.bytes)).toBe(await textOf(plain.bytes));
    const [[x0, y0, x1, y1]] = await barsOf(first.bytes);
    const steps = Math.max(x1 - x0, y1 - y0) / GAP_STEP;
    expect(steps).toBeCloseTo(Math.round(steps), 3);
    expect(numbersIn(first.bytes)).toEqual(numbersIn(second.bytes));
  });

  it("rounds a gap on a dark band, and leaves the band as it is", async () => {
    const band = [60, 188.5, 560, 203];
    const pdf = buildPdf((page) => {
      page.text(sentence(SECRET), { y: 100 });
      page.box(band, { color: [17, 34, 68] });
      page.text(sentence(SECRET), { y: 200, state: "1 g" });
    });
    const file = await round(pdf);
    expect(file).toMatchObject({ problems: [], gaps: [] });
    expect(file.notices).toContain(
      "Rounded 2 gaps to a multiple of 5 mm, so that the width does not give away the removed words.",
    );
    const [kept, ...bars] = await barsOf(file.bytes);
    expect(kept).toEqual(band);
    expect(bars).toHaveLength(2);
    for (const [x0, , x1] of bars)
      expect((x1 - x0) / GAP_STEP).toBeCloseTo(Math.round((x1 - x0) / GAP_STEP), 3);
  });

  it("rounds down where a border leaves no room", async () => {
    const build = (hasBorder) =>
      buildPdf((page) => {
        const [, top, end, bottom] = page.text(sentence(SECRET)).find("yard.");
        if (hasBorder) page.box([end + 1, top - 20, end + 1.5, bottom + 20]);
      });
    const widths = [];
    for (const hasBorder of [false, true]) {
      const [x0, , x1] = (await barsOf((await round(build(hasBorder))).bytes)).at(-1);
      widths.push(x1 - x0);
    }
    expect(widths[0] - widths[1]).toBeCloseTo(GAP_STEP, 2);
  });

  it("leaves the next column where it is", async () => {
    const pdf = buildPdf((page) => {
      const [, , end] = page.text(sentence(SECRET), { y: 100 }).find("yard.");
      page.text("Zones are listed here.", { x: end + 14, y: 100 });
    });
    const startOf = (bytes) =>
      withPage(bytes, ({ content: { glyphs } }) => glyphs.x[glyphs.code.indexOf(90)]);
    const file = await round(pdf);
    expect(file.gaps).toEqual([]);
    expect(await startOf(file.bytes)).toBeCloseTo(await startOf(pdf), 2);
  });

  it("rounds the other lines of a page on which one line fails verification", async () => {
    const pdf = buildPdf((first, document) => {
      for (const page of [first, document.addPage()])
        for (const y of [100, 200, 300]) page.text(sentence(SECRET), { y });
      const [, top, end, bottom] = first.text(`${sentence(SECRET)} I I I`, { y: 400 }).find("I I I");
      // A hook that passes below the line, and rises just after it. The moved words would end under it.
      const corners = [
        [40, bottom + 6],
        [end + 0.5, bottom + 6],
        [end + 0.5, top - 3],
        [500, top - 3],
        [500, bottom + 8],
        [40, bottom + 8],
      ];
      first.raw(`${corners.map(([x, y], at) => `${x} ${first.height - y} ${at ? "l" : "m"}`).join(" ")} f`);
    });
    const file = await round(pdf);
    expect(file).toMatchObject({ status: "mended", gaps: [{ page: 1 }] });
    expect(file.notices.filter((notice) => /round/i.test(notice))).toEqual([
      "Rounded 6 gaps to a multiple of 5 mm, so that the width does not give away the removed words.",
      "Could not round 1 gap on page 1, because the page failed verification with that line moved.",
    ]);
  });

  it("names a gap that it cannot round, and leaves its line alone", async () => {
    const pdf = buildPdf((page) =>
      page.annotation("Link", page.text(sentence(SECRET)).find("the van"), "/Border [0 0 0]"),
    );
    const file = await round(pdf);
    expect(file).toMatchObject({ status: "mended", gaps: [{ code: "exact-gap", page: 1 }] });
    expect(file.notices.join()).toContain(
      "Could not round 1 gap on page 1, because the line has an underline, a link",
    );
  });
});
