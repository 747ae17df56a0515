import { scannedPdf, typeset } from "@redact-audit/detectors/scan.fixture";
import { SECRET } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { fixOne, withPage } from "../fix.fixture.ts";

it.each([
  [
    "an underline that breaks at each descender",
    (page, [left, , right, bottom]) => {
      const middle = (left + right) / 2;
      page.box([30, bottom - 2, middle - 2, bottom - 1]);
      page.box([middle + 2, bottom - 2, 330, bottom - 1]);
    },
  ],
  [
    "a dark ground",
    (page) => {
      page.box([20, 40, 400, 120]);
      typeset(page, { secret: SECRET, state: "1 g" });
    },
  ],
  [
    "a dark band that is thinner than their text layer",
    (page, [, top, , bottom]) => {
      page.box([20, 40, 400, 120], { color: [255, 255, 255] });
      page.box([20, top + 1.5, 400, bottom - 0.5]);
      typeset(page, { secret: SECRET, state: "1 g" });
    },
  ],
])("the bar on scanned words with %s spares their neighbors", async (_, retouch) => {
  let words = [];
  const after = (_page, bar) => {
    words = bar;
  };
  const pdf = await scannedPdf({ secret: SECRET, layer: {}, retouch, after });
  const file = await fixOne(pdf, { patterns: [SECRET] });
  expect(file.problems).toEqual([]);
  const { bbox } = await withPage(file.bytes, ({ content }) =>
    content.paints.find(({ kind }) => kind === "fill"),
  );
  for (const reach of [words[0] - bbox[0], bbox[2] - words[2]]) {
    expect(reach).toBeGreaterThan(0);
    expect(reach).toBeLessThan(3);
  }
});
