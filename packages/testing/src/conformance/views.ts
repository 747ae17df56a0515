import type { Box } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import { BLACK, WHITE } from "@redact-audit/core/model/color";
import type { View } from "@redact-audit/core/model/pixels";
import type { PageBuilder } from "../pdf-builder/page-builder.ts";
import { type ConformanceCase, onPage } from "./case.ts";
import { hasInk, same, shows } from "./expect.ts";
import { BLUE, form, paint, RED, state, TRANSPARENCY_GROUP } from "./pdf-fragments.ts";

const LINE: Box = [20, 20, 92, 60];
/** The places of three glyphs of 40-point Courier. */
const CELLS = [22, 46, 70].map((x): Box => [x, 20, x + 20, 60]);

const letters = (page: PageBuilder, operators = ""): unknown =>
  page.text("HHH", { x: 20, y: 50, size: 40, font: "Courier", state: operators });

/** For each view, an "H" for each glyph that shows and a "-" for each that does not. */
async function inked(page: BackendPage, views: Partial<View>[]): Promise<string[]> {
  const pictures = await page.render(views.map((view) => ({ bbox: LINE, scale: 2, ...view })));
  return pictures.map((pixels) => CELLS.map((cell) => (hasInk(pixels, cell) ? "H" : "-")).join(""));
}

/** Ways to hide text, none of which changes its glyphs. */
const WAYS_TO_HIDE: Record<string, (page: PageBuilder) => string> = {
  white: () => "1 g",
  invisible: () => "3 Tr",
  "a clip": () => "7 Tr",
  transparent: (page) => state(page, "/ca 0"),
};

export const viewCases: ConformanceCase[] = [
  onPage(
    "view: grown to whole pixels, on white, in color or gray",
    () => {},
    async (page) => {
      const view: View = { bbox: [10.2, 20.2, 11.9, 20.9], scale: 2 };
      const frame = { bbox: [10, 20, 12, 21], scale: 2, width: 4, height: 2 };
      const white = (channels: number): object => ({
        ...frame,
        channels,
        data: Array(8 * channels).fill(255),
      });
      same(await page.render([view, { ...view, gray: true }]), [white(3), white(1)], "The pictures");
      same(await page.render([]), [], "The result for no views");
    },
  ),
  onPage(
    "view: a region, enlarged",
    (page) => page.box([100, 100, 110, 110], { color: RED }),
    (page) =>
      shows(
        page,
        [
          [99.5, 105, WHITE],
          [100.25, 100.25, RED],
        ],
        { bbox: [95, 95, 115, 115], scale: 4 },
      ),
  ),
  onPage(
    "view: gray is brightness",
    (page) => page.box([0, 0, 9, 9], { color: RED }),
    async (page) =>
      same(
        await page.render([{ bbox: [1, 1, 2, 2], scale: 1, gray: true }]),
        [{ data: [76] }],
        "The gray",
        3,
      ),
  ),
  ...["0 Tr", "1 Tr", "2 Tr"].map((mode) =>
    onPage(
      `withoutGlyphs: only those are omitted, and only from that view (${mode})`,
      (page) => letters(page, mode),
      async (page) => {
        const views = [{ withoutGlyphs: [1] }, {}, { withoutGlyphs: [0, 2] }, { withoutPaints: [0] }];
        same(await inked(page, views), ["H-H", "HHH", "-H-", "---"], "The glyphs that show");
        same(await inked(page, [{}]), ["HHH"], "The glyphs that show afterwards");
      },
    ),
  ),
  onPage(
    "withoutGlyphs: in one use of a form, and not in the other",
    (page, pdf) => {
      const letter = form(pdf, `BT ${page.font("Courier")} 40 Tf 20 150 Td (H) Tj ET`, TRANSPARENCY_GROUP);
      page.raw(`${paint(page, letter)} 1 0 0 1 24 0 cm ${paint(page, letter)}`);
    },
    async (page) =>
      same(await inked(page, [{ withoutGlyphs: [1] }, { inkOf: [1] }]), ["H--", "-H-"], "The glyphs"),
  ),
  onPage(
    "withoutGlyphs: covered glyphs make no difference at all",
    (page) => {
      letters(page);
      page.box(LINE, { color: BLUE });
    },
    async (page) => {
      const view: View = { bbox: LINE, scale: 1 };
      const [seen, without] = await page.render([view, { ...view, withoutGlyphs: [0, 1, 2] }]);
      same(Buffer.compare(seen.data, without.data), 0, "The difference between the pictures");
    },
  ),
  onPage(
    "withoutPaints: a path's fill, stroke and clip are each omitted separately",
    (page) => page.raw("1 0 0 rg 0 0 1 RG 10 w 20 80 100 100 re W B 0 g 100 0 200 200 re f"),
    async (page) => {
      await shows(
        page,
        [
          [70, 70, WHITE],
          [22, 70, BLUE],
        ],
        { withoutPaints: [0] },
      );
      await shows(
        page,
        [
          [70, 70, RED],
          [22, 70, RED],
        ],
        { withoutPaints: [1] },
      );
      await shows(
        page,
        [
          [110, 70, BLACK],
          [200, 70, WHITE],
        ],
        { withoutPaints: [0, 1] },
      );
    },
  ),
  ...Object.entries(WAYS_TO_HIDE).map(([name, hide]) =>
    onPage(
      `inkOf: text that is ${name}`,
      (page) => letters(page, hide(page)),
      async (page) =>
        same(await inked(page, [{}, { inkOf: [0, 2], gray: true }]), ["---", "H-H"], "The glyphs"),
    ),
  ),
  onPage(
    "inkOf: text that is clipped away and covered",
    (page) => {
      page.raw("q 0 0 1 1 re W n");
      letters(page);
      page.raw("Q 0 0 300 200 re f");
    },
    async (page) => same(await inked(page, [{ inkOf: [1] }, { inkOf: [] }]), ["-H-", "---"], "The glyphs"),
  ),
  onPage(
    "inkOf: text in a font that the file does not embed",
    (page) => {
      const descriptor = "<< /Type /FontDescriptor /FontName /Unheard /Flags 32 >>";
      const font = `<< /Type /Font /Subtype /TrueType /BaseFont /Unheard /Encoding /WinAnsiEncoding /FirstChar 72 /LastChar 72 /Widths [600] /FontDescriptor ${descriptor} >>`;
      page.raw(`BT ${page.resource("Font", font)} 40 Tf 20 150 Td (HHH) Tj ET`);
    },
    async (page) =>
      same(await inked(page, [{ inkOf: [1] }, { withoutGlyphs: [1] }]), ["-H-", "H-H"], "The glyphs"),
  ),
];
