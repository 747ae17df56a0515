import type { Box } from "@redact-audit/core/geometry/box";
import { BLACK, WHITE } from "@redact-audit/core/model/color";
import { type ConformanceCase, onPage } from "./case.ts";
import { paintsAndShows, same, shows } from "./expect.ts";
import { BLUE, GREEN, layers, paint, RED } from "./pdf-fragments.ts";

const PLACE: Box = [20, 20, 120, 120];
const TO_PLACE = "100 0 0 100 20 80 cm";
/** Red and green above, blue and black below. */
const QUARTERS = {
  width: 2,
  height: 2,
  channels: 3,
  data: Uint8Array.of(...RED, ...GREEN, ...BLUE, ...BLACK),
} as const;
const IMAGE = "/Type /XObject /Subtype /Image";
const GRAYS = `${IMAGE} /ColorSpace /DeviceGray /BitsPerComponent 8`;
/** Enough for pdf.js's optimizer, say, to merge them into one operator. */
const MANY = 12;

const row = (operators: string): string =>
  Array.from({ length: MANY }, (_, at) => `q 10 0 0 10 ${20 * at} 100 cm ${operators} Q`).join("\n");
const rowOfPaints = Array.from({ length: MANY }, (_, at) => ({
  kind: "image",
  bbox: [20 * at, 90, 20 * at + 10, 100],
}));

export const imageCases: ConformanceCase[] = [
  onPage(
    "image: JBIG2 with the header of a file",
    (page, pdf) => {
      // The header, a segment for a page of 8 by 8 pixels that starts black, and one that ends it.
      const data = [
        "974a42320d0a1a0a 01 00000001",
        "00000000 30 00 01 00000013 00000008 00000008 00000000 00000000 04 0000",
        "00000001 31 00 01 00000000>",
      ].join(" ");
      const entries = "/Subtype /Image /Width 8 /Height 8 /BitsPerComponent 1 /ColorSpace /DeviceGray";
      page.place(
        pdf.objects.addStream(`${entries} /Filter [/ASCIIHexDecode /JBIG2Decode]`, data),
        [20, 20, 120, 120],
      );
    },
    (page) => shows(page, [[70, 70, BLACK]]),
  ),
  onPage(
    "image: its matrix starts at the first pixel of its first row",
    (page) => page.image(QUARTERS, PLACE),
    async (page) => {
      const image = { kind: "image", columns: 2, rows: 2, stencil: false, color: undefined, masked: false };
      same(page.content.paints, [{ ...image, bbox: PLACE, matrix: [100, 0, 0, 100, 20, 20] }], "The paints");
      await shows(page, [
        [25, 25, RED],
        [115, 25, GREEN],
        [25, 115, BLUE],
      ]);
    },
  ),
  onPage(
    "image: inline",
    (page) => page.raw(`${TO_PLACE} BI /W 2 /H 1 /CS /RGB /BPC 8 /F /AHx ID FF0000 0000FF> EI`),
    paintsAndShows(
      [{ kind: "image", columns: 2, rows: 1, bbox: PLACE }],
      [
        [25, 70, RED],
        [115, 70, BLUE],
      ],
    ),
  ),
  onPage(
    "image: a stencil paints the fill color through its bits",
    (page, pdf) => {
      page.raw("1 0 0 rg");
      page.place(pdf.objects.addStream(`${IMAGE} /ImageMask true /Width 8 /Height 1`, "\x0f"), PLACE);
    },
    paintsAndShows(
      [{ stencil: true, color: RED, columns: 8, rows: 1, bbox: PLACE }],
      [
        [25, 70, RED],
        [115, 70, WHITE],
      ],
    ),
  ),
  onPage(
    "image: a stencil of one pixel",
    (page) => page.raw(`0 0 1 rg ${TO_PLACE} BI /W 1 /H 1 /IM true /F /AHx ID 00> EI`),
    paintsAndShows(
      [{ kind: "image", stencil: true, color: BLUE, bbox: PLACE }],
      [
        [21, 21, BLUE],
        [118, 118, BLUE],
        [125, 70, WHITE],
      ],
    ),
  ),
  onPage(
    "image: with a soft mask of its own",
    (page, pdf) => {
      const mask = pdf.objects.addStream(`${GRAYS} /Width 2 /Height 1`, "\xff\x00");
      page.place(pdf.objects.addStream(`${GRAYS} /Width 2 /Height 1 /SMask ${mask}`, "\x00\x00"), PLACE);
    },
    paintsAndShows(
      [{ kind: "image", masked: true, bbox: PLACE }],
      [
        [25, 70, BLACK],
        [115, 70, WHITE],
      ],
    ),
  ),
  onPage(
    "image: in a layer that is off",
    (page, pdf) =>
      page.place(pdf.objects.addStream(`${GRAYS} /Width 1 /Height 1 /OC ${layers(pdf).off}`, "\x00"), PLACE),
    paintsAndShows([], [[70, 70, WHITE]]),
  ),
  ...Object.entries({
    image: `${GRAYS} /Width 1 /Height 1`,
    stencil: `${IMAGE} /ImageMask true /Width 8 /Height 1`,
  }).map(([name, entries]) =>
    onPage(
      `image: each use of a repeated ${name} is a paint`,
      (page, pdf) => page.raw(row(paint(page, pdf.objects.addStream(entries, "\x00")))),
      paintsAndShows(
        rowOfPaints,
        [
          [5, 95, BLACK],
          [25, 95, WHITE],
          [45, 95, BLACK],
        ],
        { withoutPaints: [1] },
      ),
    ),
  ),
  onPage(
    "image: each of a run of inline ones is a paint",
    (page) => page.raw(row("BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID 00> EI")),
    ({ content }) => same(content.paints, rowOfPaints, "The paints"),
  ),
  onPage(
    "imageAlone: unclipped, uncovered, and beyond the page",
    (page) => {
      page.raw("q 0 0 10 10 re W n");
      page.image(QUARTERS, [-50, 20, 50, 120]);
      page.raw("Q 0 0 300 200 re f");
    },
    (page) =>
      shows(
        page,
        [
          [-45, 25, RED],
          [45, 25, GREEN],
          [55, 25, WHITE],
        ],
        { bbox: [-50, 20, 60, 120], imageAlone: 0 },
      ),
  ),
];
