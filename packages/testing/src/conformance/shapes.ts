import { BLACK, type Color, WHITE } from "@redact-audit/core/model/color";
import type { PdfBuilder } from "../pdf-builder/build-pdf.ts";
import type { PageBuilder } from "../pdf-builder/page-builder.ts";
import { type ConformanceCase, onPage, paintsOf } from "./case.ts";
import { paintsAndShows, same, shows } from "./expect.ts";
import { BLUE, form, GRAY, paint, RED, state, TRANSPARENCY_GROUP, YELLOW } from "./pdf-fragments.ts";

/** A square of 100 points, in PDF's coordinates and in the model's. */
const SQUARE = "20 80 100 100 re";
const SQUARE_BOX = [20, 20, 120, 120];
const RAMP = "<< /FunctionType 2 /Domain [0 1] /C0 [1 0 0] /C1 [0 0 1] /N 1 >>";
const SHADING = `<< /ShadingType 2 /ColorSpace /DeviceRGB /Coords [60 0 80 0] /Function ${RAMP} /Extend [true true] >>`;

const coloring = (name: string, set: (page: PageBuilder) => string, color: Color): ConformanceCase =>
  onPage(
    `color: ${name}`,
    (page) => page.raw(`${set(page)} ${SQUARE} f`),
    async (page) => {
      same(page.content.paints, [{ color }], "The paints", 1);
      await shows(page, [[70, 70, color]]);
    },
  );

const inSpace = (space: string, values: string) => (page: PageBuilder) =>
  `${page.resource("ColorSpace", space)} cs ${values} scn`;

/** A soft mask whose group paints `content`. */
const softMask = (page: PageBuilder, pdf: PdfBuilder, kind: string, content: string): string =>
  state(page, `/SMask << /Type /Mask /S /${kind} /G ${form(pdf, content, TRANSPARENCY_GROUP)} >>`);

