/** A black and white image with one byte for each pixel: 1 for ink. */
export interface InkMap {
  pixels: Uint8Array;
  width: number;
  height: number;
}

/** A group of touching pixels, and the left and bottom edge of each place where it is drawn. */
export interface Shape extends InkMap {
  places: [left: number, bottom: number][];
}

/** In pixels. Anything larger is a rule, a bar or a picture, which is seldom repeated. */
const MAX_SIDE = 256;

/** Unpacks a PDF's samples, in which 0 is black. */
export function inkOf(samples: Uint8Array, width: number, height: number): InkMap {
  const pixels = new Uint8Array(width * height);
  const stride = Math.ceil(width / 8);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += 8) {
      const byte = samples[y * stride + x / 8] ?? 0xff;
      for (let bit = 0; byte !== 0xff && bit < 8 && x + bit < width; bit++)
        pixels[y * width + x + bit] = ~(byte >> (7 - bit)) & 1;
    }
  }
  return { pixels, width, height };
}

/** Erases the ink that touches the pixel at `start`, and returns its positions in `queue`. */
function takeInk({ pixels, width }: InkMap, start: number, queue: Int32Array): Int32Array {
  let count = 0;
  queue[count++] = start;
  pixels[start] = 0;
  for (let next = 0; next < count; next++) {
    const x = queue[next] % width;
    const [first, last] = [x > 0 ? -1 : 0, x < width - 1 ? 1 : 0];
    for (let row = queue[next] - width; row <= queue[next] + width; row += width) {
      for (let at = row + first; at <= row + last; at++) {
        if (at < 0 || at >= pixels.length || !pixels[at]) continue;
        pixels[at] = 0;
        queue[count++] = at;
      }
    }
  }
  return queue.subarray(0, count);
}

/** Splits an image into the shapes that it repeats exactly, and the rest of its ink. */
export function repeatedShapes(image: InkMap): { shapes: Shape[]; rest: InkMap } {
  const { width } = image;
  const unvisited = { ...image, pixels: image.pixels.slice() };
  const queue = new Int32Array(image.pixels.length);
  const found = new Map<string, Shape>();
  for (let start = image.pixels.indexOf(1); start >= 0; start = unvisited.pixels.indexOf(1, start)) {
    const ink = takeInk(unvisited, start, queue);
    const top = Math.floor(start / width);
    let [left, right, bottom] = [width, 0, top];
    for (const at of ink) {
      left = Math.min(left, at % width);
      right = Math.max(right, at % width);
      bottom = Math.max(bottom, Math.floor(at / width));
    }
    const size = { width: right - left + 1, height: bottom - top + 1 };
    if (Math.max(size.width, size.height) > MAX_SIDE) continue;
    const pixels = Buffer.alloc(size.width * size.height);
    for (const at of ink) pixels[(Math.floor(at / width) - top) * size.width + (at % width) - left] = 1;
    const key = `${size.width} ${pixels.toString("latin1")}`;
    const shape: Shape = found.get(key) ?? { ...size, pixels, places: [] };
    shape.places.push([left, bottom]);
    found.set(key, shape);
  }
  const shapes = [...found.values()].filter(({ places }) => places.length > 1);
  const rest = { ...image, pixels: image.pixels.slice() };
  for (const shape of shapes) for (const place of shape.places) erase(rest, shape, place);
  return { shapes, rest };
}

function erase(image: InkMap, { pixels, width, height }: InkMap, [left, bottom]: Shape["places"][0]): void {
  for (let y = 0; y < height; y++) {
    const row = (bottom - height + 1 + y) * image.width + left;
    for (let x = 0; x < width; x++) if (pixels[y * width + x]) image.pixels[row + x] = 0;
  }
}
