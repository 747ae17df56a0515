import { pdfjs } from "@redact-audit/backends";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { expect, test } from "vitest";
import { flipped, NAME, state, swatch } from "../filing.fixture.ts";
import { photograph, SHEET, scannedPdf, scanOf, sign, WHOLE } from "../scan.fixture.ts";
import { burn, erase, find, leak, outlinesOf, WHITE, within } from "./ocr.fixture.ts";

const { pixels: whole, bar } = await scanOf({ noise: 3 });
const { pixels: blank } = await scanOf({ noise: 3, retouch: erase });
const on = (pixels, cover, entries) =>
  buildPdf(
    (page) => {
      page.box(WHOLE, WHITE);
      page.image(pixels, WHOLE);
      cover(page, bar);
    },
    { ...SHEET, entries },
  );

function scribble(page) {
  const [x0, y0, x1, y1] = flipped(page, bar);
  const turns = Array.from({ length: (x1 - x0) / 2 }, (_, at) => `${x0 + 2 + 2 * at} ${at % 2 ? y0 : y1}`);
  page.raw(`q 3 w 1 j ${turns[0]} m ${turns.join(" l ")} l S Q`);
}

function labelled(page) {
  page.box(bar);
  page.text("(b)(6)", { x: bar[0] + 30, y: bar[3] - 4, size: 9, ...WHITE });
}

test.each([
  ["a black box", "a box", burn],
  ["a white box", "a box", erase],
  ["a box with an exemption code", "a box", labelled],
  ["a scribble", "a box", scribble],
  ["a black image", "an image", (page) => page.image(swatch(0), bar)],
  ["a Square", "an annotation", (page) => page.annotation("Square", bar, "/IC [0 0 0]")],
  ["a Redact mark", "a Redact mark", (page) => page.annotation("Redact", bar)],
])("print is read under %s, and blank paper is no leak", async (_, name, cover) => {
  expect(await find(on(whole, cover))).toMatchObject([
    leak(`The scan is whole under ${name}`, { page: 1, bbox: within(bar) }),
  ]);
  expect(await find(on(blank, cover))).toEqual([]);
});

test("pdf.js finds the same", async () => {
  expect(await find(on(whole, burn), { backend: pdfjs })).toMatchObject([leak("under a box")]);
  expect(await find(on(blank, burn), { backend: pdfjs })).toEqual([]);
});

test.each([90, 180, 270])("a page turned by %i degrees is read", async (angle) => {
  expect(await find(on(whole, burn, `/Rotate ${angle}`))).toMatchObject([leak("under a box")]);
});

test.each([
  ["skewed, noisy JPEG", { skew: 2, noise: 10, quality: 50 }],
  ["black-and-white", { bilevel: true, dpi: 300 }],
  ["coarse, grey", { dpi: 120, paper: 160 }],
])("a %s scan is read, unless the bar is burnt into it too", async (_, look) => {
  expect(await find(scannedPdf({ ...look, after: burn }))).toMatchObject([leak("under a box")]);
  expect(await find(scannedPdf({ ...look, after: burn, retouch: burn }))).toEqual([]);
});

test("a highlighter hides nothing", async () => {
  const highlight = (page) => page.box(bar, { colour: [255, 255, 0], state: state(page, "/BM /Multiply") });
  expect(await find(on(whole, highlight))).toEqual([]);
});

const SIGNED = [250, 140, 420, 190];
const unread = (words) => ({ severity: "error", message: expect.stringMatching(`^${words}.*signature`) });

test("a signature under a bar is an error, in a scan and as a drawing", async () => {
  const retouch = (page) => sign(page, SIGNED);
  const after = (page) => page.box(SIGNED);
  expect(await find(scannedPdf({ retouch, after }))).toMatchObject([unread("The scan is whole")]);
  expect(await find(scannedPdf({ after }))).toEqual([]);
  const drawn = (...steps) => buildPdf((page) => steps.map((step) => step(page)), SHEET);
  expect(await find(drawn(retouch, after))).toMatchObject([unread("A drawing is still present")]);
  expect(await find(drawn(after, retouch))).toEqual([]);
});

test("text drawn as outlines is read under a bar", async () => {
  const outlines = await outlinesOf(NAME);
  const drawn = (cover) =>
    buildPdf((page) => {
      page.raw(`q 1 0 0 1 100 100 cm ${outlines} f Q`);
      page.box(cover);
    }, SHEET);
  expect(await find(drawn([98, 88, 210, 104]))).toMatchObject([
    leak("A drawing is still present under a box"),
  ]);
  expect(await find(drawn([98, 108, 210, 124]))).toEqual([]);
});

test("a bar on a photograph is an error, and a caption's panel is not", async () => {
  const PANEL = [150, 60, 300, 100];
  const pictured = (draw) =>
    buildPdf((page) => {
      page.image(photograph(), [90, 0, 390, 200]);
      page.box(PANEL);
      draw?.(page);
    }, SHEET);
  expect(await find(pictured())).toMatchObject([unread("The scan is whole")]);
  expect(
    await find(pictured((page) => page.text("The harbour at dawn", { x: 160, y: 84, ...WHITE }))),
  ).toEqual([]);
});
