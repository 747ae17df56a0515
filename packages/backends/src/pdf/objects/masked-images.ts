import type { Box } from "@redact-audit/core/geometry/box";
import type { Remnant } from "@redact-audit/core/model/backend";
import { findHoles, TRANSPARENT } from "../../image/mask-holes.ts";
import {
  type Address,
  get,
  isStream,
  itemsOf,
  nameOf,
  numberOf,
  numericValue,
  oneOrMany,
} from "./object-model.ts";
import { pictureRemnant } from "./remnants.ts";
import type { Version } from "./version.ts";

/** A mask in one of these encodings is drawn, since an engine decodes them only as pictures. */
const CODEC = /^(?:DCT|JPX|CCF|CCITT|JBIG2)/;
/** A drawn mask is reduced to about this many pixels. */
const DRAWN_PIXELS = 5e5;
/** Lossy compression leaves a hole a little opaque. */
const NOISY_TRANSPARENT = 32;
const BYTE = 8;
/** An image with fewer pixels than this has no room for a word and its surroundings. */
const FEWEST_PIXELS = 4000;

interface Mask {
  number: number;
  columns: number;
  rows: number;
  bits: number;
  /** A stencil paints where its samples are 0, and a soft mask where they are not. */
  isStencil: boolean;
  isInverted: boolean;
}

async function holesInSamples(version: Version, mask: Mask): Promise<Box[]> {
  const { columns, rows, bits } = mask;
  const data = await version.readStream(mask.number);
  const stride = Math.ceil((columns * bits) / BYTE);
  const highest = 2 ** Math.min(bits, BYTE) - 1;
  return findHoles(columns, rows, (x, y) => {
    const byte = data[y * stride + ((x * bits) >> 3)];
    const sample = bits >= BYTE ? byte : (byte >> (BYTE - bits - ((x * bits) % BYTE))) & highest;
    return (255 * (mask.isInverted === mask.isStencil ? sample : highest - sample)) / highest < TRANSPARENT;
  });
}

async function holesInDrawing(version: Version, { number, columns, rows, isStencil }: Mask): Promise<Box[]> {
  const scale = Math.min(1, Math.sqrt(DRAWN_PIXELS / (columns * rows)));
  const [width, height] = [Math.ceil(columns * scale), Math.ceil(rows * scale)];
  const page = await version.drawPicture(number, { width, height, matrix: [width, 0, 0, height, 0, 0] });
  try {
    const [{ data }] = await page.render([{ bbox: [0, 0, width, height], scale: 1, gray: true }]);
    const opacityAt = (at: number): number => (isStencil ? 255 - data[at] : data[at]);
    return findHoles(width, height, (x, y) => opacityAt(y * width + x) < NOISY_TRANSPARENT);
  } finally {
    page.close();
  }
}

/** An image with a mask keeps its own pixels where the mask hides them. */
export function maskedRemnant(version: Version, image: Address, location: string): Remnant | undefined {
  const stream = get(image, "SMask") || get(image, "Mask");
  if (!isStream(stream)) return undefined;
  const isStencil = !get(image, "SMask");
  const [columns, rows, bits] = ["Width", "Height", "BitsPerComponent"].map((key) =>
    numericValue(get(stream, key)),
  );
  const isInverted = numericValue(itemsOf(get(stream, "Decode"))[0] ?? 0) === 1;
  const mask = {
    number: numberOf(stream),
    columns,
    rows,
    bits: isStencil ? 1 : bits || BYTE,
    isStencil,
    isInverted,
  };
  const isEncoded = oneOrMany(get(stream, "Filter")).some((filter) => CODEC.test(nameOf(filter)));
  const remnant = pictureRemnant(version, image, { location, kind: "masked", spare: true });
  const [width, height] = remnant.size ?? [0, 0];
  if (width * height < FEWEST_PIXELS) return undefined;
  return { ...remnant, holes: () => (isEncoded ? holesInDrawing : holesInSamples)(version, mask) };
}
