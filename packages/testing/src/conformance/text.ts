import { BLACK, WHITE } from "@redact-audit/core/model/color";
import { UNDECODABLE } from "@redact-audit/core/model/content";
import type { PdfBuilder } from "../pdf-builder/build-pdf.ts";
import type { PageBuilder } from "../pdf-builder/page-builder.ts";
import { type ConformanceCase, onPage, originsOf, paintsOf, textOf } from "./case.ts";
import { same, shows } from "./expect.ts";
import { BLUE, COURIER, form, layers, paint, RED } from "./pdf-fragments.ts";

/** A `/ToUnicode` entry of pairs such as `<41> <0066>`. */
function toUnicode(pdf: PdfBuilder, pairs: string[], codes = "<00> <FF>"): string {
  const body = `1 begincodespacerange ${codes} endcodespacerange ${pairs.length} beginbfchar ${pairs.join(" ")} endbfchar`;
  const map = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap ${body} endcmap end end`;
  return `/ToUnicode ${pdf.objects.addStream("", map)}`;
}

function show(page: PageBuilder, font: string, text: string): void {
  page.raw(`BT ${page.resource("Font", `<< /Type /Font ${font} >>`)} 10 Tf 20 150 Td ${text} Tj ET`);
}

const HELVETICA = "/Subtype /Type1 /BaseFont /Helvetica";

/** A composite font that is not embedded, whose glyphs are one em wide. */
function composite(encoding: string, ordering: string): string {
  const system = `/CIDSystemInfo << /Registry (Adobe) /Ordering (${ordering}) /Supplement 0 >>`;
  const descriptor = "/FontDescriptor << /Type /FontDescriptor /FontName /Sample /Flags 4 >>";
  const glyphs = `<< /Type /Font /Subtype /CIDFontType0 /BaseFont /Sample ${system} ${descriptor} /DW 1000 >>`;
  return `/Subtype /Type0 /BaseFont /Sample /Encoding /${encoding} /DescendantFonts [${glyphs}]`;
}

/** Its "a" is a block of 0.8 em in a width of one em. */
function type3(pdf: PdfBuilder): string {
  const block = pdf.objects.addStream("", "100 0 0 0 80 80 d1 0 0 80 80 re f");
  return (
    "/Subtype /Type3 /FontBBox [0 0 100 100] /FontMatrix [0.01 0 0 0.01 0 0] /FirstChar 97 /LastChar 97 " +
    `/Widths [100] /Encoding << /Differences [97 /a] >> /CharProcs << /a ${block} >>`
  );
}

const reads = (
  name: string,
  font: (pdf: PdfBuilder) => string,
  shown: string,
  text: string,
): ConformanceCase =>
  onPage(
    `text: ${name}`,
    (page, pdf) => show(page, font(pdf), shown),
    ({ content }) => same(textOf(content), text, "The text"),
  );

const MODES = ["fill", "stroke", "fill", "invisible", "fill", "stroke", "fill", "clip"];

export const textCases: ConformanceCase[] = [
  reads("WinAnsi", () => `${HELVETICA} /Encoding /WinAnsiEncoding`, "<80 20 E9 93>", "€ é“"),
  reads(
    "an encoding's differences",
    () => `${HELVETICA} /Encoding << /Differences [1 /Z /one] >>`,
    "<0102>",
    "Z1",
  ),
  reads(
    "outside the Basic Multilingual Plane",
    (pdf) => `${HELVETICA} ${toUnicode(pdf, ["<41> <D835DC00>"])}`,
    "(A)",
    "𝐀",
  ),
  reads(
    "right to left stays in paint order",
    (pdf) => `${HELVETICA} ${toUnicode(pdf, ["<41> <05D0>", "<42> <05D1>"])}`,
    "(ABB)",
    "\u05d0\u05d1\u05d1",
  ),
  reads("a predefined CMap", () => composite("90ms-RKSJ-H", "Japan1"), "<93FA 967B>", "日本"),
  reads(
    "a composite font's own map",
    (pdf) => `${composite("Identity-H", "Identity")} ${toUnicode(pdf, ["<0141> <0051>"], "<0000> <FFFF>")}`,
    "<0141>",
    "Q",
  ),
  reads(
    "a glyph that is mapped to no character",
    () => `${HELVETICA} /Encoding << /Differences [65 /mystery] >>`,
    "(AB)",
    `${String.fromCodePoint(UNDECODABLE)}B`,
  ),
  onPage(
    "text: a ligature is one glyph",
    (page, pdf) =>
      show(page, `${HELVETICA} ${toUnicode(pdf, ["<41> <006600660069>", "<42> <0078>"])}`, "(AB)"),
    ({ content: { glyphs } }) => {
      same(String.fromCodePoint(...glyphs.code), "fx", "The first code points");
      same([...glyphs.ligatures], [[0, "ffi"]], "The ligatures");
    },
  ),
  onPage(
    "text: ActualText does not replace what is shown",
    (page) => {
      page.raw("/Span << /ActualText (other) >> BDC");
      page.text("shown");
      page.raw("EMC");
    },
    ({ content }) => same(textOf(content), "shown", "The text"),
  ),
  onPage(
    "text: vertical writing runs down the page",
    (page) => show(page, composite("90ms-RKSJ-V", "Japan1"), "<93FA 967B>"),
    ({ content }) => {
      same(content.paints, [{ vertical: true, count: 2 }], "The paints");
      same(originsOf(content).flat(), [15, 58.8, 15, 68.8], "The glyphs' origins");
    },
  ),
  onPage(
    "text: a Type 3 font gives glyphs, not shapes, and each can be left out",
    (page, pdf) => show(page, type3(pdf), "(aa)"),
    async (page) => {
      same(page.content.paints, [{ kind: "text", count: 2, matrix: [10, 0, 0, -10] }], "The paints");
      same([textOf(page.content), ...page.content.glyphs.x], ["aa", 20, 30], "The text and its positions");
      await shows(
        page,
        [
          [24, 46, WHITE],
          [34, 46, BLACK],
        ],
        { withoutGlyphs: [0] },
      );
    },
  ),
  onPage(
    "text: font and color",
    (page) => {
      page.text("a", { font: "Courier", color: RED });
      page.text("b", { font: "Times-Roman", color: BLUE });
    },
    ({ content }) => {
      const courier = {
        font: { name: "Courier", monospaced: true },
        color: RED,
        opacity: 1,
        blend: "Normal",
      };
      const times = { font: { name: "Times-Roman", monospaced: false }, color: BLUE };
      same(content.paints, [courier, times], "The paints");
      same([...content.glyphs.paint], [0, 1], "The glyphs' paints");
    },
  ),
  onPage(
    "text: in the cell of a pattern that does not repeat",
    (page, pdf) => {
      const entries = "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 50 20] /XStep 900 /YStep 900";
      const cell = pdf.objects.addStream(
        `${entries} /Matrix [2 0 0 2 20 100] ${COURIER}`,
        "BT /F 10 Tf 5 5 Td (ab) Tj ET 1 0 0 rg 40 0 10 20 re f",
      );
      page.raw(`2 0 0 2 0 0 cm /Pattern cs ${page.resource("Pattern", cell)} scn 10 50 50 20 re f`);
    },
    async (page) => {
      same([textOf(page.content), originsOf(page.content)[0]], ["ab", [30, 90]], "The text and its origin");
      await shows(page, [[110, 80, RED]]);
    },
  ),
  onPage(
    "text: a system font that is named by glyph numbers, with no map",
    (page) => {
      const system = "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>";
      const descriptor = "/FontDescriptor << /FontName /Arial /Flags 32 >>";
      const base = `<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Arial ${system} ${descriptor} >>`;
      const font = `<< /Type /Font /Subtype /Type0 /BaseFont /Arial /Encoding /Identity-H /DescendantFonts [${base}] >>`;
      page.raw(`BT ${page.resource("Font", font)} 10 Tf 20 50 Td <002400470044> Tj ET`);
    },
    ({ content }) => same(textOf(content), "Ada", "The text"),
  ),
  ...MODES.map((mode, number) =>
    onPage(
      `text: render mode ${number} is one paint, "${mode}"`,
      (page) => page.text("ab", { state: `${number} Tr` }),
      ({ content }) => same(content.paints, [{ kind: "text", mode, count: 2 }], "The paints"),
    ),
  ),
  onPage(
    "text: as a clip, it masks what is painted through it",
    (page) => page.raw(`q BT ${page.font("Helvetica")} 100 Tf 7 Tr 20 50 Td (I) Tj ET 0 0 300 200 re f Q`),
    async (page) => {
      same(paintsOf(page.content, "fill"), [{ masked: true }], "The fills");
      await shows(page, [
        [34, 110, BLACK],
        [100, 110, WHITE],
      ]);
    },
  ),
  onPage(
    "layers: text in one that is off is in the model, and nothing of it is painted",
    (page, pdf) => {
      const { on, off } = layers(pdf);
      page.raw(`/OC ${page.resource("Properties", off)} BDC /P BMC`);
      page.text("I", { x: 20, y: 150, size: 100 });
      page.raw("EMC 100 0 50 50 re f EMC");
      page.raw(paint(page, form(pdf, "1 0 0 1 50 0 cm BT /F 9 Tf (form) Tj ET", `/OC ${off} ${COURIER}`)));
      page.raw(`/OC ${page.resource("Properties", on)} BDC`);
      page.text("on", { x: 200, y: 20 });
      page.box([200, 100, 220, 120], { color: RED });
      page.raw("EMC");
    },
    async (page) => {
      same(
        textOf(page.content, ({ layerOff }) => layerOff),
        "Iform",
        "The text that is off",
      );
      same(
        textOf(page.content, ({ layerOff }) => !layerOff),
        "on",
        "The text that is on",
      );
      same(paintsOf(page.content, "fill"), [{ color: RED }], "The fills");
      await shows(page, [
        [34, 110, WHITE],
        [120, 180, WHITE],
        [210, 110, RED],
      ]);
    },
  ),
];
