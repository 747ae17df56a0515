import type { Box } from "@redact-audit/core/geometry/box";
import { BLACK, type Color, WHITE } from "@redact-audit/core/model/color";
import type { PdfBuilder } from "../pdf-builder/build-pdf.ts";
import { type ConformanceCase, onPage, originsOf, textOf } from "./case.ts";
import { same, shows } from "./expect.ts";
import { BLUE, COURIER, form, layers, RED, YELLOW } from "./pdf-fragments.ts";

const PLACE: Box = [20, 20, 120, 60];
/** The same place, in PDF's coordinates. */
const QUAD = "20 180 120 180 20 140 120 140";

/** The entry for an appearance stream that is solid red. */
const redAppearance = (pdf: PdfBuilder): string =>
  `/AP << /N ${form(pdf, "1 0 0 rg 0 0 10 10 re f", "", "0 0 10 10")} >>`;

/** With no appearance stream, a reader draws an annotation from its entries. */
const drawn = (subtype: string, entries: string, color: Color): ConformanceCase =>
  onPage(
    `annotation without an appearance: ${subtype} ${entries}`,
    (page) => page.annotation(subtype, PLACE, entries),
    async (page) => {
      same(page.content.annotations, [{ subtype, hidden: false }], "The annotations");
      same(page.content.paints.at(0), { annotation: 0 }, "The first paint");
      await shows(page, [
        [70, 40, color],
        [200, 40, WHITE],
      ]);
    },
  );

export const annotationCases: ConformanceCase[] = [
  onPage(
    "annotation: its appearance is fitted to its box, after the page and unaffected by its graphics state",
    (page, pdf) => {
      page.annotation("Stamp", PLACE, `/Contents <FEFF00E9> ${redAppearance(pdf)}`);
      page.raw("0 0 300 200 re f q 2 0 0 2 0 0 cm 0 0 1 1 re W n");
    },
    async (page) => {
      const { annotations, paints } = page.content;
      same(
        annotations,
        [{ subtype: "Stamp", bbox: PLACE, quads: [], hidden: false, contents: "é" }],
        "The annotations",
      );
      same(paints, [{ annotation: undefined }, { annotation: 0, bbox: PLACE, color: RED }], "The paints");
      await shows(page, [[70, 40, RED]]);
      await shows(page, [[70, 40, BLACK]], { withoutPaints: [1] });
    },
  ),
  onPage(
    "annotation: the text of its appearance is in the model",
    (page, pdf) => {
      const note = form(pdf, "BT /F 10 Tf 5 10 Td (a) Tj ET", COURIER, "0 0 100 40");
      page.annotation("FreeText", PLACE, `/DA (/Helv 9 Tf) /AP << /N ${note} >>`);
    },
    ({ content }) =>
      same([content.paints, originsOf(content)], [[{ annotation: 0 }], [[25, 50]]], "The text"),
  ),
  onPage(
    "annotation: a field's old appearance is in the model, though viewers are asked to replace it",
    (page, pdf) => {
      const old = form(pdf, "BT /F 10 Tf 5 10 Td (old) Tj ET", COURIER, "0 0 100 40");
      page.annotation("Widget", PLACE, `/FT /Tx /T (name) /V (new) /DA (/Helv 9 Tf) /AP << /N ${old} >>`);
      pdf.catalog.push("/AcroForm << /NeedAppearances true /Fields [] >>");
    },
    ({ content }) => same(textOf(content), "old", "The text"),
  ),
  onPage(
    "annotation: a Highlight paints the appearance that it has",
    (page, pdf) =>
      page.annotation("Highlight", PLACE, `/C [1 1 0] /QuadPoints [${QUAD}] ${redAppearance(pdf)}`),
    (page) => shows(page, [[70, 40, RED]]),
  ),
  drawn("Square", "/IC [0 0 1]", BLUE),
  drawn("Circle", "/IC [0 0 1]", BLUE),
  drawn("Polygon", "/IC [0 0 1] /C [0 0 1] /Vertices [20 140 120 140 120 180 20 180]", BLUE),
  drawn("Ink", "/C [0 0 1] /BS << /W 20 >> /InkList [[30 160 110 160]]", BLUE),
  drawn("Ink", "/C [0 0 1] /BS << /W 38 >> /InkList [[40 150 100 150]]", BLUE),
  drawn("Line", "/C [0 0 1] /BS << /W 20 >> /L [30 160 110 160]", BLUE),
  drawn("Highlight", `/C [1 1 0] /QuadPoints [${QUAD}]`, YELLOW),
  drawn("FreeText", "/C [0 0 1] /DA (/Helv 9 Tf)", BLUE),
  drawn("Widget", "/FT /Tx /T (name) /MK << /BG [0 0 1] >>", BLUE),
  onPage(
    "annotation without an appearance: a note and a field show their text",
    (page) => {
      page.annotation("FreeText", PLACE, "/DA (/Helv 9 Tf 0 g) /Contents (note)");
      page.annotation("Widget", [20, 80, 120, 100], "/FT /Tx /T (name) /DA (/Helv 9 Tf 0 g) /V (value)");
    },
    ({ content }) => {
      const texts = [0, 1].map((index) => textOf(content, ({ annotation }) => annotation === index));
      same(texts, ["note", "value"], "The texts");
    },
  ),
  onPage(
    "annotation without an appearance: a multiline field that is less than one line high",
    (page) =>
      page.annotation(
        "Widget",
        [20, 80, 120, 86],
        "/FT /Tx /Ff 4096 /T (name) /DA (/Helv 11 Tf 0 g) /V (low)",
      ),
    ({ content }) => same(textOf(content), "low", "The text"),
  ),
  onPage(
    "annotation: a Redact mark has its quads, as displayed",
    (page) =>
      page.annotation(
        "Redact",
        PLACE,
        "/QuadPoints [20 180 120 180 20 160 120 160 20 160 70 160 20 140 70 140]",
      ),
    ({ content }) => {
      const quads = [
        [160, 20, 180, 120],
        [140, 20, 160, 70],
      ];
      same(content.annotations, [{ subtype: "Redact", quads }], "The annotations");
    },
    { entries: "/Rotate 90" },
  ),
  onPage(
    "annotation: a widget has its field's full name, label and value",
    (page, pdf) => {
      const group = pdf.objects.add("<< /T (party) >>");
      const field = pdf.objects.add(
        `<< /FT /Tx /T (name) /TU (Full name) /V (Ada Quill) /Parent ${group} >>`,
      );
      page.annotation("Widget", PLACE, `/Parent ${field}`);
    },
    ({ content }) =>
      same(
        content.annotations,
        [{ field: { name: "party.name", label: "Full name", value: "Ada Quill" } }],
        "The field",
      ),
  ),
  onPage(
    "annotation: hidden ones paint nothing, and links and pop-ups are left out",
    (page, pdf) => {
      const appearance = redAppearance(pdf);
      page.annotation("Link", PLACE);
      page.annotation("Popup", PLACE);
      for (const entries of ["/F 2", "/F 32", `/OC ${layers(pdf).off}`]) {
        page.annotation("Square", PLACE, `${appearance} ${entries}`);
      }
    },
    async (page) => {
      same(
        page.content.annotations,
        [{ hidden: true }, { hidden: true }, { subtype: "Square" }],
        "The annotations",
      );
      same(page.content.paints, [], "The paints");
      await shows(page, [[70, 40, WHITE]]);
    },
  ),
];
