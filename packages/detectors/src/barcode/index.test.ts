import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineDetector } from "@redact-audit/analysis/plugin";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";
import { findingsOf } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { imageOf, pictureOf, typeset } from "../scan.fixture.ts";
import { barcode } from "./index.ts";
import { withoutLinework } from "./linework.ts";
import { findOtherInk } from "./other-ink.ts";
import { readable, saysMore } from "./payload.ts";

const SSN = "523-41-7789";
const wasmBinary = readFileSync(
  createRequire(import.meta.url).resolve("zxing-wasm/writer/zxing_writer.wasm"),
);
prepareZXingModule({ overrides: { wasmBinary } });

/** A page with a redacted name and a code. The code is drawn, or with `asPicture` it is an image. */
async function coded(
  text,
  {
    format = "QRCode",
    asPicture = false,
    redacted = true,
    paint = " ",
    more,
    size: given,
    tint = (gray) => gray,
  } = {},
) {
  const { data, width, height } = (await writeBarcode(text, { format })).symbol;
  const module = given ?? (format === "QRCode" || format === "DataMatrix" ? 2.5 : 1);
  const tall = height === 1 ? 30 : format === "PDF417" && height < 30 ? 3 : module;
  const box = [60, 200, 60 + width * module, 200 + height * tall];
  const size = { width: 4 * width, height: 4 * height, kernel: "nearest", fit: "fill" };
  const picture = await imageOf({ data, width, height, channels: 1 }).resize(size).raw().toBuffer();
  return buildPdf(
    (page) => {
      const name = typeset(page, { secret: redacted ? " ".repeat(30) : "the company" });
      if (redacted) page.box(name);
      if (asPicture) page.image({ ...size, channels: 1, data: picture.map(tint) }, box);
      else {
        const squares = [...data].flatMap((gray, at) => {
          const [x, y] = [box[0] + (at % width) * module, box[1] + Math.floor(at / width) * tall];
          return gray === 0 ? page.rect([x, y, x + module, y + tall]) : [];
        });
        page.raw(`0 g ${squares.join(paint)} f`);
      }
      more?.(page, box);
    },
    { width: 480, height: 360 },
  );
}

const find = async (bytes, plan) => findingsOf(await bytes, [barcode], plan);

test.each(["QRCode", "DataMatrix", "PDF417", "Code128"])(
  "%s is searched, drawn or as a picture",
  async (format) => {
    for (const asPicture of [false, true])
      expect(await find(coded(`SSN ${SSN}`, { format, asPicture }))).toEqual([`error p1 ${SSN}`]);
    expect(await find(coded("ledgers", { format }))).toEqual([]);
  },
);

test("a code is read when its squares are filled one by one, which leaves seams", async () => {
  expect(await find(coded(`SSN ${SSN}`, { paint: " f " }))).toEqual([`error p1 ${SSN}`]);
  expect(await find(coded("ledgers", { paint: " f " }))).toEqual([]);
});

test("thin lines in all directions are not decoded, unless a code may be among them", () => {
  const bbox = [0, 0, 50, 50];
  const line = (x, y) => ({ kind: "stroke", bbox, lineWidth: 0.3, outline: [[0, 0, x, y]] });
  const twenty = (make) => Array.from({ length: 20 }, (_, at) => make(at));
  const linework = twenty((at) => line(Math.cos(at + 1), Math.sin(at + 1)));
  const isDecoded = (paints) => withoutLinework([bbox], { paints }).length === 1;
  expect(isDecoded(linework)).toBe(false);
  expect(isDecoded(twenty(() => line(9, 4)))).toBe(true);
  expect(isDecoded([...linework, ...twenty(() => line(0, 9))])).toBe(true);
  expect(isDecoded([...linework, { kind: "image", bbox }])).toBe(true);
  expect(isDecoded([...linework, { kind: "text", bbox, font: { name: "Code128" } }])).toBe(true);
});

test.each([
  ["a tiny picture", { format: "DataMatrix", asPicture: true, size: 1 }],
  ["a pale picture", { asPicture: true, tint: (gray) => Math.max(gray, 140) }],
  ["drawn with large squares", { size: 6 }],
  ["drawn with wide spaces", { format: "Code128", size: 2.2 }],
])("a code is read when it is %s", async (_, look) => {
  expect(await find(coded(`SSN ${SSN}`, look))).toEqual([`error p1 ${SSN}`]);
  expect(await find(coded("ledgers", look))).toEqual([]);
});

