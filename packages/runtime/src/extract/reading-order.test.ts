import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { openDocument } from "../library/open-document.ts";

const open = (draw, page) => openDocument(buildPdf(draw, page), { config: false });
const linesOf = async (draw, options, page) =>
  (await (await open(draw, page)).text(options)).split(/[\n\f]+/).filter(Boolean);

const LEFT = [
  "The ferry left the quay at dawn",
  "with nine crates of wool and a",
  "letter for the harbour master.",
];
const RIGHT = [
  "By noon the wind had backed",
  "and the skipper put about for",
  "the lee of the nearest island.",
];
const TABLE = [
  ["Date", "Place called", "Charge"],
  ["Mar 2", "Little Willingham, Illinois", "4.10"],
  ["Mar 15", "WWW", "1,210.00"],
];

/** Sets cells a row at a time, from the last if `backwards`. */
function setRows(page, rows, xs, { top = 100, backwards = false } = {}) {
  const cells = rows.flatMap((row, at) =>
    row.map((text, column) => [text, { x: xs[column], y: top + 14 * at }]),
  );
  for (const cell of backwards ? cells.reverse() : cells) page.text(...cell);
}
const sideBySide = (left, right) => left.map((line, at) => [line, right[at]]);

/** A font whose capitals stand for Hebrew letters, from alef on. */
function hebrew(page, pdf) {
  const map =
    "1 begincodespacerange <00> <ff> endcodespacerange 2 beginbfrange <20> <39> <0020> <41> <5a> <05d0> endbfrange";
  const unicode = pdf.objects.addStream(
    "",
    `/CIDInit /ProcSet findresource begin 12 dict begin begincmap ${map} endcmap end end`,
  );
  return `${page.resource("Font", `<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode ${unicode} >>`)} 12 Tf`;
}

describe("reading order", () => {
  it.each([false, true])(
    "takes one column, then the next, whatever the order of painting (%s)",
    async (backwards) => {
      const draw = (page) => {
        page.text("Page 7", { x: 290, y: 750 });
        setRows(page, sideBySide(LEFT, RIGHT), [72, 320], { backwards });
        page.text("A title that runs across the gutter of the page", { x: 150, y: 80 });
      };
      expect(await linesOf(draw)).toEqual([
        "A title that runs across the gutter of the page",
        ...LEFT,
        ...RIGHT,
        "Page 7",
      ]);
      const { matches } = await (await open(draw)).search("wool and a letter");
      expect(matches.map(({ boxes }) => boxes.length)).toEqual([2]);
    },
  );

  it("starts with the left column when the right one starts higher", async () => {
    const draw = (page) => {
      setRows(
        page,
        RIGHT.map((line) => [line]),
        [320],
      );
      setRows(
        page,
        LEFT.map((line) => [line]),
        [72],
        { top: 128 },
      );
    };
    expect(await linesOf(draw)).toEqual([...LEFT, ...RIGHT]);
  });

  it("takes a table a row at a time", async () => {
    expect(await linesOf((page) => setRows(page, TABLE, [72, 150, 320]))).toEqual(
      TABLE.map((row) => row.join(" ")),
    );
  });

  it("keeps the line numbers of pleading paper out of the prose", async () => {
    const prose = [...LEFT, ...RIGHT, ...LEFT];
    const numbers = prose.map((_, at) => String(at + 1));
    expect(await linesOf((page) => setRows(page, sideBySide(numbers, prose), [40, 72]))).toEqual([
      ...numbers,
      ...prose,
    ]);
  });

  it.each([90, 180, 270])("is the same on a page that is turned by %i", async (angle) => {
    const draw = (page) => setRows(page, sideBySide(LEFT, RIGHT), [72, 320]);
    expect(await linesOf(draw, {}, { entries: `/Rotate ${angle}` })).toEqual([...LEFT, ...RIGHT]);
  });

  it("puts text in another direction after the rest", async () => {
    const draw = (page) => {
      page.text("Received 9 May", { state: "0 1 -1 0 40 640 Tm" });
      setRows(
        page,
        LEFT.map((line) => [line]),
        [72],
      );
    };
    expect(await linesOf(draw)).toEqual([...LEFT, "Received 9 May"]);
  });

  it("reads right-to-left text, and its cells, from the right", async () => {
    const draw = (page, pdf) => {
      const state = hebrew(page, pdf);
      page.text("HG", { x: 72, y: 90, state });
      page.text("FED 12 CBA", { x: 300, y: 90, state });
    };
    expect(await linesOf(draw)).toEqual(["אבג 12 דהו זח"]);
  });
});

describe("the text", () => {
  it("has whole words where the page has hyphenated them or set their accents apart", async () => {
    const draw = (page) => {
      page.text("The har-");
      page.text("bour master, Lee-");
      const { bbox } = page.text("Park, knew Jos");
      page.text("´", { x: bbox[2] + 1.3, y: 126 });
      page.text("e.", { x: bbox[2], y: 126 });
    };
    expect(await linesOf(draw)).toEqual(["The harbour", "master, Lee-", "Park, knew José."]);
    expect((await (await open(draw)).search("harbour master, Lee-Park, knew José")).matches).toHaveLength(1);
  });

  it("separates a footnote's number from its first word", async () => {
    const draw = (page) =>
      page.text("See the 3D plan.", { x: page.text("4", { size: 7, y: 96 }).bbox[2], y: 100 });
    expect(await linesOf(draw)).toEqual(["4 See the 3D plan."]);
  });

  it("keeps a table's columns aligned under `layout`, and its figures flush right", async () => {
    const draw = (page) => {
      setRows(
        page,
        TABLE.map((row) => row.slice(0, 2)),
        [72, 130],
      );
      for (const [at, width] of [38.68, 23.35, 46.7].entries())
        page.text(TABLE[at][2], { x: 330 - width, y: 100 + 14 * at });
    };
    const lines = await linesOf(draw, { layout: true });
    expect(lines.map((line) => line.split(/ {2,}/))).toEqual(TABLE);
    expect(new Set(lines.map((line, at) => line.indexOf(TABLE[at][1]))).size).toBe(1);
    expect(new Set(lines.map((line) => line.length)).size).toBe(1);
  });

  it("follows the region and the tolerances", async () => {
    const draw = (page) => {
      const { bbox } = page.text("over", { y: 100 });
      page.text("lap", { x: bbox[2] + 3, y: 100 });
      page.text("low", { x: 200, y: 104 });
    };
    expect(await linesOf(draw)).toEqual(["over lap low"]);
    expect(await linesOf(draw, { wordTolerance: 0.3 })).toEqual(["overlap low"]);
    expect(await linesOf(draw, { lineTolerance: 0.2 })).toEqual(["over lap", "low"]);
    expect(await linesOf(draw, { region: [96, 0, 150, 200] })).toEqual(["lap"]);
  });
});
