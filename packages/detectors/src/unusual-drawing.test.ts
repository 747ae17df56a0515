import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { findingsOf } from "./audit.fixture.ts";
import { detectors } from "./detectors.ts";
import { filing, flipped, NAME, state } from "./filing.fixture.ts";

const IDS = ["solid-box", "cross-hatch", "annotation-overlay", "hidden-text", "pii", "ocr-under-box"];
const chosen = detectors.filter(({ meta }) => IDS.includes(meta.id));
const find = (pdf) => findingsOf(pdf, chosen);
const FONT = "/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
const showing = (text) => `1 g BT /F 10 Tf 5 5 Td (${text}) Tj ET`;

test("a marker's round ends hide the outer letters, and square-cut ones do not", async () => {
  const marker = (cap) =>
    filing({
      after(page, bar) {
        const [x0, y0, x1] = flipped(page, bar);
        page.raw(`${cap} J 16 w ${x0 + 7} ${y0 + 7} m ${x1 - 5} ${y0 + 7} l S`);
      },
    });
  expect(await find(marker(1))).toEqual([`error p1 ${NAME}`]);
  expect(await find(marker(0))).toEqual([`error p1 ${NAME.slice(1, -1)}`]);
});

test("a row of Zapf Dingbats' black squares is a cover, and one of its stars is not", async () => {
  const typed = (letter) =>
    filing({
      after(page, bar) {
        const font = page.resource("Font", "<< /Type /Font /Subtype /Type1 /BaseFont /ZapfDingbats >>");
        page.raw(`BT ${font} 16 Tf -2 Tc ${bar[0] - 1} 572.5 Td (${letter.repeat(10)}) Tj ET`);
      },
    });
  expect(await find(typed("n"))).toEqual([`error p1 ${NAME}`]);
  expect(await find(typed("H"))).toEqual([]);
});

test("text squeezed to a sliver is too small to see, and condensed text is not", async () => {
  const squeezed = (percent) => buildPdf((page) => page.text(NAME, { y: 200, state: `${percent} Tz` }));
  expect(await find(squeezed(1))).toEqual([`warning p1 ${NAME}`]);
  expect(await find(squeezed(50))).toEqual([]);
});

test("text with no opacity on a picture of its own letters is not reported", async () => {
  const pdf = buildPdf((page, { objects }) => {
    const gray = "/Subtype /Image /Width 400 /Height 56 /BitsPerComponent 8 /ColorSpace /DeviceGray";
    const mask = objects.addStream(gray, new Uint8Array(400 * 56).fill(255));
    page.place(
      objects.addStream(`${gray} /SMask ${mask}`, new Uint8Array(400 * 56).fill(90)),
      [72, 189, 174, 203],
    );
    page.text(NAME, { y: 200, state: state(page, "/ca 0") });
  });
  expect(await find(pdf)).toEqual([]);
});

test.each([
  [
    "a pattern's cell",
    (text) => (page, pdf) => {
      const cell = `/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 120 30] /XStep 120 /YStep 30 ${FONT}`;
      const name = page.resource("Pattern", pdf.objects.addStream(cell, showing(text)));
      page.box([0, 300, 612, 600], { state: `/Pattern cs ${name} scn` });
    },
  ],
  [
    "a soft mask",
    (text) => (page, pdf) => {
      const form = `/Subtype /Form /BBox [0 0 612 792] /Group << /S /Transparency /CS /DeviceGray >> ${FONT}`;
      const mask = pdf.objects.addStream(form, showing(text));
      page.box([0, 700, 612, 792], { state: state(page, `/SMask << /S /Luminosity /G ${mask} >>`) });
    },
  ],
])("text in %s is searched", async (_, draw) => {
  expect(await find(buildPdf(draw("SSN 523-41-7789")))).toEqual([
    expect.stringMatching(/^error object \d+, a pattern or soft mask 523-41-7789$/),
  ]);
  expect(await find(buildPdf(draw("Copy")))).toEqual([]);
});
