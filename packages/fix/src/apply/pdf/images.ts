import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { isName, type Operand } from "@redact-audit/backends/pdf/syntax/operands";
import { type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import type { PDFDocument, PDFObject } from "mupdf";
import type { Area } from "../../model/edits.ts";
import { blankOutline, inverse, type Samples, transformOutline } from "../../model/outlines.ts";
import { writeEntries } from "./content-writer.ts";
import { encodeImage, filtersOf } from "./image-encoding.ts";
import { bytesOf, copyOf, loadImage, resourceOf, writeRaw } from "./objects.ts";
import { pixelsAround, rowLike } from "./samples.ts";

/** Other versions of an image, and what may describe it. */
const COPIES = ["Alternates", "OPI", "Metadata"];
const INLINE_ENCODING = ["F", "Filter", "DP", "DecodeParms", "L", "Length"];

/** What to erase of an image. The outline is in its unit square, with y pointing down like its rows. */
export type Erasure = Pick<Area, "outline" | "blends">;

export const intoImage = (areas: readonly Area[], ctm: Matrix): Erasure[] =>
  areas.map(({ outline, blends }) => ({
    outline: transformOutline(outline, multiply(inverse(ctm), [1, 0, 0, -1, 0, 1])),
    blends,
  }));

/** The columns and rows of an image, or of an inline image by its dictionary. */
export const sizeOfImage = (image: PDFObject | Operand): number[] =>
  ["Width", "Height"].map((key) =>
    image instanceof Map
      ? Number(image.get(key) ?? image.get(key[0]))
      : (image as PDFObject).get(key).asNumber(),
  );

function measure(document: PDFDocument, image: PDFObject) {
  const loaded = loadImage(document, image);
  const [width, height] = [loaded.getWidth(), loaded.getHeight()];
  const channels = loaded.getNumberOfComponents();
  const bits = channels * loaded.getBitsPerComponent();
  loaded.destroy();
  return { width, height, bits, channels };
}

/** mupdf has no stream filter for JPEG 2000, so such an image is decoded to plain samples. */
function decodeJpx(document: PDFDocument, image: PDFObject, into: PDFObject) {
  const loaded = loadImage(document, image);
  const decoded = loaded.toPixmap();
  const old = decoded.getColorSpace();
  // Inks have no exact equal in RGB, so a picture for print stays in CMYK.
  const name = !old || old.isGray() ? "DeviceGray" : old.isCMYK() ? "DeviceCMYK" : "DeviceRGB";
  const space = mupdf.ColorSpace[name];
  const plain = old ? decoded.convertToColorSpace(space, false) : decoded;
  const data = Buffer.from(plain.getPixels());
  for (const item of new Set([plain, decoded, loaded])) item.destroy();
  for (const key of ["Decode", "SMaskInData"]) into.delete(key);
  into.put("ColorSpace", document.newName(name));
  into.put("BitsPerComponent", 8);
  const channels = space.getNumberOfComponents();
  return { data, bits: 8 * channels, channels };
}

/** Whether an image is a stencil that paints where its bits are 0. It is erased by setting them to 1. */
function paintsAtZero(image: PDFObject): boolean {
  const [isStencil, decode] = [
    ["ImageMask", "IM"],
    ["Decode", "D"],
  ].map(([key, short]) => image.get(image.get(key).isNull() ? short : key));
  return isStencil.asBoolean() && decode.get(0).asNumber() === 0;
}

function blank(image: PDFObject, samples: Samples, erasures: readonly Erasure[]): void {
  const { data, width, height } = samples;
  const invert = (): void => {
    if (paintsAtZero(image)) for (let at = 0; at < data.length; at++) data[at] ^= 0xff;
  };
  invert();
  for (const { outline, blends } of erasures) {
    const inPixels = transformOutline(outline, [width, 0, 0, height, 0, 0]);
    blankOutline(samples, inPixels, blends ? rowLike(samples, pixelsAround(samples, inPixels)) : undefined);
  }
  invert();
}

/** `inPlace` changes the image on every page. Otherwise this returns a changed copy. */
export function editImage(
  document: PDFDocument,
  image: PDFObject,
  inPlace: boolean,
  change: (samples: Samples) => void,
): PDFObject {
  const filters = filtersOf(image);
  const dictionary = copyOf(document, image);
  const size = measure(document, image);
  const { data, bits, channels } = filters.includes("JPX")
    ? decodeJpx(document, image, dictionary)
    : { ...size, data: bytesOf(image) };
  change({ ...size, data, bits });
  const encoded = encodeImage(image, { ...size, data, bits }, channels);
  for (const key of [...COPIES, "Filter", "DecodeParms"]) dictionary.delete(key);
  const target = inPlace ? image : document.addStream("", {});
  for (const [key, value] of Object.entries(encoded.entries)) dictionary.put(key, value);
  target.writeObject(dictionary);
  // mupdf would cache each old image between the new ones, and later find no room there for the whole copy.
  mupdf.emptyStore();
  writeRaw(target, encoded.data);
  return target;
}

/** Erases an image's samples, and those of its mask, which may hold the letters' shapes. */
export function blankImage(
  document: PDFDocument,
  image: PDFObject,
  erasures: readonly Erasure[],
  inPlace: boolean,
): PDFObject {
  const target = editImage(document, image, inPlace, (samples) => blank(image, samples, erasures));
  for (const key of ["SMask", "Mask"]) {
    const mask = target.get(key);
    if (mask.isStream()) target.put(key, blankImage(document, mask, erasures, inPlace));
  }
  return target;
}

function objectOf(document: PDFDocument, operand: Operand): unknown {
  if (typeof operand === "string") return document.newByteString(Buffer.from(operand, "latin1"));
  if (Array.isArray(operand)) return operand.map((item) => objectOf(document, item));
  if (operand instanceof Map)
    return Object.fromEntries([...operand].map(([key, value]) => [key, objectOf(document, value)]));
  return isName(operand) ? document.newName(operand.name) : operand;
}

/** Returns a new instruction for an inline image, with these parts erased. */
export function blankInlineImage(
  document: PDFDocument,
  [entries, data]: readonly Operand[],
  resources: PDFObject,
  erasures: readonly Erasure[],
): string {
  const dictionary = new Map(entries as Map<string, Operand>);
  const image = document.addRawStream(Buffer.from(String(data), "latin1"), objectOf(document, dictionary));
  for (const key of ["CS", "ColorSpace"]) {
    const named = resourceOf(resources, "ColorSpace", image.get(key).asName());
    if (!named.isNull()) image.put(key, named);
  }
  const samples = bytesOf(image);
  blank(image, { ...measure(document, image), data: samples }, erasures);
  for (const key of INLINE_ENCODING) dictionary.delete(key);
  return `BI ${writeEntries(dictionary)} /F /AHx ID ${samples.toString("hex")}>\nEI`;
}
