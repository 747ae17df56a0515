import { boxes } from "@redact-audit/analysis/plugin";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { annotationOverlay } from "./annotation-overlay.ts";
import { auditBytes, findingsOf } from "./audit.fixture.ts";
import { filing, flipped, NAME } from "./filing.fixture.ts";
import { solidBox } from "./solid-box.ts";

const LEAK = [`error p1 ${NAME}`];
const find = (after, secret) => findingsOf(filing({ after, secret }), [solidBox, annotationOverlay]);
const quads = (page, bar) => {
  const [x0, y0, x1, y1] = flipped(page, bar);
  return `/QuadPoints [${[x0, y1, x1, y1, x0, y0, x1, y0].join(" ")}]`;
};
const plain = (subtype, entries) => (page, bar) => page.annotation(subtype, boxes.grow(bar, 1), entries);
const highlight = (color) => (page, bar) =>
  page.annotation("Highlight", bar, `/C [${color}] ${quads(page, bar)}`);
const drawn =
  (subtype, operators, entries = "") =>
  (page, bar, pdf) => {
    const look = pdf.objects.addStream("/Subtype /Form /BBox [0 0 100 14]", operators);
    page.annotation(subtype, bar, `/AP << /N ${look} >> ${entries}`);
  };
const ink = (width) => (page, bar) => {
  const [x0, y0, x1, y1] = flipped(page, bar);
  const middle = (y0 + y1) / 2;
  page.annotation("Ink", bar, `/C [0] /BS << /W ${width} >> /InkList [[${x0} ${middle} ${x1} ${middle}]]`);
};
const polygon = (entries) => (page, bar) => {
  const [x0, y0, x1, y1] = flipped(page, bar);
  page.annotation("Polygon", bar, `/Vertices [${[x0, y0, x1, y0, x1, y1, x0, y1].join(" ")}] ${entries}`);
};
const FILL = "0 0 100 14 re f";
const FRAME = "0 0 100 14 re S";

test.each([
  ["Square", plain("Square", "/IC [0 0 0]"), plain("Square", "/C [0 0 0]")],
  ["white Square", plain("Square", "/IC [1 1 1]"), plain("Square", "/IC [0 0 0] /CA 0.2")],
  ["Square with an appearance", drawn("Square", FILL), drawn("Square", FILL, "/F 2")],
  ["Highlight", highlight("0 0 0"), highlight("1 1 0")],
  ["Ink", ink(12), ink(1)],
  ["Stamp", drawn("Stamp", FILL), drawn("Stamp", FRAME)],
  ["FreeText", drawn("FreeText", FILL), drawn("FreeText", FRAME)],
  ["Polygon", polygon("/IC [0 0 0]"), polygon("/C [1 0 0] /BS << /W 0.5 >>")],
  [
    "Widget",
    plain("Widget", "/FT /Tx /T (a) /MK << /BG [0] >>"),
    plain("Widget", "/FT /Tx /T (a) /MK << /BC [0] >>"),
  ],
  [
    "push button",
    plain("Widget", "/FT /Btn /Ff 65536 /T (a) /MK << /BG [0] >>"),
    plain("Widget", "/FT /Btn /Ff 65536 /T (a) /MK << /BC [0] >>"),
  ],
  ["Redact", plain("Redact"), plain("Link")],
  ["Redact with a black appearance", drawn("Redact", FILL), drawn("Underline", "0 0 100 1 re f")],
])("text under %s leaks once, and the twin is readable", async (_, leak, twin) => {
  expect(await find(leak)).toEqual(LEAK);
  expect(await find(twin)).toEqual([]);
});

test("a Redact mark takes the text in its quads, not in its whole rectangle", async () => {
  const mark = (page, bar) => page.annotation("Redact", [60, 180, 500, 250], quads(page, bar));
  const { findings } = await auditBytes(filing({ after: mark }), [annotationOverlay]);
  expect(findings.map(({ text, message }) => [text, message])).toEqual([
    [NAME, "Text is marked for redaction, but the mark was never applied."],
  ]);
});

test("text under both a box and a Redact mark is reported once", async () => {
  const both = (page, bar) => {
    page.box(bar);
    page.annotation("Redact", bar);
  };
  expect(await find(both)).toEqual(LEAK);
});

test("a Redact mark on nothing is a warning", async () => {
  expect(await find((page) => page.annotation("Redact", [72, 400, 200, 420]))).toEqual(["warning p1"]);
});

test("a white field hides its prompt harmlessly, but not a name", async () => {
  const field = (value) =>
    plain("Widget", `/FT /Tx /T (a) /DA (/Helv 10 Tf 0 g) /V (${value}) /MK << /BG [1] >>`);
  expect(await find(field("Acme"), "Enter the payee")).toEqual([]);
  expect(await find(field("Acme"))).toEqual([`warning p1 ${NAME}`]);
  expect(await find(field(""))).toEqual(LEAK);
});

test("a comma that a stamp's picture only grazes is not part of the finding", async () => {
  const stamped = (x) =>
    buildPdf((page, { objects }) => {
      const [x0, y0, x1, y1] = page
        .text(`The witness was ${NAME}, who kept the ledgers.`, { x, font: "Times-Roman", size: 12 })
        .find(NAME);
      const entries = "/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8";
      const picture = objects.addStream(entries, Buffer.alloc(1));
      const form = `/Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << /P ${picture} >> >>`;
      page.annotation(
        "Stamp",
        [x0 - 1, y0, x1 + 1.1, y1],
        `/AP << /N ${objects.addStream(form, "/P Do")} >>`,
      );
    });
  for (const x of [72, 72.15, 72.3, 72.45, 72.6])
    expect(await findingsOf(stamped(x), [annotationOverlay])).toEqual(LEAK);
});
