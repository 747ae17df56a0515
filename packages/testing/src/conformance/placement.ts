import { withPage } from "@redact-audit/core/model/with-page";
import { buildPdf } from "../pdf-builder/build-pdf.ts";
import { type ConformanceCase, onDocument, onPage, originsOf, paintsOf, SIZE, textOf } from "./case.ts";
import { same, shows } from "./expect.ts";
import { COURIER, form, paint, RED, state } from "./pdf-fragments.ts";

/** Draws 10-point Courier, whose glyphs are 6 points wide, from (20, 50). */
const positions = (name: string, operators: string, origins: number[][]): ConformanceCase =>
  onPage(
    `glyphs: ${name}`,
    (page) => page.raw(`BT ${page.font("Courier")} 10 Tf 20 150 Td ${operators} ET`),
    ({ content }) => same(originsOf(content), origins, "The glyphs' origins"),
  );

const along = (...places: number[]): number[][] => places.map((x) => [x, 50]);
const down = (...places: number[]): number[][] => places.map((y) => [20, y]);

/** Paints a red box and a glyph, both from PDF's (20, 150), on a page with these entries. */
const pageGeometry = (entries: string, size: number[], origin: number[], box: number[]): ConformanceCase =>
  onPage(
    `page: ${entries}`,
    (page) => {
      page.text("a", { x: 20, y: 50 });
      page.box([20, 30, 60, 50], { color: RED });
    },
    async (page) => {
      const { content } = page;
      same([content.width, content.height, content.unit], [...size, 1], "The page's size and unit");
      same(originsOf(content), [origin], "The glyph's origin");
      same(paintsOf(content, "fill"), [{ bbox: box }], "The fills");
      await shows(page, [[(box[0] + box[2]) / 2, (box[1] + box[3]) / 2, RED]]);
    },
    { entries },
  );

const twoPages = (): Uint8Array =>
  buildPdf((page, pdf) => {
    page.text("one");
    pdf.addPage(SIZE).text("two");
  }, SIZE);

export const placementCases: ConformanceCase[] = [
  positions("each follows the last", "(ab) Tj (c) Tj", along(20, 26, 32)),
  positions("character spacing", "2 Tc (abc) Tj", along(20, 28, 36)),
  positions("word spacing", "5 Tw (a b) Tj", along(20, 26, 37)),
  positions("horizontal scaling, of the spacing too", "50 Tz 2 Tc [(a) -1000 (bc)] TJ", along(20, 29, 33)),
  positions("kerning", "[(a) 100 (b) -500 (c)] TJ", along(20, 25, 36)),
  positions("rise", "3 Ts (a) Tj", down(47)),
  positions("leading", "12 TL (a) Tj T* (b) Tj (c) ' 0 0 (d) \"", down(50, 62, 74, 86)),
  positions("TD sets the leading", "0 -10 TD (a) Tj T* (b) Tj", down(60, 70)),
  positions("Td counts from the start of the line", "(ab) Tj 30 0 Td (c) Tj", along(20, 26, 50)),
  positions("a text matrix that rotates them", "0 1 -1 0 20 150 Tm (ab) Tj", down(50, 44)),
  positions("invisible ones still advance", "3 Tr (a) Tj 0 Tr (b) Tj", along(20, 26)),
  positions("a negative size runs them backward", "/Font1 -10 Tf (ab) Tj", along(20, 14)),
  onPage(
    "glyphs: the matrix has the size and scaling, and the advance has neither",
    (page) => page.raw(`2 0 0 2 0 0 cm BT ${page.font("Courier")} 10 Tf 50 Tz 3 Tc 10 50 Td (a) Tj ET`),
    ({ content }) => {
      same(content.paints, [{ matrix: [10, 0, 0, -20], first: 0, count: 1, vertical: false }], "The paints");
      same([...content.glyphs.advance], [0.6], "The advances");
    },
  ),
  onPage(
    "glyphs: a font set by an ExtGState",
    (page, pdf) => {
      const font = pdf.objects.add("<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>");
      page.raw(`${state(page, `/Font [${font} 10]`)} BT 20 150 Td (ab) Tj ET`);
    },
    ({ content }) => same(originsOf(content), along(20, 26), "The glyphs' origins"),
  ),
  onPage(
    "forms: their matrices multiply, and a stray Q stays inside",
    (page, pdf) => {
      const inner = form(pdf, "Q BT /F 10 Tf 5 5 Td (a) Tj ET", `/Matrix [2 0 0 2 0 0] ${COURIER}`);
      const outer = form(
        pdf,
        "/X Do",
        `/Matrix [1 0 0 1 10 140] /Resources << /XObject << /X ${inner} >> >>`,
      );
      page.raw(paint(page, outer));
      page.text("b", { x: 40, y: 50 });
    },
    ({ content }) => same(originsOf(content), along(20, 40), "The glyphs' origins"),
  ),
  pageGeometry("/Rotate 0", [300, 200], [20, 50], [20, 30, 60, 50]),
  pageGeometry("/Rotate 90", [200, 300], [150, 20], [150, 20, 170, 60]),
  pageGeometry("/Rotate 180", [300, 200], [280, 150], [240, 150, 280, 170]),
  pageGeometry("/Rotate -90", [200, 300], [50, 280], [30, 240, 50, 280]),
  pageGeometry("/CropBox [10 20 210 180]", [200, 160], [10, 30], [10, 10, 50, 30]),
  pageGeometry("/CropBox [-50 -50 900 900]", [300, 200], [20, 50], [20, 30, 60, 50]),
  pageGeometry("/CropBox [10 20 210 180] /Rotate 90", [160, 200], [130, 10], [130, 10, 150, 50]),
  pageGeometry("/UserUnit 2", [600, 400], [40, 100], [40, 60, 120, 100]),
  onDocument("pages: in any order, more than once, and two at a time", twoPages, async (document) => {
    same(document.pageCount, 2, "The page count");
    const reading = (number: number, text: string): Promise<void> =>
      withPage(document, number, ({ content }) => same(textOf(structuredClone(content)), text, "The text"));
    await reading(2, "two");
    await Promise.all([reading(1, "one"), reading(2, "two")]);
  }),
];
