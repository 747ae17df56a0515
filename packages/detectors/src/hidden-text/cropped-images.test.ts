import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { findingsOf } from "../audit.fixture.ts";
import { photograph, SHEET, scanOf, WHOLE } from "../scan.fixture.ts";
import { hiddenText } from "./index.ts";

const SSN = "SSN 523-41-7789";
const TOP = [0, 0, SHEET.width, 130];
const withFoot = async (text) =>
  (await scanOf({ retouch: (page) => page.text(text, { x: 30, y: 170 }) })).pixels;

const clipped = (pixels, ...clips) =>
  buildPdf((page) => {
    for (const clip of clips) {
      page.raw(`q ${page.rect(clip)} W n`);
      page.image(pixels, WHOLE);
      page.raw("Q");
    }
  }, SHEET);

const secret = await withFoot(SSN);
const find = (file, plan) => findingsOf(file, [hiddenText], plan);

describe("on each backend", () => {
  test("an identifier that a clip or the crop box cuts away is an error", async () => {
    const cropped = buildPdf((page) => page.image(secret, WHOLE), {
      ...SHEET,
      entries: "/CropBox [0 70 480 200]",
    });
    expect(await find(clipped(secret, TOP))).toEqual([`error p1 ${SSN}`]);
    expect(await find(cropped)).toEqual([`error p1 ${SSN}`]);
    expect(await find(clipped(secret, [0, 0, SHEET.width, 180]))).toEqual([]);
  });
});

test("prose that is cut away is a warning, and a page number is not", async () => {
  const prose = "The board has not yet agreed to these terms.";
  expect(await find(clipped(await withFoot(prose), TOP))).toEqual([`warning p1 ${prose}`]);
  expect(await find(clipped(await withFoot("Page 12"), TOP))).toEqual([]);
});

test("a cropped photograph, and a picture that is drawn in parts, are clean", async () => {
  expect(await find(clipped(photograph(480, 200), TOP))).toEqual([]);
  expect(await find(clipped(secret, TOP, [0, 130, SHEET.width, SHEET.height]))).toEqual([]);
});
