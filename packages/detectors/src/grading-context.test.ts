import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { findingsOf } from "./audit.fixture.ts";
import { detectors } from "./detectors.ts";
import { filing, flipped, hatch, NAME } from "./filing.fixture.ts";

const IDS = ["solid-box", "cross-hatch", "annotation-overlay", "hidden-text", "pii"];
const chosen = detectors.filter(({ meta }) => IDS.includes(meta.id));
const errorsIn = async (pdf) => (await findingsOf(pdf, chosen)).filter((found) => found.startsWith("error"));
const WHITE = [255, 255, 255];
const YELLOW = [255, 255, 0];

const over = (after, rest = {}) => filing({ after, ...rest });
const labeled = (label, color) =>
  over((page, bar) => {
    page.box(bar, { color });
    page.text(label, { x: bar[0] + 4, y: 218, size: 10 });
  });
const aslant = (after) => over(after, { before: (page) => page.raw("0.866 0.5 -0.5 0.866 270 -60 cm") });
const ruled = (step, width) =>
  over((page, bar) => {
    const [x0, y0, x1, y1] = flipped(page, bar);
    for (let x = x0; x <= x1; x += step) page.raw(`${width} w ${x} ${y0} m ${x} ${y1} l S`);
  });
const dashed = (dashes) =>
  over((page, bar) => {
    const [x0, y0, x1] = flipped(page, bar);
    page.raw(`14 w [${dashes}] 0 d ${x0} ${y0 + 7} m ${x1} ${y0 + 7} l S`);
  });
const alone = (options, under) =>
  buildPdf((page) => {
    if (under) page.box([72, 189, 174, 203], { color: under });
    page.text(NAME, { y: 200, ...options });
  });
const inRow = (text, options, cell) =>
  buildPdf((page) => {
    page.text("Payee", { y: 200 });
    page.text(text, { x: 200, y: 200, ...options });
    page.text("1,200", { x: 480, y: 200 });
    if (cell) page.box([196, 186, 460, 206], { color: cell });
  });
const between = (before, text, after, options = { color: WHITE }) =>
  buildPdf((page) => {
    const start = page.text(before, { y: 200 });
    const middle = page.text(text, { x: start.bbox[2], y: 200, ...options });
    page.text(after, { x: middle.bbox[2], y: 200 });
  });
const underField = (text) =>
  buildPdf((page, pdf) => {
    const paint = pdf.objects.addStream("/Subtype /Form /BBox [0 0 1 1]", "1 g 0 0 1 1 re f");
    page.annotation("Widget", page.text(text, { y: 200 }).bbox, `/FT /Tx /T (a) /AP << /N ${paint} >>`);
  });
const marked = (secret) =>
  over(
    (page, bar, pdf) => {
      const font = "/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
      const content = "0 0 100 14 re f 1 g BT /F 8 Tf 5 3 Td (Private) Tj ET";
      const paint = pdf.objects.addStream(`/Subtype /Form /BBox [0 0 100 14] ${font}`, content);
      page.annotation("Redact", bar, `/AP << /N ${paint} >>`);
    },
    { secret },
  );
const underStrip = (label) =>
  buildPdf((page) => {
    page.text(NAME, { y: 200 });
    page.box([0, 180, 612, 208], { color: [20, 30, 50] });
    page.text(label, { x: 400, y: 198, color: WHITE });
  });
const forPrint = (viewState) =>
  buildPdf((page, pdf) => {
    const layer = pdf.objects.add(
      `<< /Type /OCG /Name (L) /Usage << /View << /ViewState /${viewState} >> >> >>`,
    );
    pdf.catalog.push(`/OCProperties << /OCGs [${layer}] /D << >> >>`);
    const start = page.text("It went to ", { y: 200 });
    page.raw(`/OC ${page.resource("Properties", layer)} BDC`);
    page.text(NAME, { x: start.bbox[2], y: 200 });
    page.raw("EMC");
  });
