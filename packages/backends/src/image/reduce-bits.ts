// Turns a picture of one bit a pixel into a smaller gray one, without ever giving each of its pixels a byte.

/** Rows from the top, each starting on a byte. The first pixel is the highest bit. */
export interface Bits {
  data: Uint8Array;
  width: number;
  height: number;
}

/** The grays that a 0 and a 1 stand for. */
export type Tones = readonly [number, number];

/** A block of this side has as many pixels across as a byte. */
export const LARGEST_BLOCK = 8;

const PLAIN_BYTES = Int32Array.BYTES_PER_ELEMENT;

const countTables = new Map<number, Int32Array>();

/** For each byte, how many ones each of its groups of `side` bits has. Each count takes a byte, the first the lowest. */
function countsFor(side: number): Int32Array {
  let table = countTables.get(side);
  if (table) return table;
  table = new Int32Array(256);
  for (let byte = 0; byte < 256; byte++)
    for (let bit = 0; bit < 8; bit++)
      table[byte] += ((byte >> (7 - bit)) & 1) << (8 * Math.floor(bit / side));
  countTables.set(side, table);
  return table;
}

const grayOf = (ones: number, pixels: number, [zero, one]: Tones): number =>
  zero + Math.round(((one - zero) * Math.floor((255 * ones) / pixels)) / 255);

/** Each of these writes whole bytes' worth of pixels, so a row runs on into the next before that is written. */
function expandRows({ data, width, height }: Bits, tones: Tones, to: Uint8Array): void {
  const fours = Int32Array.from({ length: 16 }, (_, bits) =>
    [3, 2, 1, 0].reduce((word, bit, at) => word | (tones[(bits >> bit) & 1] << (8 * at)), 0),
  );
  const words = new DataView(to.buffer, to.byteOffset, to.length);
  const stride = Math.ceil(width / 8);
  for (let y = 0; y < height - 1; y++) {
    for (let from = y * stride, end = from + stride, at = y * width; from < end; from++, at += 8) {
      words.setInt32(at, fours[data[from] >> 4], true);
      words.setInt32(at + 4, fours[data[from] & 15], true);
    }
  }
}

/** How many bytes from `from`, in whole words, have all their bits alike in each of `rows` rows. */
function plainLength(words: DataView, from: number, end: number, stride: number, rows: number): number {
  const first = words.getInt32(from, true);
  if (first !== 0 && first !== -1) return 0;
  let at = from;
  for (; at + PLAIN_BYTES <= end; at += PLAIN_BYTES) {
    let differing = 0;
    for (let row = 0; row < rows; row++) differing |= words.getInt32(at + row * stride, true) ^ first;
    if (differing !== 0) break;
  }
  return at - from;
}

function averageRows({ data, width, height }: Bits, side: number, tones: Tones, to: Uint8Array): void {
  const counts = countsFor(side);
  const grays = Uint8Array.from({ length: side * side + 1 }, (_, ones) => grayOf(ones, side * side, tones));
  const stride = Math.ceil(width / 8);
  const columns = Math.ceil(width / side);
  const perByte = 8 / side;
  const words = new DataView(data.buffer, data.byteOffset, data.length);
  for (let y = 0, last = Math.ceil(height / side) - 1; y < last; y++) {
    for (let from = y * side * stride, end = from + stride, at = y * columns; from < end; from++) {
      // Most of a page is blank paper.
      const plain = from + PLAIN_BYTES <= end ? plainLength(words, from, end, stride, side) : 0;
      if (plain > 0) {
        to.fill(tones[data[from] & 1], at, at + plain * perByte);
        at += plain * perByte;
        from += plain - 1;
        continue;
      }
      let ones = 0;
      for (let row = 0; row < side; row++) ones = (ones + counts[data[from + row * stride]]) | 0;
      for (let block = 0; block < perByte; block++, ones >>= 8) to[at++] = grays[ones & 255];
    }
  }
}

/** Writes the mean gray of each block to `to`. `side` is 1, 2, 4 or 8, and the picture is at least 8 pixels wide. */
export function reduceBits(bits: Bits, side: number, tones: Tones, to: Uint8Array): void {
  if (side === 1) expandRows(bits, tones, to);
  else averageRows(bits, side, tones, to);
  // The blocks of the last row and column may be cut short.
  const { data, width, height } = bits;
  const [stride, columns, rows] = [Math.ceil(width / 8), Math.ceil(width / side), Math.ceil(height / side)];
  const average = (column: number, row: number): void => {
    const right = Math.min(width, (column + 1) * side);
    const bottom = Math.min(height, (row + 1) * side);
    let ones = 0;
    for (let y = row * side; y < bottom; y++)
      for (let x = column * side; x < right; x++) ones += (data[y * stride + (x >> 3)] >> (7 - (x & 7))) & 1;
    to[row * columns + column] = grayOf(ones, (right - column * side) * (bottom - row * side), tones);
  };
  for (let row = 0; row < rows; row++) average(columns - 1, row);
  for (let column = 0; column < columns; column++) average(column, rows - 1);
}
