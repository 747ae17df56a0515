import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { standardWidth } from "@redact-audit/testing/pdf-builder/standard-widths";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mupdf, pdfjs } from "../pdf/backends.ts";
import { measure } from "./measure.ts";

const widthsOf = (letters, font, scale = 1) =>
  new Map([...letters].map((letter) => [letter, standardWidth(letter, font) * scale]));
const one = (text, font, options = {}) =>
  measure([text], { name: "F1", monospaced: false, widths: new Map(), ...font }, options)[0];
const carlito = readFileSync(
  createRequire(import.meta.url).resolve("@expo-google-fonts/carlito/400Regular/Carlito_400Regular.ttf"),
);

test.each(["Times-Roman", "Helvetica"])("the stand-in for %s has its widths", (name) => {
  const names = fc.stringMatching(/^[A-Za-z .'-]{1,24}$/);
  const agrees = (text) => Math.abs(one(text, { name }).width - standardWidth(text, name)) < 0.01;
  fc.assert(fc.property(names, agrees), { seed: 1, numRuns: 50 });
});

test("kerning draws letters together", () => {
  const font = { name: "ArialMT" };
  expect(one("AVATAR", font, { kerning: true }).width).toBeLessThan(one("AVATAR", font).width - 0.2);
});

test.each(["F1", "Times-Roman"])("a font named %s is known by its widths", (name) => {
  const { width, doubt } = one("Quixby", { name, widths: widthsOf("the ledgers of May", "Helvetica") });
  expect(width).toBeCloseTo(standardWidth("Quixby", "Helvetica"), 2);
  expect(doubt).toBe(0);
});

test("an unknown font is exact in the letters that the file has, and approximate in the others", () => {
  const font = { widths: widthsOf("the ledgers", "Times-Roman", 1.1) };
  expect(one("shed", font)).toEqual({
    width: expect.closeTo(standardWidth("shed", "Times-Roman") * 1.1),
    doubt: 0,
  });
  const { width, doubt } = one("Quixby", font);
  expect(width).toBeCloseTo(standardWidth("Quixby", "Times-Roman") * 1.1, 1);
  expect(doubt).toBeGreaterThan(0);
});

test("an embedded program is used where it agrees with the file, and a damaged one is not", () => {
  const widths = new Map([["e", 0.498]]);
  expect(one("Quixby", { widths, program: carlito })).toEqual(one("Quixby", { name: "Calibri", widths }));
  expect(one("Quixby", { widths, program: carlito.subarray(0, 300) }).doubt).toBeGreaterThan(0);
});

describe.each([mupdf, pdfjs])("$name", (backend) => {
  test("gives a font's widths and program, from within a form too", async () => {
    const bytes = buildPdf((page, { objects }) => {
      const program = objects.addStream("", carlito);
      const descriptor = objects.add(
        `<< /Type /FontDescriptor /FontName /Own /Flags 32 /FontFile2 ${program} >>`,
      );
      const font = `<< /Type /Font /Subtype /TrueType /BaseFont /Own /Encoding /WinAnsiEncoding /FirstChar 65 /LastChar 67 /Widths [579 0 533] /FontDescriptor ${descriptor} >>`;
      const form = `/Subtype /Form /BBox [0 0 99 99] /Resources << /Font << /F ${objects.add(font)} >> >>`;
      page.raw(`${page.resource("XObject", objects.addStream(form, "BT /F 12 Tf 9 9 Td (A) Tj ET"))} Do`);
    });
    const document = await backend.open(bytes, { limits: DEFAULT_LIMITS });
    const page = await document.page(1);
    const { widths, program } = await page.fontData(page.content.paints[0].font);
    page.close();
    await document.close();
    expect(Object.fromEntries(widths)).toEqual({ A: 0.579, C: 0.533 });
    expect(carlito.equals(program)).toBe(true);
  });
});
