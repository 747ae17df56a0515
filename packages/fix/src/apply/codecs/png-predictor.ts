import type { Samples } from "../../model/outlines.ts";

const PAETH = 4;

/** Each row as a PNG stores it: a filter's number, then how far each byte is from what its neighbors suggest. */
export function withPngPredictor({ data, width, height, bits }: Samples): Buffer {
  const [stride, step] = [Math.ceil((width * bits) / 8), Math.ceil(bits / 8)];
  const rows = Buffer.alloc((stride + 1) * height);
  for (let y = 0, at = 0; y < height; y++) {
    rows[at + y] = PAETH;
    for (let x = 0; x < stride; x++, at++) {
      const left = x < step ? 0 : data[at - step];
      const above = y === 0 ? 0 : data[at - stride];
      const corner = x < step || y === 0 ? 0 : data[at - stride - step];
      const toLeft = Math.abs(above - corner);
      const toAbove = Math.abs(left - corner);
      const toCorner = Math.abs(left + above - 2 * corner);
      const guess = toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
      rows[at + y + 1] = data[at] - guess;
    }
  }
  return rows;
}
