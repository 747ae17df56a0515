// mupdf gives each pixel of a black-and-white scan one to three bytes before it shrinks the scan, and decodes the scan
// again for each size and region. Here the bits are decoded once, and reduced to the size that a view needs.
import { grow, overlaps } from "@redact-audit/core/geometry/box";
import { type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import type { View } from "@redact-audit/core/model/pixels";
import { LARGEST_BLOCK, reduceBits, type Tones } from "../../../image/reduce-bits.ts";
import { Colors } from "./colors.ts";
import { constant, wasm } from "./engine.ts";

// Offsets, in 32-bit words, into mupdf's fz_compressed_image, fz_compressed_buffer and fz_pixmap.
const IMAGE = { width: 4, height: 5, format: 6, mask: 8, colorSpace: 11, decode: 80, buffer: 144 };
const BUFFER_TYPE = 1;
const PIXMAP_FORMAT = 7;
// An image's format is a byte for its components, a byte for their bits, and flags.
const ONE_BIT = 0x0101;
const ONE_BYTE = 0x0801;
const FLAG = { stencil: 1 << 16, interpolate: 1 << 17, colorKey: 1 << 18, decoded: 3 << 20 };
const PIXMAP_INTERPOLATES = 1 << 24;
/** Raw, CCITT, Flate, LZW, run-length and JBIG2. The others are files that state their own size. */
const STREAM_TYPES = [1, 2, 3, 4, 5, 9];

/** A smaller picture costs mupdf too little to matter. */
const SHORTEST_SIDE = 64;
/** Of a picture that would be larger, mupdf decodes only the part in view. */
const MOST_PIXELS = 16e6;
/** Scaling looks no further than this for a pixel's value, in the larger of the view's and the image's pixels. */
const FILTER_REACH = 6;

/** Room for the arguments that mupdf takes by address. */
const ARGUMENTS = constant([0, 0, 0, 0]);

function isBilevel(at: number): boolean {
  const words = wasm.HEAP32;
  if ((words[at + IMAGE.format] & (0xffff | FLAG.colorKey | FLAG.decoded)) !== ONE_BIT) return false;
  const buffer = words[at + IMAGE.buffer] >> 2;
  return buffer !== 0 && STREAM_TYPES.includes(words[buffer + BUFFER_TYPE]);
}

/** The grays of a 0 and a 1, or their opacities if the image is a mask. Nothing if either is a color. */
function tonesOf(at: number): Tones | undefined {
  const space = wasm.HEAP32[at + IMAGE.colorSpace];
  const [zero, one] = [0, 1].map((bit) => {
    const value = at + IMAGE.decode + (wasm.HEAP32[at + IMAGE.format] & FLAG.stencil ? 1 - bit : bit);
    const color = new Colors().read(space, 1, value << 2);
    if (!color) return Math.round(255 * Math.min(1, Math.max(0, wasm.HEAPF32[value])));
    return color.every((level) => level === color[0]) ? color[0] : undefined;
  });
  return zero === undefined || one === undefined ? undefined : [zero, one];
}

/**
 * A pixmap whose samples are the image's bits as they are stored. mupdf decodes them, and keeps them in its cache, as
 * one long row of gray bytes. No real part of the image has that shape, so its cache cannot confuse the two.
 */
function decodeBits(at: number, bytes: number): number {
  const saved = wasm.HEAP32.slice(at + IMAGE.width, at + IMAGE.colorSpace + 1);
  wasm.HEAP32.set([bytes, 1, ONE_BYTE], at + IMAGE.width);
  wasm.HEAP32[at + IMAGE.mask] = 0;
  wasm.HEAP32[at + IMAGE.colorSpace] = wasm._wasm_device_gray();
  try {
    return wasm._wasm_get_pixmap_from_image(at << 2);
  } finally {
    wasm.HEAP32.set(saved, at + IMAGE.width);
  }
}

/** The side of the blocks that mupdf would average: the largest that leaves two pixels more than are drawn. */
function blockSideFor(width: number, height: number, [a, b, c, d]: Matrix, scale: number): number {
  const [across, down] = [Math.hypot(a, b), Math.hypot(c, d)].map((length) => Math.ceil(length * scale) + 2);
  let side = 1;
  while (side < LARGEST_BLOCK && width >= 2 * side * across && height >= 2 * side * down) side *= 2;
  return side;
}

/** The part of the image's height, from 0 to 1, that a view takes its pixels from. */
function partInView([a, b, c, d, e, f]: Matrix, view: View): [top: number, bottom: number] {
  const [x0, y0, x1, y1] = grow(view.bbox, FILTER_REACH / view.scale);
  const downs = [x0, x1].flatMap((x) => [y0, y1].map((y) => (a * (y - f) - b * (x - e)) / (a * d - b * c)));
  return downs.every(Number.isFinite) ? [Math.min(...downs), Math.max(...downs)] : [0, 1];
}

const isInView = (matrix: Matrix, { bbox, scale }: View): boolean =>
  overlaps(transformBox([0, 0, 1, 1], matrix), grow(bbox, 1 / scale));

/** A gray image to draw in `view` instead of a black-and-white one, which the caller must drop. Otherwise 0. */
export function reducedImage(image: number, matrix: Matrix, view: View): number {
  const at = image >> 2;
  const [width, height, format] = wasm.HEAP32.subarray(at + IMAGE.width, at + IMAGE.format + 1);
  if (!isBilevel(at) || Math.min(width, height) < SHORTEST_SIDE || !isInView(matrix, view)) return 0;
  const side = blockSideFor(width, height, matrix, view.scale);
  const [columns, rows] = [Math.ceil(width / side), Math.ceil(height / side)];
  const tones = columns * rows <= MOST_PIXELS && tonesOf(at);
  if (!tones) return 0;

  const bytes = Math.ceil(width / 8) * height;
  const packed = decodeBits(at, bytes);
  let pixmap = 0;
  try {
    const isMask = wasm.HEAP32[at + IMAGE.colorSpace] === 0;
    wasm.HEAPF32.set([0, 0, columns, rows], ARGUMENTS >> 2);
    pixmap = wasm._wasm_new_pixmap_with_bbox(
      isMask ? 0 : wasm._wasm_device_gray(),
      ARGUMENTS,
      Number(isMask),
    );
    if (!(format & FLAG.interpolate)) wasm.HEAP32[(pixmap >> 2) + PIXMAP_FORMAT] &= ~PIXMAP_INTERPOLATES;
    const samplesOf = (of: number, length: number): Uint8Array =>
      new Uint8Array(wasm.HEAPU8.buffer, wasm._wasm_pixmap_get_samples(of), length);
    // The other rows stay unwritten.
    const [top, bottom] = partInView(matrix, view);
    const first = Math.min(rows - 1, Math.max(0, Math.floor(top * rows) - FILTER_REACH));
    const end = Math.max(first + 1, Math.min(rows, Math.ceil(bottom * rows) + FILTER_REACH));
    const data = samplesOf(packed, bytes).subarray(first * side * Math.ceil(width / 8));
    const part = { data, width, height: Math.min(height, end * side) - first * side };
    reduceBits(part, side, tones, samplesOf(pixmap, end * columns).subarray(first * columns));
    return wasm._wasm_new_image_from_pixmap(pixmap, 0);
  } finally {
    wasm._wasm_drop_pixmap(pixmap);
    wasm._wasm_drop_pixmap(packed);
  }
}
