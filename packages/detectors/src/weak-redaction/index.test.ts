import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes } from "../audit.fixture.ts";
import { imageOf, photograph, scannedPdf, scanOf } from "../scan.fixture.ts";
import { weakRedaction } from "./index.ts";

async function codesIn(bytes) {
  const { findings, incomplete } = await auditBytes(bytes, [weakRedaction]);
  expect(incomplete).toEqual([]);
  return findings.map(({ code }) => code);
}

const DPI = 144;
const rawOf = (image) => image.toColourspace("b-w").raw().toBuffer();

/** A screenshot of a paragraph. `change` is given the name's own picture, and returns what replaces it. */
async function screenshot(change) {
  const { pixels, bar } = await scanOf({ dpi: DPI, paper: 255, font: "Helvetica" });
  const [left, top, right, bottom] = bar.map((edge) => Math.round((edge * DPI) / 72));
  const area = { left, top, width: right - left, height: bottom - top };
  const part = { ...area, channels: 1, data: await rawOf(imageOf(pixels).extract(area)) };
  const changed = await change(part);
  for (let y = 0; y < area.height; y++)
    pixels.data.set(changed.subarray(y * area.width, (y + 1) * area.width), (top + y) * pixels.width + left);
  return { pixels, bar };
}

const blurred = (sigma) => (part) => rawOf(imageOf(part).blur(sigma));
const streaked = (length) => (part) =>
  part.data.map((_, at) => {
    const grays = part.data.subarray(Math.max(at - length, at - (at % part.width)), at + 1);
    return grays.reduce((sum, gray) => sum + gray) / grays.length;
  });
const pixelated = (cell) => (part) =>
  part.data.map((_, at) => {
    const [left, top] = [at % part.width, Math.floor(at / part.width)].map((edge) => edge - (edge % cell));
    const grays = [];
    for (let y = top; y < Math.min(part.height, top + cell); y++)
      grays.push(
        ...part.data.subarray(y * part.width + left, y * part.width + Math.min(part.width, left + cell)),
      );
    return grays.reduce((sum, gray) => sum + gray) / grays.length;
  });

const onTextPage = (pixels, scale = 2) =>
  buildPdf((page) => {
    for (let line = 0; line < 6; line++)
      page.text("The committee met and reviewed the accounts of the year.");
    page.image(pixels, [60, 300, 60 + pixels.width / scale, 300 + pixels.height / scale]);
  });

test("a few square marks are a mosaic only if they are paler than print, unlike capitals", async () => {
  const blocks = (darkest) => (part) =>
    part.data.map((_, at) => {
      const [column, row] = [at % part.width, at / part.width].map((edge) => Math.floor(edge / 6));
      if (column < 1 || column > 9 || row < 1 || row > 3) return 255;
      return darkest + ((column * 7 + row * 3) % 5) * ((200 - darkest) / 4);
    });
  const codesOf = async (darkest) =>
    codesIn(
      await imageOf((await screenshot(blocks(darkest))).pixels)
        .png()
        .toBuffer(),
    );
  expect(await codesOf(100)).toEqual(["pixelated-text"]);
  expect(await codesOf(0)).toEqual([]);
});

describe("a name in a screenshot", () => {
  test.each([
    ["lightly blurred", blurred(2.5), ["blurred-text"]],
    ["heavily blurred", blurred(5), ["blurred-text"]],
    ["blurred along its line", streaked(14), ["blurred-text"]],
    ["in cells as tall as its letters", pixelated(16), ["pixelated-text"]],
    ["in small cells", pixelated(5), ["pixelated-text"]],
    ["in large cells", pixelated(10), ["pixelated-text"]],
    ["left sharp", ({ data }) => data, []],
    ["under a black bar", ({ data }) => data.fill(0), []],
    ["under a gray bar", ({ data }) => data.fill(150), []],
  ])("%s", async (_, change, codes) => {
    const { pixels } = await screenshot(change);
    expect(await codesIn(onTextPage(pixels))).toEqual(codes);
  });

  test("is boxed, in an image file and in a shrunken or dark picture too", async () => {
    const { pixels, bar } = await screenshot(blurred(3));
    const [{ bbox }] = (await auditBytes(await imageOf(pixels).png().toBuffer(), [weakRedaction])).findings;
    for (const side of [0, 1, 2, 3]) expect(Math.abs(bbox[side] - 2 * bar[side])).toBeLessThan(8);
    expect(await codesIn(onTextPage(pixels, 4))).toEqual(["blurred-text"]);
    const dark = { ...pixels, data: pixels.data.map((gray) => 255 - gray) };
    expect(await codesIn(onTextPage(dark))).toEqual(["blurred-text"]);
  });
});

test("a photograph, and a picture that is blurry as a whole, are not reported", async () => {
  const { pixels } = await screenshot(({ data }) => data);
  expect(await codesIn(onTextPage({ ...pixels, data: await blurred(3)(pixels) }))).toEqual([]);
  expect(await codesIn(onTextPage(photograph()))).toEqual([]);
});

test("a tall panel of fine squares is a pattern, and a line of them may be a name", async () => {
  async function withSquares(height) {
    const { pixels } = await screenshot(({ data }) => data);
    const top = pixels.data.findLastIndex((gray) => gray < 128) / pixels.width + 8;
    for (let y = 0; y < height; y++)
      for (let x = 0; x < 180; x++)
        pixels.data[(Math.floor(top) + y) * pixels.width + 160 + x] =
          70 + ((Math.floor(x / 4) * 53 + Math.floor(y / 4) * 37) % 130);
    return codesIn(onTextPage(pixels));
  }
  expect(await withSquares(24)).toEqual(["pixelated-text"]);
  expect(await withSquares(48)).toEqual([]);
});

describe("a bar on a scan", () => {
  const shifted =
    (top, bottom) =>
    (page, [x0, y0, x1, y1]) =>
      page.box([x0, y0 + top, x1, y1 + bottom]);

  test.each([
    ["too low", { retouch: shifted(6, 0) }, ["letters-outside-bar"]],
    ["too high", { retouch: shifted(0, -6) }, ["letters-outside-bar"]],
    [
      "too low on a skewed, noisy page",
      { retouch: shifted(6, 1), skew: 0.8, noise: 4 },
      ["letters-outside-bar"],
    ],
    ["in place", { retouch: shifted(0, 0) }, []],
    ["so tall that it cuts into the next lines", { retouch: shifted(-8, 8) }, []],
    ["under the words, as a thick rule", { retouch: shifted(10, 3) }, []],
  ])("%s", async (_, options, codes) => {
    expect(await codesIn(await scannedPdf(options))).toEqual(codes);
  });
});

test.each([
  [6, ["letters-outside-bar"]],
  [0, []],
])("a bar %i points too low in a screenshot on a page of text", async (shift, codes) => {
  const retouch = (page, [x0, y0, x1, y1]) => page.box([x0, y0 + shift, x1, y1]);
  const { pixels } = await scanOf({ dpi: DPI, paper: 255, retouch });
  expect(await codesIn(onTextPage(pixels))).toEqual(codes);
});