const traced = (trace) =>
  buildPdf((page) => {
    const { bbox } = page.text(NAME, { y: 200, color: WHITE });
    trace(page, bbox);
  });
const outlines = (page, bbox) => {
  const [x0, y0, x1] = flipped(page, bbox);
  for (let x = x0; x < x1; x += 6)
    page.raw(`${x} ${y0 + 3} m ${x - 2} ${y0 + 14} ${x + 7} ${y0 + 14} ${x + 5} ${y0 + 3} c s`);
};

test.each([
  ["a white box that names its grounds", labeled("Non-Responsive", WHITE), labeled("the lessee", WHITE)],
  ["a gray bar with any label", labeled("Item 4", [190, 190, 190]), labeled("Item 4", WHITE)],
  ["a slanted bar", aslant((page, bar) => page.box(bar)), aslant(() => {})],
  ["slanted hatching", aslant(hatch), aslant((page, bar) => hatch(page, bar, { step: 12, width: 0.3 }))],
  ["upright lines", ruled(2, 1), ruled(7, 0.4)],
  ["a dashed stroke", dashed("1.5 0.7"), dashed("0.4 9")],
  ["a highlight of the text's color", alone({ color: YELLOW }, YELLOW), alone({}, YELLOW)],
  ["invisible text on a bar", alone({ state: "3 Tr" }, [0, 0, 0]), alone({ state: "3 Tr" })],
  ["a covered cell", inRow(NAME, {}, [128, 128, 128]), inRow("to be agreed", {}, [128, 128, 128])],
  ["a white cell", inRow(NAME, { color: WHITE }), inRow("Blank Cell", { color: WHITE })],
  ["a name under an empty field", underField(NAME), underField("Company")],
  ["a Redact mark with a label", marked(NAME), marked(" ".repeat(30))],
  ["a dark strip", underStrip("(b)(6)"), underStrip("Contact us")],
  ["a layer that is for printing only", forPrint("OFF"), forPrint("ON")],
  ["hatching on white type, and not its outlines", traced(hatch), traced(outlines)],
  [
    "tiny words in a line",
    between("It went to ", NAME, " in May.", { size: 1 }),
    between("It went to them.", "0F", " In May.", { size: 1 }),
  ],
])("%s", async (_, leak, twin) => {
  expect(await errorsIn(leak)).toEqual([`error p1 ${NAME}`]);
  expect(await errorsIn(twin)).toEqual([]);
});

test("an age, or most of a number, in white is an error, and a spacer is not", async () => {
  expect(await errorsIn(between("She was ", "14", " years old."))).toEqual(["error p1 14"]);
  expect(await errorsIn(between("Account ", "88231907", "4412 was closed."))).toEqual(["error p1 88231907"]);
  expect(await errorsIn(between("Item ", "00", "7 follows."))).toEqual([]);
});

test("white words that continue through a whole line are an error there too", async () => {
  const wrapped = (y) =>
    buildPdf((page) => {
      const start = page.text("It went to ", { y: 200 });
      page.text(NAME, { x: start.bbox[2], y: 200, color: WHITE });
      page.text("of Larch Row", { y, color: WHITE });
    });
  expect(await errorsIn(wrapped(215))).toEqual([`error p1 ${NAME}`, "error p1 of Larch Row"]);
  expect(await errorsIn(wrapped(400))).toEqual([`error p1 ${NAME}`]);
});

test("a number is found in a record, before its label, and with a footnote's number on it", async () => {
  const noted = (size) => between("It is 523-41-7789", "2", " today.", { size });
  expect(await errorsIn(buildPdf((page) => page.text("Voss,523-41-7789,1980")))).toEqual([
    "error p1 523-41-7789",
  ]);
  expect(await errorsIn(buildPdf((page) => page.text("523417789 (SSN)")))).toEqual(["error p1 523417789"]);
  expect(await errorsIn(noted(7))).toEqual(["error p1 523-41-7789"]);
  expect(await errorsIn(noted(12))).toEqual([]);
});
