import { deflateSync } from "node:zlib";
import { openWith, pdfjs } from "@redact-audit/backends";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { outlineOf } from "@redact-audit/core/geometry/outline";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { blankOutline } from "../../model/outlines.ts";
import { encodeFax } from "../codecs/fax.ts";
import { encodeJbig2 } from "../codecs/jbig2.ts";
import { withPngPredictor } from "../codecs/png-predictor.ts";
import { blankImage } from "./images.ts";
import { bytesOf } from "./objects.ts";

const SIDE = 400;
const ERASED = [100, 100, 200, 125];
const noise = (seed) => (Math.imul(seed ^ (seed >> 3), 0x9e3779b1) >>> 7) % 251;

/** One-bit samples, padded with paper. */
function bilevel(width, height, isInk) {
  const stride = Math.ceil(width / 8);
  const data = Buffer.alloc(stride * height, 0xff);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (isInk(x, y)) data[y * stride + (x >> 3)] &= ~(0x80 >> (x % 8));
  return { data, width, height, bits: 1 };
}

/** Rows of letters from an alphabet of twelve, and a rule that is too long to be one. */
const print = bilevel(SIDE, SIDE, (x, y) => {
  const letter = noise(Math.floor(x / 20) * 31 + Math.floor(y / 20)) % 12;
  const [across, down] = [x % 20, (y % 20) - (letter % 3)];
  if (across > 14 || down < 0 || down > 13 + (letter % 2)) return y === 398;
  return across === 0 || down % 2 === 0 || noise(letter * 400 + across * 20 + down) % 2 === 0;
});

function photograph(channels) {
  const data = Buffer.alloc(SIDE * SIDE * channels);
  for (let at = 0; at < data.length; at++) {
    const [x, y] = [Math.floor(at / channels) % SIDE, Math.floor(at / channels / SIDE)];
    data[at] = 120 + 90 * Math.sin(x / 17 + (at % channels)) * Math.cos(y / 13) + (noise(at) % 2);
  }
  return { data, width: SIDE, height: SIDE, bits: channels * 8 };
}

function blanked(data, entries) {
  const document = new mupdf.PDFDocument();
  const size = { Subtype: "Image", Width: SIDE, Height: SIDE };
  const image = document.addRawStream(data, { ...size, ...entries });
  const before = bytesOf(image);
  blankImage(document, image, [{ outline: outlineOf(ERASED.map((edge) => edge / SIDE)) }], true);
  const growth = bytesOf(image, true).length / data.length;
  return { before, after: bytesOf(image), growth, filter: String(image.get("Filter")) };
}

const GRAY = { ColorSpace: "DeviceGray", BitsPerComponent: 1 };
const fax = { K: -1, Columns: SIDE };

