import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { findingsOf } from "../audit.fixture.ts";
import { NAME, state } from "../filing.fixture.ts";
import { hiddenText } from "./index.ts";

const find = (draw, plan, options) => findingsOf(buildPdf(draw, options), [hiddenText], plan);
const WHITE = { color: [255, 255, 255] };
const SSN = "SSN 523-41-7789";
const PROSE = "The board has not yet agreed to these terms.";

/** A line whose middle is set with the options that `hide` gives. */
const inLine =
  (hide, words = NAME) =>
  (page, pdf) => {
    const options = hide(page, pdf);
    const start = page.text("The payment went to ", { y: 200 });
    const middle = page.text(words, { x: start.bbox[2], y: 200, ...options });
    page.text(" on the first of May.", { x: middle.bbox[2], y: 200 });
  };
const onCream = (color) => (page) => {
  page.box([0, 0, 612, 792], { color: [250, 240, 210] });
  return { color };
};

test.each([
  ["white", () => WHITE, () => ({ color: [200, 200, 200] })],
  ["the color of the page", onCream([250, 240, 210]), onCream([120, 60, 0])],
  ["render mode 3", () => ({ state: "3 Tr" }), () => ({ state: "1 Tr" })],
  ["render mode 7", () => ({ state: "7 Tr" }), () => ({ ...WHITE, state: "2 Tr" })],
  ["no opacity", (page) => ({ state: state(page, "/ca 0") }), (page) => ({ state: state(page, "/ca 0.4") })],
])("words in %s inside a visible line are an error", async (_, hide, twin) => {
  expect(await find(inLine(hide))).toEqual([`error p1 ${NAME}`]);
  expect(await find(inLine(twin))).toEqual([]);
});

test("white text on a dark picture is visible, and on a white one is not", async () => {
  const on = (level) =>
    inLine((page) => {
      page.image(
        { width: 300, height: 200, channels: 1, data: new Uint8Array(60_000).fill(level) },
        [60, 100, 400, 320],
      );
      return WHITE;
    });
  expect(await find(on(90))).toEqual([]);
  expect(await find(on(255))).toEqual([`error p1 ${NAME}`]);
});

test("a signing tag or a spacer in white is not a leak", async () => {
  expect(await find(inLine(() => WHITE, "{{sig1}}"))).toEqual([]);
  expect(await find(inLine(() => WHITE, "a"))).toEqual([]);
});

const clipped = (text) => (page) => {
  page.raw(`q ${page.rect([0, 0, 10, 10])} W n`);
  page.text(text, { y: 300 });
  page.raw("Q");
};
const inLayerOff = (text) => (page, pdf) => {
  const layer = pdf.objects.add("<< /Type /OCG /Name (Notes) >>");
  pdf.catalog.push(`/OCProperties << /OCGs [${layer}] /D << /OFF [${layer}] >> >>`);
  page.text("Visible heading");
  page.raw(`/OC ${page.resource("Properties", layer)} BDC`);
  page.text(text, { y: 300 });
  page.raw("EMC");
};

test.each([
  ["white", (text) => (page) => page.text(text, { y: 300, ...WHITE }), "warning"],
  ["tiny", (text) => (page) => page.text(text, { y: 300, size: 0.3 }), "warning"],
  ["in a layer that is off", inLayerOff, "warning"],
  ["clipped away", clipped, "info"],
  ["off the page", (text) => (page) => page.text(text, { y: 900 }), "warning"],
  ["beside the page", (text) => (page) => page.text(text, { x: 700 }), "info"],
  ["white in the margin", (text) => (page) => page.text(text, { y: 780, ...WHITE }), "info"],
])("isolated text that is %s is an error only with an identifier", async (_, draw, severity) => {
  expect(await find(draw(SSN))).toEqual([`error p1 ${SSN}`]);
  expect(await find(draw(PROSE), { verbose: true })).toEqual([`${severity} p1 ${PROSE}`]);
});

test("text outside the crop box is found", async () => {
  const draw = (page) => page.text(SSN, { y: 760 });
  expect(await find(draw, {}, { entries: "/CropBox [0 100 612 792]" })).toEqual([`error p1 ${SSN}`]);
  expect(await find(draw)).toEqual([]);
});
