import fc from "fast-check";
import { expect, test } from "vitest";
import { reduceBits } from "./reduce-bits.ts";

const PICTURES = fc
  .tuple(fc.integer({ min: 8, max: 140 }), fc.integer({ min: 1, max: 20 }))
  .chain(([width, height]) => {
    const length = Math.ceil(width / 8) * height;
    const noise = fc.uint8Array({ minLength: length, maxLength: length });
    const paperWithSpecks = fc
      .tuple(fc.constantFrom(0, 255), fc.array(fc.nat(length - 1), { maxLength: 6 }))
      .map(([paper, specks]) => Uint8Array.from({ length }, (_, at) => (specks.includes(at) ? 16 : paper)));
    return fc.oneof(noise, paperWithSpecks).map((data) => ({ data, width, height }));
  });

test.each([1, 2, 4, 8])("each block of side %i becomes its mean gray, whatever pads the rows", (side) =>
  fc.assert(
    fc.property(PICTURES, fc.boolean(), (bits, isInverted) => {
      const { data, width, height } = bits;
      const columns = Math.ceil(width / side);
      const blocks = Array.from({ length: columns * Math.ceil(height / side) }, () => []);
      for (let y = 0; y < height; y++)
        for (let x = 0; x < width; x++) {
          const bit = (data[y * Math.ceil(width / 8) + Math.floor(x / 8)] >> (7 - (x % 8))) & 1;
          blocks[Math.floor(y / side) * columns + Math.floor(x / side)].push(255 * bit);
        }
      const means = blocks.map((grays) => Math.floor(grays.reduce((a, b) => a + b) / grays.length));
      const reduced = new Uint8Array(blocks.length);
      reduceBits(bits, side, isInverted ? [255, 0] : [0, 255], reduced);
      expect([...reduced]).toEqual(means.map((gray) => (isInverted ? 255 - gray : gray)));
    }),
    { seed: 19, numRuns: 80 },
  ),
);