export const shapeCases: ConformanceCase[] = [
  onPage(
    "paints come in order",
    (page) => {
      page.raw(`${SQUARE} f`);
      page.text("a");
      page.raw(`${SQUARE} S ${SQUARE} n ${SQUARE} B`);
    },
    ({ content }) =>
      same(
        content.paints.map(({ kind }) => kind),
        ["fill", "text", "stroke", "fill", "stroke"],
        "The kinds",
      ),
  ),
  onPage(
    "fill: its subpaths and its rule",
    (page) => page.raw(`${SQUARE} 50 110 40 40 re f*`),
    async (page) => {
      const [fill] = paintsOf(page.content, "fill");
      same(
        fill,
        { bbox: SQUARE_BOX, evenOdd: true, lineWidth: 0, masked: false, annotation: undefined },
        "The fill",
      );
      same(
        fill.outline.map((points) => points.slice(0, 4)),
        [
          [20, 120, 120, 120],
          [50, 90, 90, 90],
        ],
        "Its first sides",
      );
      await shows(page, [
        [30, 30, BLACK],
        [70, 70, WHITE],
      ]);
    },
  ),
  onPage(
    "fill: a curve's box is not that of its control points",
    (page) => page.raw("20 100 m 20 180 120 180 120 100 c f"),
    ({ content }) => same(content.paints, [{ bbox: [20, 40, 120, 100] }], "The paints"),
  ),
  onPage(
    "stroke: its width is on the page",
    (page) => page.raw("2 0 0 2 0 0 cm 5 w 0 0 1 RG 10 50 m 60 50 l S"),
    paintsAndShows(
      [{ lineWidth: 10, color: BLUE, outline: [[20, 100, 120, 100]] }],
      [
        [70, 97, BLUE],
        [70, 90, WHITE],
      ],
    ),
  ),
  onPage(
    "stroke: a fine line is not widened to a pixel",
    (page) => page.raw("0.5 w 20 99.5 m 120 99.5 l S"),
    async (page) => {
      const [{ data }] = await page.render([{ bbox: [70, 100, 71, 101], scale: 1, gray: true }]);
      same([...data], [GRAY[0]], "The line's gray", 40);
    },
  ),
  coloring("gray", () => "0.5 g", GRAY),
  coloring("black ink is black", () => "0 0 0 1 k", BLACK),
  coloring("an indexed color", inSpace("[/Indexed /DeviceRGB 1 <FF0000 FFFF00>]", "1"), YELLOW),
  coloring("a spot color", inSpace(`[/Separation /Spot /DeviceRGB ${RAMP}]`, "1"), BLUE),
  onPage(
    "clip: a rectangle cuts the box, until Q",
    (page) => page.raw(`q ${SQUARE} W n 0 0 300 200 re f Q 200 0 50 50 re f`),
    async (page) => {
      const clipped = { bbox: SQUARE_BOX, clip: SQUARE_BOX, masked: false };
      same(page.content.paints, [clipped, { bbox: [200, 150, 250, 200] }], "The paints");
      await shows(page, [
        [70, 70, BLACK],
        [150, 70, WHITE],
        [220, 170, BLACK],
      ]);
    },
  ),
  onPage(
    "clip: any other shape masks",
    (page) => page.raw("20 80 m 120 80 l 20 180 l W n 0 0 300 200 re f"),
    paintsAndShows(
      [{ clip: SQUARE_BOX, masked: true }],
      [
        [30, 110, BLACK],
        [110, 30, WHITE],
      ],
    ),
  ),
  onPage(
    "clip: a form's box, with the text outside it still in the model",
    (page, pdf) => {
      page.raw(
        paint(page, form(pdf, `BT ${page.font("Courier")} 10 Tf 200 100 Td (a) Tj ET`, "", "20 80 120 180")),
      );
    },
    ({ content }) => same(content.paints, [{ kind: "text", clip: SQUARE_BOX }], "The paints"),
  ),
  onPage(
    "opacity: fill and stroke have their own",
    (page) => page.raw(`${state(page, "/ca 0.5 /CA 0.25")} ${SQUARE} f 0 0 m 9 9 l S`),
    paintsAndShows([{ opacity: 0.5 }, { opacity: 0.25 }], [[70, 70, GRAY]]),
  ),
  onPage(
    "group: its opacity and blend mode reach its paints, once",
    (page, pdf) => {
      const group = form(pdf, `${SQUARE} f ${SQUARE} f`, TRANSPARENCY_GROUP);
      page.raw(`q ${state(page, "/ca 0.5 /BM /Darken")} ${paint(page, group)} Q 0 0 9 9 re f`);
    },
    async (page) => {
      const grouped = { opacity: 0.5, blend: "Darken" };
      same(page.content.paints, [grouped, grouped, { opacity: 1, blend: "Normal" }], "The paints");
      await shows(page, [[70, 70, GRAY]]);
    },
  ),
  onPage(
    "group: unless isolated, it blends with what is behind it",
    (page, pdf) => {
      const highlight = form(
        pdf,
        `${state(page, "/BM /Multiply")} 1 1 0 rg 0 0 300 200 re f`,
        TRANSPARENCY_GROUP,
      );
      page.raw(`${SQUARE} f ${paint(page, highlight)}`);
    },
    (page) =>
      shows(page, [
        [70, 70, BLACK],
        [200, 70, YELLOW],
      ]),
  ),
  onPage(
    "blend modes have their PDF names",
    (page) =>
      page.raw(
        ["ColorBurn", "Multiply", "Compatible"]
          .map((mode) => `${state(page, `/BM /${mode}`)} ${SQUARE} f`)
          .join(" "),
      ),
    ({ content }) =>
      same(
        content.paints.map(({ blend }) => blend),
        ["ColorBurn", "Multiply", "Normal"],
        "The modes",
      ),
  ),
  onPage(
    "soft mask: by brightness, until it is removed, and its own paint is not the page's",
    (page, pdf) => {
      const mask = softMask(
        page,
        pdf,
        "Luminosity",
        "1 g 0 0 50 200 re f 0.5 g 50 0 50 200 re f 0 g 100 0 50 200 re f",
      );
      page.raw(`${mask} 0 100 300 100 re f ${state(page, "/SMask /None")} 0 0 300 50 re f`);
    },
    paintsAndShows(
      [{ masked: true }, { masked: false }],
      [
        [25, 50, BLACK],
        [75, 50, GRAY],
        [125, 50, WHITE],
        [200, 50, WHITE],
        [200, 175, BLACK],
      ],
    ),
  ),
  onPage(
    "soft mask: by opacity, over text too",
    (page, pdf) => {
      page.raw(`${softMask(page, pdf, "Alpha", `${SQUARE} f`)} 0 0 300 200 re f`);
      page.text("a");
    },
    paintsAndShows(
      [{ masked: true }, { kind: "text", masked: true }],
      [
        [30, 30, BLACK],
        [200, 70, WHITE],
      ],
    ),
  ),
  onPage(
    "pattern: a tiling is one fill with no single color",
    (page, pdf) => {
      const cell =
        "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 20 20] /XStep 20 /YStep 20 /Resources << >>";
      const stripes = page.resource("Pattern", pdf.objects.addStream(cell, "1 0 0 rg 0 0 10 20 re f"));
      page.raw(`/Pattern cs ${stripes} scn ${SQUARE} f`);
    },
    async (page) => {
      same(
        page.content.paints,
        [{ kind: "fill", pattern: "tiling", color: undefined, bbox: SQUARE_BOX }],
        "The paints",
      );
      await shows(page, [
        [45, 70, RED],
        [55, 70, WHITE],
        [145, 70, WHITE],
      ]);
      await shows(page, [[45, 70, WHITE]], { withoutPaints: [0] });
    },
  ),
  ...Object.entries({
    "as a pattern": (page: PageBuilder) =>
      `/Pattern cs ${page.resource("Pattern", `<< /PatternType 2 /Shading ${SHADING} >>`)} scn ${SQUARE} f`,
    "through a clip": (page: PageBuilder) => `${SQUARE} W n ${page.resource("Shading", SHADING)} sh`,
  }).map(([name, operators]) =>
    onPage(
      `shading: ${name}`,
      (page) => page.raw(operators(page)),
      paintsAndShows(
        [{ kind: "fill", pattern: "shading", color: undefined, bbox: SQUARE_BOX }],
        [
          [30, 70, RED],
          [110, 70, BLUE],
          [150, 70, WHITE],
        ],
      ),
    ),
  ),
];
