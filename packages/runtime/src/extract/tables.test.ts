import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { openDocument } from "../library/open-document.ts";

const XS = [72, 200, 300, 400];
const ROWS = [
  ["District", "Claims", "Paid"],
  ["North shore", "141", "$88,210"],
  ["South", "", "$50,340"],
  ["East", "188", "$113,900"],
];

async function tablesOf(draw, { reveal = false, ...page } = {}) {
  const document = await openDocument(buildPdf(draw, page), { config: false, reveal });
  return (await document.page(1, { tables: true })).tables;
}
const rowsOf = async (...args) => (await tablesOf(...args)).map(({ rows }) => rows);

/** Row `at` lies between 100 + 20 `at` and the next. */
const setRows = (page, rows) =>
  rows.map((row, at) =>
    row.map((text, column) => text && page.text(text, { x: XS[column] + 4, y: 114 + 20 * at })),
  );
const level = (page, row, from = 0, to = 3) => page.box([XS[from], 100 + 20 * row, XS[to], 100.5 + 20 * row]);
const upright = (page, column, from, to) =>
  page.box([XS[column], 100 + 20 * from, XS[column] + 0.5, 100 + 20 * to]);

function grid(page) {
  for (const row of [0, 1, 2, 3, 4]) level(page, row);
  for (const column of [0, 1, 2, 3]) upright(page, column, 0, 4);
}
const STYLES = {
  "a full grid": grid,
  "no rules": () => {},
  "three rules": (page) => [0, 1, 4].map((row) => level(page, row)),
  "shaded rows": (page) =>
    [0, 2].map((row) => page.box([72, 100 + 20 * row, 400, 120 + 20 * row], { color: [230, 230, 230] })),
};

describe("tables", () => {
  it.each(Object.keys(STYLES))("with %s, between a caption and a paragraph", async (style) => {
    const draw = (page) => {
      page.text("Table 1. Claims by district", { y: 90 });
      STYLES[style](page);
      setRows(page, ROWS);
      page.text("The east district paid the most, as it has in each of the last six years.", { y: 196 });
    };
    expect(await rowsOf(draw)).toEqual([ROWS]);
  });

  it.each([
    [90, [611.5, 72, 692, 400.5]],
    [180, [211.5, 611.5, 540, 692]],
    [270, [100, 211.5, 180.5, 540]],
  ])("on a page turned by %i degrees", async (angle, bbox) => {
    const draw = (page) => [grid(page), setRows(page, ROWS)];
    expect(await tablesOf(draw, { entries: `/Rotate ${angle}` })).toEqual([
      { bbox: bbox.map((side) => expect.closeTo(side, 0)), rows: ROWS },
    ]);
  });

  it.each([
    ["one rule, are one table", [0], [ROWS]],
    ["no rule, are not", [], []],
    ["a rule for each, are not", [-8, 8], []],
  ])("rows that are far apart, with %s", async (_, offsets, expected) => {
    const draw = (page) => {
      for (const [at, row] of ROWS.entries()) {
        const y = 114 + 56 * at;
        for (const [column, text] of row.entries()) if (text) page.text(text, { x: XS[column] + 4, y });
        for (const offset of offsets) page.box([72, y + 24 + offset, 400, y + 24.5 + offset]);
      }
    };
    expect(await rowsOf(draw)).toEqual(expected);
  });

  const SPANNED = [
    ["District", "Claims", ""],
    ["", "Made", "Paid"],
    ["North", "141", "120"],
    ["South", "96", "71"],
  ];
  it.each(["ruled", "unruled"])("put a spanning cell in its top left position, when %s", async (style) => {
    const draw = (page) => {
      for (const row of [0, 2, 4]) level(page, row);
      level(page, 1, 1);
      if (style === "ruled") {
        level(page, 3);
        for (const column of [0, 1, 2, 3]) upright(page, column, column === 2 ? 1 : 0, 4);
      }
      page.text("District", { x: 76, y: 134 });
      page.text("Claims", { x: 305, y: 114 });
      setRows(page, [[], ...SPANNED.slice(1)]);
    };
    expect(await rowsOf(draw)).toEqual([SPANNED]);
  });

  it("join the lines of a wrapped cell", async () => {
    const draw = (page) =>
      setRows(page, [ROWS[0], ["Roads and", "141", "$88,210"], [], ROWS[3]]) &&
      page.text("bridges", { x: 76, y: 148 });
    expect(await rowsOf(draw)).toEqual([[ROWS[0], ["Roads and bridges", "141", "$88,210"], ROWS[3]]]);
  });

  it("mask a concealed cell", async () => {
    const draw = (page) => {
      grid(page);
      page.box(setRows(page, ROWS)[1][0].bbox);
    };
    const withCell = (text) => [ROWS.with(1, ROWS[1].with(0, text))];
    expect(await rowsOf(draw)).toEqual(withCell("[masked]"));
    expect(await rowsOf(draw, { reveal: true })).toEqual(withCell("[concealed: North shore]"));
  });

  const PROSE = [
    "the ferry left the quay at",
    "dawn with nine crates of wool",
    "and a letter for the master",
    "of the harbor at the point",
  ];
  it.each([
    [
      "columns of prose",
      (page) => [72, 320].map((x) => PROSE.map((line, at) => page.text(line, { x, y: 100 + 14 * at }))),
    ],
    [
      "a numbered list",
      (page) =>
        setRows(
          page,
          PROSE.map((line, at) => [`${at + 1}.`, line]),
        ),
    ],
    ["an empty grid", grid],
  ])("are not found in %s", async (_, draw) => expect(await tablesOf(draw)).toEqual([]));
});
