import { type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import { blankOutline, inverse, transformOutline } from "@redact-audit/core/mend/outlines";
import type { PDFDocument, PDFObject, Pixmap } from "mupdf";
import { mupdf } from "../engine.ts";
import { bytesOf, copyOf, resourceOf } from "./objects.ts";
import { isName, type Operand, writeEntries } from "./syntax.ts";

/** High enough that a second encoding adds nothing that a reader can see. */
const JPEG_QUALITY = 92;
/** Other versions of an image, and what may describe it. */
const COPIES = ["Alternates", "OPI", "Metadata"];
const INLINE_ENCODING = ["F", "Filter", "DP", "DecodeParms", "L", "Length"];

/** Takes outlines on the page into the unit square of an image, with y downwards as its rows go. */
export const intoImage = (outlines: readonly number[][], ctm: Matrix): number[][] =>
  outlines.map((outline) => transformOutline(outline, multiply(inverse(ctm), [1, 0, 0, -1, 0, 1])));

/** The columns and rows of an image, or of an inline image by its dictionary. */
export const sizeOfImage = (image: PDFObject | Operand): number[] =>
  ["Width", "Height"].map((key) =>
    image instanceof Map
      ? Number(image.get(key) ?? image.get(key[0]))
      : (image as PDFObject).get(key).asNumber(),
  );

const filtersOf = (image: PDFObject): string => image.get("Filter").resolve().toString();

function measure(document: PDFDocument, image: PDFObject) {
  const loaded = document.loadImage(image);
  const [width, height] = [loaded.getWidth(), loaded.getHeight()];
  const bits = loaded.getNumberOfComponents() * loaded.getBitsPerComponent();
  loaded.destroy();
  return { width, height, bits };
}

/** JPEG 2000 is the one encoding that is no filter to mupdf, so such an image becomes plain samples. */
function decodeJpx(document: PDFDocument, image: PDFObject, into: PDFObject): { data: Buffer; bits: number } {
  const loaded = document.loadImage(image);
  const decoded = loaded.toPixmap();
  const isGrey = decoded.getColorSpace()?.isGray() ?? true;
  const space = isGrey ? mupdf.ColorSpace.DeviceGray : mupdf.ColorSpace.DeviceRGB;
  const plain = decoded.getColorSpace() ? decoded.convertToColorSpace(space, false) : decoded;
  const data = Buffer.from(plain.getPixels());
  for (const held of new Set([plain, decoded, loaded])) held.destroy();
  for (const key of ["Decode", "SMaskInData"]) into.delete(key);
  into.put("ColorSpace", document.newName(isGrey ? "DeviceGray" : "DeviceRGB"));
  into.put("BitsPerComponent", 8);
  return { data, bits: isGrey ? 8 : 24 };
}

function pixmapOf(data: Uint8Array, width: number, height: number, isGrey: boolean): Pixmap {
  const space = isGrey ? mupdf.ColorSpace.DeviceGray : mupdf.ColorSpace.DeviceRGB;
  const pixmap = new mupdf.Pixmap(space, [0, 0, width, height], false);
  pixmap.getPixels().set(data.subarray(0, pixmap.getStride() * height));
  return pixmap;
}

/** Whether an image is a stencil that paints where its bits are 0. Such a one is blanked by setting them. */
function paintsAtZero(image: PDFObject): boolean {
  const [isStencil, decode] = [
    ["ImageMask", "IM"],
    ["Decode", "D"],
  ].map(([key, short]) => image.get(image.get(key).isNull() ? short : key));
  return isStencil.asBoolean() && decode.get(0).asNumber() === 0;
}

function blank(
  image: PDFObject,
  data: Buffer,
  size: { width: number; height: number; bits: number },
  outlines: readonly number[][],
) {
  const invert = (): void => {
    if (paintsAtZero(image)) for (let at = 0; at < data.length; at++) data[at] ^= 0xff;
  };
  invert();
  for (const outline of outlines) {
    blankOutline({ ...size, data }, transformOutline(outline, [size.width, 0, 0, size.height, 0, 0]));
  }
  invert();
}

/**
 * Blanks the samples within `outlines`, and those of the image's mask, which may hold the letters'
 * shapes. `inPlace` changes it for every page. Otherwise it gives a changed copy.
 */
export function blankImage(
  document: PDFDocument,
  image: PDFObject,
  outlines: readonly number[][],
  inPlace: boolean,
): PDFObject {
  const filters = filtersOf(image);
  const dictionary = copyOf(document, image);
  const size = measure(document, image);
  const { data, bits } = filters.includes("JPX")
    ? decodeJpx(document, image, dictionary)
    : { ...size, data: bytesOf(image) };
  blank(image, data, { ...size, bits }, outlines);
  for (const key of ["SMask", "Mask"]) {
    const mask = image.get(key);
    if (mask.isStream()) dictionary.put(key, blankImage(document, mask, outlines, inPlace));
  }
  for (const key of [...COPIES, "Filter", "DecodeParms"]) dictionary.delete(key);
  const target = inPlace ? image : document.addStream("", {});
  // A photograph stored without loss would be ten times its size.
  const asJpeg = /DCT|JPX/.test(filters) && (bits === 8 || bits === 24);
  if (asJpeg) dictionary.put("Filter", document.newName("DCTDecode"));
  target.writeObject(dictionary);
  if (asJpeg) {
    const pixmap = pixmapOf(data, size.width, size.height, bits === 8);
    target.writeRawStream(pixmap.asJPEG(JPEG_QUALITY));
    pixmap.destroy();
  } else target.writeStream(data);
  return target;
}

function objectOf(document: PDFDocument, operand: Operand): unknown {
  if (typeof operand === "string") return document.newByteString(Buffer.from(operand, "latin1"));
  if (Array.isArray(operand)) return operand.map((item) => objectOf(document, item));
  if (operand instanceof Map)
    return Object.fromEntries([...operand].map(([key, value]) => [key, objectOf(document, value)]));
  return isName(operand) ? document.newName(operand.name) : operand;
}

/** Gives an inline image's instruction anew, with the samples within `outlines` blanked. */
export function blankInlineImage(
  document: PDFDocument,
  [entries, data]: readonly Operand[],
  resources: PDFObject,
  outlines: readonly number[][],
): string {
  const dictionary = new Map(entries as Map<string, Operand>);
  const image = document.addRawStream(Buffer.from(String(data), "latin1"), objectOf(document, dictionary));
  for (const key of ["CS", "ColorSpace"]) {
    const named = resourceOf(resources, "ColorSpace", image.get(key).asName());
    if (!named.isNull()) image.put(key, named);
  }
  const samples = bytesOf(image);
  blank(image, samples, measure(document, image), outlines);
  for (const key of INLINE_ENCODING) dictionary.delete(key);
  return `BI ${writeEntries(dictionary)} /F /AHx ID ${samples.toString("hex")}>\nEI`;
}
