// Compresses an edited image the way that it was compressed before, so that the copy stays about as large.
import { deflateSync } from "node:zlib";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { objects } from "@redact-audit/backends/pdf/mupdf/internals/object-model";
import { readImageFile } from "@redact-audit/backends/pdf/mupdf/internals/streams";
import { readingWith } from "@redact-audit/backends/pdf/objects/object-model";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import type { PDFObject } from "mupdf";
import type { Samples } from "../../model/outlines.ts";
import { encodeFax } from "../codecs/fax.ts";
import { encodeJbig2 } from "../codecs/jbig2.ts";
import { qualitiesFor } from "../codecs/jpeg-quality.ts";
import { withPngPredictor } from "../codecs/png-predictor.ts";
import { firstThatFits } from "../codecs/size-budget.ts";

/** A stream's data, and the entries of its dictionary that say how to decode it. */
interface Encoded {
  data: Uint8Array;
  entries: { Filter: string | string[]; DecodeParms?: object };
}

const { DeviceGray, DeviceRGB, DeviceCMYK } = mupdf.ColorSpace;
/** By the number of channels. It tells the encoder only how many there are: the image keeps its own color space. */
const JPEG_SPACES = new Map([
  [1, DeviceGray],
  [3, DeviceRGB],
  [4, DeviceCMYK],
]);
/** Each row names its own PNG filter. */
const PNG_PREDICTOR = 15;

export const filtersOf = (image: PDFObject): string => image.get("Filter").resolve().toString();

function jpegOf({ data, width, height }: Samples, channels: number, quality: number): Uint8Array {
  const pixmap = new mupdf.Pixmap(JPEG_SPACES.get(channels) ?? DeviceGray, [0, 0, width, height], false);
  try {
    pixmap.getPixels().set(data.subarray(0, pixmap.getStride() * height));
    return pixmap.asJPEG(quality, false);
  } finally {
    pixmap.destroy();
  }
}

/** The ways to encode an image's new samples, best first. */
function* encodingsOf(image: PDFObject, samples: Samples, channels: number): Generator<Encoded> {
  const { data, width, height, bits } = samples;
  const filters = filtersOf(image);
  const isWhole = data.length >= Math.ceil((width * bits) / 8) * height;
  if (/DCT|JPX/.test(filters) && bits === channels * 8 && JPEG_SPACES.has(channels)) {
    // mupdf cannot write JPEG 2000, and a photograph stored without loss would be ten times its size.
    const old = readingWith(objects, () => readImageFile(image.pointer, DEFAULT_LIMITS));
    for (const quality of qualitiesFor(old, JPEG_SPACES.get(channels) === DeviceCMYK)) {
      const jpeg = jpegOf(samples, channels, quality);
      yield { data: jpeg, entries: { Filter: "DCTDecode" } };
      // Copiers deflate the JPEG of a page's nearly blank background.
      yield { data: deflateSync(jpeg), entries: { Filter: ["FlateDecode", "DCTDecode"] } };
    }
    return;
  }
  if (bits === 1 && isWhole && filters.includes("JBIG2")) {
    for (const byShapes of [false, true])
      yield { data: encodeJbig2(data, width, height, byShapes), entries: { Filter: "JBIG2Decode" } };
  } else if (bits === 1 && isWhole) {
    const fax = encodeFax(samples);
    const DecodeParms = { K: -1, Columns: width, Rows: height, BlackIs1: fax.blackIs1 };
    yield { data: fax.data, entries: { Filter: "CCITTFaxDecode", DecodeParms } };
  }
  yield { data: deflateSync(data), entries: { Filter: "FlateDecode" } };
  if (!isWhole || bits < channels * 8) return;
  const layout = { Colors: channels, BitsPerComponent: bits / channels, Columns: width };
  const DecodeParms = { Predictor: PNG_PREDICTOR, ...layout };
  yield { data: deflateSync(withPngPredictor(samples)), entries: { Filter: "FlateDecode", DecodeParms } };
}

/** Call it before `image` is changed. Compressing at once also keeps a file's decoded pages from piling up in memory. */
export const encodeImage = (image: PDFObject, samples: Samples, channels: number): Encoded =>
  firstThatFits(encodingsOf(image, samples, channels), image.get("Length").asNumber());