describe("an edited image", () => {
  it.each([
    ["JBIG2", "JBIG2Decode", print, () => encodeJbig2(print.data, SIDE, SIDE, false), GRAY],
    [
      "JBIG2 with a dictionary of shapes",
      "JBIG2Decode",
      print,
      () => encodeJbig2(print.data, SIDE, SIDE, true),
      GRAY,
    ],
    ["a fax", "CCITTFaxDecode", print, () => encodeFax(print).data, { ...GRAY, DecodeParms: fax }],
    [
      "an inverted fax in a color space of its own",
      "CCITTFaxDecode",
      print,
      () => encodeFax(print).data,
      {
        ...GRAY,
        ColorSpace: ["CalGray", { WhitePoint: [1, 1, 1] }],
        DecodeParms: { ...fax, BlackIs1: true },
      },
    ],
    [
      "a PNG",
      "FlateDecode",
      photograph(3),
      () => deflateSync(withPngPredictor(photograph(3))),
      {
        ColorSpace: "DeviceRGB",
        BitsPerComponent: 8,
        DecodeParms: { Predictor: 15, Colors: 3, Columns: SIDE },
      },
    ],
  ])("that was %s keeps its kind, its size and every other pixel", (_, Filter, samples, encode, entries) => {
    const { before, after, growth, filter } = blanked(encode(), { Filter, ...entries });
    const inverted = entries.DecodeParms?.BlackIs1;
    expect(before.equals(inverted ? samples.data.map((byte) => ~byte) : samples.data)).toBe(true);
    blankOutline({ ...samples, data: before }, outlineOf(ERASED));
    expect([filter, after.equals(before)]).toEqual([`/${Filter}`, true]);
    expect(growth).toBeLessThan(1.3);
  });

  it.each([
    ["DeviceGray", 1, 40],
    ["DeviceRGB", 3, 75],
    ["DeviceCMYK", 4, 60],
  ])("that was a JPEG in %s keeps its size and its colors", (ColorSpace, channels, quality) => {
    const samples = photograph(channels);
    const pixmap = new mupdf.Pixmap(mupdf.ColorSpace[ColorSpace], [0, 0, SIDE, SIDE], false);
    pixmap.getPixels().set(samples.data);
    const entries = { Filter: "DCTDecode", ColorSpace, BitsPerComponent: 8 };
    const { before, after, growth, filter } = blanked(pixmap.asJPEG(quality), entries);
    blankOutline({ ...samples, data: before }, outlineOf(ERASED));
    const error = before.reduce((sum, value, at) => sum + Math.abs(value - after[at]), 0) / before.length;
    expect(filter).toBe("/DCTDecode");
    expect(error).toBeLessThan(2);
    expect(growth).toBeLessThan(1.3);
  });

  it("that was JPEG 2000 in CMYK keeps its inks", () => {
    const plain =
      "/0//UQAyAAAAAAAIAAAACAAAAAAAAAAAAAAACAAAAAgAAAAAAAAAAAAEBwEBBwEBBwEBBwEB/1IADAAAAAEAAwQEAAH/XAANQEBISFBISFBISFD/kAAKAAAAAAAtAAH/k8+0CAh5z7QIBBffgAgHz7QIBr+AgICAgICAgICAgID/2Q==";
    const document = new mupdf.PDFDocument();
    const entries = { Subtype: "Image", Width: 8, Height: 8, ColorSpace: "DeviceCMYK", Filter: "JPXDecode" };
    const image = blankImage(
      document,
      document.addRawStream(Buffer.from(plain, "base64"), entries),
      [],
      true,
    );
    expect(String(image.get("ColorSpace"))).toBe("/DeviceCMYK");
    expect([...bytesOf(image).subarray(0, 4)]).toEqual([25, 204, 0, 51]);
  });
});

describe("JBIG2", () => {
  it("stores a repeated shape once, and pdf.js reads it too", async () => {
    const [plain, byShapes] = [false, true].map((choice) => encodeJbig2(print.data, SIDE, SIDE, choice));
    expect(byShapes.length).toBeLessThan(plain.length / 3);
    const entries = `/Subtype /Image /Width ${SIDE} /Height ${SIDE} /ColorSpace /DeviceGray /BitsPerComponent 1`;
    const bbox = [0, 0, SIDE, SIDE];
    const rendered = async (filter, data) => {
      const pdf = buildPdf((page, { objects }) =>
        page.place(objects.addStream(entries + filter, data), bbox),
      );
      const page = await (await openWith(pdfjs, pdf, { limits: DEFAULT_LIMITS })).page(1);
      return Buffer.from((await page.render([{ bbox, scale: 1, gray: true }]))[0].data);
    };
    const expected = await rendered("", print.data);
    for (const data of [plain, byShapes])
      expect((await rendered(" /Filter /JBIG2Decode", data)).equals(expected)).toBe(true);
  });

  it("gives back any image exactly", () => {
    const document = new mupdf.PDFDocument();
    const side = fc.integer({ min: 1, max: 90 });
    const property = fc.property(side, side, fc.nat(251), fc.boolean(), (width, height, share, byShapes) => {
      const { data } = bilevel(width, height, (x, y) => noise(x * 7919 + y * 104_729 + width) < share);
      const encoded = encodeJbig2(data, width, height, byShapes);
      const back = bytesOf(document.addRawStream(encoded, { Filter: "JBIG2Decode" }));
      const stride = Math.ceil(width / 8);
      const isInk = (x, y) => !(back[y * stride + (x >> 3)] & (0x80 >> (x % 8)));
      return bilevel(width, height, isInk).data.equals(data);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
