// The text layout, on what a real backend reads.

import { Layout } from "@redact-audit/analysis/text/layout";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mupdf } from "./index.ts";

async function layoutOf(draw, options) {
  const document = await mupdf.open(buildPdf(draw, options), { limits: DEFAULT_LIMITS });
  const page = await document.page(1);
  page.close();
  await document.close();
  return new Layout(page.content);
}

const textOf = async (draw, options) => (await layoutOf(draw, options)).text();
const shown = (operators) => (page) =>
  page.raw(`BT ${page.font("Helvetica")} 12 Tf 72 700 Td ${operators} ET`);

test("a gap is a space, a wide one a tab, and kerning neither", async () => {
  expect(await textOf(shown("[(Pa) 60 (id) -250 (in) -4000 (full)] TJ"))).toBe("Paid in\tfull\n");
});

test("letter spacing is not a space", async () => {
  expect(await textOf(shown("3 Tc (No. 370-30) Tj"))).toBe("No. 370-30\n");
});

test("a line is complete in whatever order its parts are painted", async () => {
  const parts = ["The ", "led", "gers ", "were ", "ke", "pt"];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), async (order) => {
      const draw = (page) => {
        for (const index of order)
          page.text(parts[index], {
            font: "Courier",
            x: 72 + parts.slice(0, index).join("").length * 7.2,
            y: 100,
          });
      };
      expect(await textOf(draw)).toBe("The ledgers were kept\n");
    }),
    { seed: 7, numRuns: 25 },
  );
});

test("two columns stay apart", async () => {
  const draw = (page) => {
    for (const [x, y, text] of [
      [72, 100, "left one"],
      [72, 114, "left two"],
      [72, 128, "left three"],
      [300, 100, "right one"],
      [300, 114, "right two"],
    ])
      page.text(text, { x, y });
  };
  expect(await textOf(draw)).toBe("left one\nleft two\nleft three\nright one\nright two\n");
});

test.each([0, 90, 180, 270])("a page rotated by %i degrees reads the same", async (angle) => {
  const layout = await layoutOf((page) => page.text("Paid in full"), { entries: `/Rotate ${angle}` });
  expect(layout.lines().map((line) => [line.text, line.angle, line.words.length])).toEqual([
    ["Paid in full", angle, 3],
  ]);
});

/** Sets `text` in a font whose capitals stand for other characters. */
const mapped = (meanings, text) => (page, pdf) => {
  const hex = (string) => Buffer.from(string, "utf16le").swap16().toString("hex");
  const pairs = Object.entries(meanings).map(
    ([letter, meaning]) => `<${letter.charCodeAt(0).toString(16)}> <${hex(meaning)}>`,
  );
  const cmap = `begincmap 1 begincodespacerange <00> <ff> endcodespacerange ${pairs.length} beginbfchar ${pairs.join(" ")} endbfchar endcmap`;
  const font = page.resource(
    "Font",
    `<< /Subtype /Type1 /BaseFont /Helvetica /ToUnicode ${pdf.objects.addStream("", cmap)} >>`,
  );
  page.raw(`BT ${font} 12 Tf 72 700 Td (${text}) Tj ET`);
};

test("ligatures are spelled out", async () => {
  expect(await textOf(mapped({ A: "ﬁ", B: "ffl" }, "Ale baBe"))).toBe("file baffle\n");
});

test("right-to-left words come in reading order, and their numbers do not turn", async () => {
  expect(await textOf(mapped({ A: "א", B: "ב", C: "ג", D: "ד" }, "DC 12 BA"))).toBe("אב 12 גד\n");
});

test("a match maps back to a box on each of its lines", async () => {
  let expected: readonly number[][];
  const layout = await layoutOf((page) => {
    expected = [page.text("signed by Ines").find("Ines"), page.text("Marlowe today").find("Marlowe")];
  });
  const [match] = layout.search(/Ines\s+Marlowe/);
  expect(match.text).toBe("Ines Marlowe");
  expect(match.boxes.map((box) => box.map(Math.round))).toEqual(expected.map((box) => box.map(Math.round)));
});
