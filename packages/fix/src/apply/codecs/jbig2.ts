// Writes JBIG2 for a PDF (ITU-T T.88), without loss: a shape stands for another only if every pixel is the same.
import { ArithmeticCoder, type Contexts, numberContexts } from "./arithmetic-coder.ts";
import { type InkMap, inkOf, repeatedShapes, type Shape } from "./shapes.ts";

const SEGMENT = { dictionary: 0, text: 6, generic: 38, page: 48 };
/** The usual places of template 0's four movable pixels, as x and y. */
const MOVABLE_PIXELS = Buffer.from([3, -1, -3, -1, 2, -2, -2, -2]);
/** The flag and the context for marking rows that repeat the one above. */
const [SKIPS_REPEATED_ROWS, REPEATED_ROW] = [8, 0x9b25];
const LOSSLESS = 1;
/** Shapes are listed in strips of `2 ** STRIP_BITS` rows. */
const STRIP_BITS = 2;

const pixelContexts = (): Contexts => new Uint8Array(2 ** 16);

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [at, value] of values.entries()) bytes.writeUInt32BE(value, at * 4);
  return bytes;
}

function segment(number: number, type: number, parts: Buffer[], refersTo: number[] = []): Buffer {
  const data = Buffer.concat(parts);
  const header = Buffer.from([type, refersTo.length << 5, ...refersTo, 1]);
  return Buffer.concat([words(number), header, words(data.length), data]);
}

/** A region that covers the page, and adds its ink to what is there. */
const regionOf = ({ width, height }: InkMap): Buffer =>
  Buffer.concat([words(width, height, 0, 0), Buffer.of(0)]);

/** Codes each pixel in the context of five pixels two rows up, seven one row up, and four to its left. */
function writeRow(coder: ArithmeticCoder, contexts: Contexts, { pixels, width }: InkMap, y: number): void {
  const at = (x: number, up: number): number => (x < width && up <= y ? pixels[(y - up) * width + x] : 0);
  let far = at(0, 2) * 2 + at(1, 2);
  let near = at(0, 1) * 4 + at(1, 1) * 2 + at(2, 1);
  let left = 0;
  for (let x = 0; x < width; x++) {
    far = (far * 2 + at(x + 2, 2)) & 31;
    near = (near * 2 + at(x + 3, 1)) & 127;
    const pixel = pixels[y * width + x];
    coder.bit(contexts, (far << 11) | (near << 4) | left, pixel);
    left = (left * 2 + pixel) & 15;
  }
}

function genericRegion(image: InkMap): Buffer[] {
  const { pixels, width, height } = image;
  const [coder, contexts] = [new ArithmeticCoder(), pixelContexts()];
  let above: Uint8Array = new Uint8Array(width);
  let wasRepeated = false;
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    const isRepeated = Buffer.compare(row, above) === 0;
    coder.bit(contexts, REPEATED_ROW, Number(isRepeated !== wasRepeated));
    if (!isRepeated) writeRow(coder, contexts, image, y);
    [above, wasRepeated] = [row, isRepeated];
  }
  return [regionOf(image), Buffer.of(SKIPS_REPEATED_ROWS), MOVABLE_PIXELS, coder.finish()];
}

/** `shapes` must be in order of height. */
function dictionary(shapes: readonly Shape[]): Buffer[] {
  const [coder, contexts] = [new ArithmeticCoder(), pixelContexts()];
  const [heights, widths, exports] = Array.from({ length: 3 }, numberContexts);
  for (const [at, shape] of shapes.entries()) {
    const before: Shape | undefined = shapes[at - 1];
    const isFirst = shape.height !== before?.height;
    if (isFirst) coder.number(heights, shape.height - (before?.height ?? 0));
    coder.number(widths, shape.width - (isFirst ? 0 : before.width));
    for (let y = 0; y < shape.height; y++) writeRow(coder, contexts, shape, y);
    if (shape.height !== shapes[at + 1]?.height) coder.number(widths);
  }
  for (const run of [0, shapes.length]) coder.number(exports, run);
  return [Buffer.of(0, 0), MOVABLE_PIXELS, words(shapes.length, shapes.length), coder.finish()];
}

function textRegion(image: InkMap, shapes: readonly Shape[]): Buffer[] {
  const placed = shapes
    .flatMap(({ places, width }, id) =>
      places.map(([left, bottom]) => ({ id, left, bottom, width, strip: bottom >> STRIP_BITS })),
    )
    .sort((a, b) => a.strip - b.strip || a.left - b.left);
  const coder = new ArithmeticCoder();
  const [strips, starts, gaps, rows] = Array.from({ length: 4 }, numberContexts);
  const bits = Math.ceil(Math.log2(shapes.length));
  const ids = new Uint8Array(2 ** bits);
  coder.number(strips, 0);
  let first = { strip: 0, left: 0 };
  for (const [at, shape] of placed.entries()) {
    const before = placed[at - 1];
    if (shape.strip === before?.strip) coder.number(gaps, shape.left - (before.left + before.width - 1));
    else {
      coder.number(strips, shape.strip - first.strip);
      coder.number(starts, shape.left - first.left);
      first = shape;
    }
    coder.number(rows, shape.bottom - (shape.strip << STRIP_BITS));
    coder.index(ids, shape.id, bits);
    if (shape.strip !== placed[at + 1]?.strip) coder.number(gaps);
  }
  return [regionOf(image), Buffer.of(0, STRIP_BITS << 2), words(placed.length), coder.finish()];
}

/** Encodes one-bit samples. With `byShapes`, it stores each repeated shape once, as copiers do. */
export function encodeJbig2(samples: Uint8Array, width: number, height: number, byShapes: boolean): Buffer {
  const image = inkOf(samples, width, height);
  const page = segment(0, SEGMENT.page, [words(width, height, 0, 0), Buffer.of(LOSSLESS, 0, 0)]);
  const split = byShapes ? repeatedShapes(image) : undefined;
  // Readers disagree on how many bits name the only shape of a dictionary.
  if (!split || split.shapes.length < 2)
    return Buffer.concat([page, segment(1, SEGMENT.generic, genericRegion(image))]);
  const shapes = split.shapes.sort((a, b) => a.height - b.height || a.width - b.width);
  return Buffer.concat([
    page,
    segment(1, SEGMENT.dictionary, dictionary(shapes)),
    segment(2, SEGMENT.text, textRegion(image, shapes), [1]),
    segment(3, SEGMENT.generic, genericRegion(split.rest)),
  ]);
}
