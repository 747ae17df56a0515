import { ocrText } from "@redact-audit/analysis/text/ocr-text";
import { outlineOf } from "@redact-audit/core/geometry/outline";
import { scannedPdf } from "@redact-audit/detectors/scan.fixture";
import { describe, expect, it } from "vitest";
import { fixOne } from "../fix.fixture.ts";
import { narrowed, unlistedScannedWords } from "./scanned-words.ts";

const word = (text, x, y) => ({ text, bbox: [x, y, x + 30, y + 9], confidence: 0.9 });
const OVERSIZED = [95, 14, 140, 46];

/** OCR misplaces a box only by chance, so these readings are given. */
const pageWith = (bbox, reread) => ({
  number: 1,
  ocr: async (region) =>
    ocrText(
      region
        ? [[word(reread, 105, 26)]]
        : [
            [word("paid", 60, 14), word("late", 100, 14)],
            [word("to", 60, 26), { ...word("Imre", 0, 0), bbox }, word("in", 145, 26)],
            [word("last", 60, 38), word("May", 100, 38)],
          ],
    ),
});

describe("a box from OCR that spans three lines", () => {
  it("shrinks to the word if a second reading finds it", async () => {
    expect(await narrowed(pageWith(OVERSIZED, "Imre"), OVERSIZED, "Imre")).toEqual([105, 26, 135, 35]);
  });

  it("stays whole if the second reading differs", async () => {
    expect(await narrowed(pageWith(OVERSIZED, "Inre"), OVERSIZED, "Imre")).toEqual(OVERSIZED);
  });

  it("has the other words under its bar listed, and a tight bar has none", async () => {
    const listedUnder = async (bar) => {
      const edit = { bars: [{ outline: outlineOf(bar) }] };
      const found = await unlistedScannedWords(pageWith(OVERSIZED), edit, [
        { bbox: OVERSIZED, text: "Imre" },
      ]);
      return found.map(({ text }) => text);
    };
    expect(await listedUnder(OVERSIZED)).toEqual(["late", "May"]);
    expect(await listedUnder([104, 25, 136, 36])).toEqual([]);
  });
});

it.each([
  ["Quintero", []],
  ["Quint", [{ code: "removed-with-finding", text: "Quintero" }]],
])("the report lists all of a scanned word that goes with the match %s", async (pattern, extras) => {
  const pdf = await scannedPdf({ secret: "Quintero" });
  const file = await fixOne(pdf, { patterns: [pattern], reveal: true });
  expect(file.problems).toEqual([]);
  expect(file.findings).toMatchObject([{ code: "pattern-1", text: pattern }, ...extras]);
});