test("bars and words are not decoded, unless a code was pasted over the words", async () => {
  const more = (page) => {
    page.box([250, 200, 330, 214], { color: [50, 50, 50] });
    page.text("Harbor ledgers", { x: 250, y: 240 });
  };
  const pasted = (page, box) => {
    more(page);
    page.box(box, { color: [255, 255, 255] });
  };
  const otherInkOf = async (draw) => {
    let places = [];
    const probe = defineDetector({
      meta: barcode.meta,
      create: () => ({
        async page(page) {
          places = findOtherInk(page, await page.render({ bbox: [0, 0, 612, 792], scale: 1, gray: true }));
        },
      }),
    });
    await findingsOf(
      buildPdf((page) => draw(page, [240, 225, 400, 245])),
      [probe],
    );
    return places.map(([left, top]) => [Math.round(left), top < 220 ? "bar" : "word"].join(" "));
  };
  expect(await otherInkOf(more)).toEqual(["250 bar", "250 word", expect.stringMatching(/ word$/)]);
  expect(await otherInkOf(pasted)).toEqual(["250 bar"]);
});

test("a light code on a dark background is read", async () => {
  const inverted = (text) => {
    const more = (page, [x0, y0, x1, y1]) =>
      page.raw(`${page.rect([x0 - 12, y0 - 12, x1 + 12, y1 + 12])} ${page.rect([x0, y0, x1, y1])} f*`);
    return find(coded(text, { asPicture: true, tint: (gray) => 255 - gray, more }));
  };
  expect(await inverted(`SSN ${SSN}`)).toEqual([`error p1 ${SSN}`]);
  expect(await inverted("ledgers")).toEqual([]);
});

test("a code is read in a scan, and under a box", async () => {
  const scan = await pictureOf(await coded(`SSN ${SSN}`), 200 / 72);
  expect(await find(imageOf(scan).jpeg().toBuffer())).toEqual([`error p1 ${SSN}`]);
  const covered = coded(`SSN ${SSN}`, { asPicture: true, more: (page, box) => page.box(box) });
  expect(await find(covered)).toEqual([`error p1 ${SSN}`]);
});

test("a page with no redaction is decoded only with --ocr or terms", async () => {
  const page = await coded(`${NAME}, ${SSN}`, { redacted: false });
  expect(await find(page)).toEqual([]);
  expect(await find(page, { ocr: true })).toEqual([`error p1 ${SSN}`]);
  const terms = [{ name: "sealed.txt", lines: [NAME] }];
  expect(await find(page, { terms })).toEqual([`error p1 ${SSN}`, `error p1 ${NAME}`]);
  expect(await find(coded(NAME, { redacted: false }), { ocr: true })).toEqual([]);
});

test("a listed name is found in a code that has its surname first", async () => {
  const terms = [{ name: "sealed.txt", lines: [NAME] }];
  const ticket = (text) => find(coded(text, { redacted: false }), { terms });
  expect(await ticket("BRIGHTWATER/ODALYS")).toEqual(["warning p1 BRIGHTWATER/ODALYS"]);
  expect(await ticket("FARNHAM/JASPER")).toEqual([]);
});

test("a code on a redacted page draws a warning if it says more than the page", async () => {
  expect(await find(coded(NAME))).toEqual([`warning p1 ${NAME}`]);
  const numbered = (more) => find(coded("80417255", { format: "Code128", more }));
  expect(await numbered()).toEqual(["warning p1 80417255"]);
  expect(await numbered((page) => page.text("8041 7255", { y: 260 }))).toEqual([]);
});

test.each([
  ["https://example.org/help/how-to-appeal-a-decision-about-your-claim", false],
  ["https://example.org/track?who=Odalys%20Brightwater", true],
  ["@\n\x1e\rANSI 636000\nDCSBRIGHTWATER\nDACODALYS", true],
  ["https://example.org/login?key=139ae38b-5b80-4417-a1c2", false],
  ["MECARD:N:Brightwater,Odalys;;", true],
  ["Form 12, page 3", false],
])("%j says more than its page: %s", (payload, expected) => {
  expect(saysMore(readable(payload), "Application 636000")).toBe(expected);
});
