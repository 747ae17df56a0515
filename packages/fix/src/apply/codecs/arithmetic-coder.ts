// JBIG2's arithmetic coder and its codes for numbers: ITU-T T.88, annexes E and A.

/** Table E.1, by state: the probability of the less likely bit, and the state that follows each bit. */
const PROBABILITY = [
  0x5601, 0x3401, 0x1801, 0x0ac1, 0x0521, 0x0221, 0x5601, 0x5401, 0x4801, 0x3801, 0x3001, 0x2401, 0x1c01,
  0x1601, 0x5601, 0x5401, 0x5101, 0x4801, 0x3801, 0x3401, 0x3001, 0x2801, 0x2401, 0x2201, 0x1c01, 0x1801,
  0x1601, 0x1401, 0x1201, 0x1101, 0x0ac1, 0x09c1, 0x08a1, 0x0521, 0x0441, 0x02a1, 0x0221, 0x0141, 0x0111,
  0x0085, 0x0049, 0x0025, 0x0015, 0x0009, 0x0005, 0x0001,
];
const AFTER_LIKELY = PROBABILITY.map((_, state) => ({ 5: 38, 13: 29, 45: 45 })[state] ?? state + 1);
const AFTER_UNLIKELY = [
  1, 6, 9, 12, 29, 33, 6, 14, 14, 14, 17, 18, 20, 21, 14, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 23, 24, 25,
  26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43,
];
/** The states in which an unlikely bit becomes the likely one. */
const SWITCHES = PROBABILITY.map((_, state) => Number([0, 6, 14].includes(state)));

/** Table A.1: the lowest magnitude of each range of numbers, and the bits that count from it. */
const RANGES = [
  [0, 2],
  [4, 4],
  [20, 6],
  [84, 8],
  [340, 12],
  [4436, 32],
];

/** What the coder has learned of each context: twice its state, plus its likely bit. */
export type Contexts = Uint8Array;

export const numberContexts = (): Contexts => new Uint8Array(512);

export class ArithmeticCoder {
  /** The first is a placeholder for the byte before the data. */
  readonly #bytes = [0];
  #interval = 0x8000;
  #code = 0;
  #shiftsLeft = 12;

  bit(contexts: Contexts, context: number, bit: number): void {
    const state = contexts[context] >> 1;
    const likely = contexts[context] & 1;
    const probability = PROBABILITY[state];
    this.#interval -= probability;
    if (bit === likely && this.#interval >= 0x8000) {
      this.#code += probability;
      return;
    }
    // The likely bit always gets the larger part of the interval.
    if ((bit === likely) === this.#interval < probability) this.#interval = probability;
    else this.#code += probability;
    contexts[context] =
      bit === likely
        ? AFTER_LIKELY[state] * 2 + likely
        : AFTER_UNLIKELY[state] * 2 + (likely ^ SWITCHES[state]);
    do {
      this.#interval <<= 1;
      this.#code <<= 1;
      if (--this.#shiftsLeft === 0) this.#writeByte();
    } while (this.#interval < 0x8000);
  }

  /** Writes a whole number or, with none, the mark that ends a list. That mark is a negative zero. */
  number(contexts: Contexts, value?: number): void {
    let context = 1;
    const write = (bit: number): void => {
      this.bit(contexts, context, bit);
      context = context < 256 ? context * 2 + bit : ((context * 2 + bit) & 511) | 256;
    };
    write(Number(value === undefined || value < 0));
    const magnitude = Math.abs(value ?? 0);
    const range = RANGES.findLastIndex(([lowest]) => lowest <= magnitude);
    for (let at = 0; at < range; at++) write(1);
    if (range < RANGES.length - 1) write(0);
    const [lowest, bits] = RANGES[range];
    for (let at = bits - 1; at >= 0; at--) write(((magnitude - lowest) >>> at) & 1);
  }

  /** Writes a symbol's index. `contexts` has `2 ** bits` entries. */
  index(contexts: Contexts, value: number, bits: number): void {
    for (let at = bits - 1; at >= 0; at--)
      this.bit(contexts, (value | (1 << bits)) >> (at + 1), (value >> at) & 1);
  }

  finish(): Buffer {
    const end = this.#code + this.#interval;
    this.#code |= 0xffff;
    if (this.#code >= end) this.#code -= 0x8000;
    for (let last = 0; last < 2; last++) {
      this.#code <<= this.#shiftsLeft;
      this.#writeByte();
    }
    if (this.#bytes.at(-1) !== 0xff) this.#bytes.push(0xff);
    this.#bytes.push(0xac);
    return Buffer.from(this.#bytes).subarray(1);
  }

  #writeByte(): void {
    const last = this.#bytes.length - 1;
    if (this.#bytes[last] !== 0xff && this.#code >= 0x8000000) {
      this.#bytes[last]++;
      this.#code &= 0x7ffffff;
    }
    // The byte after 0xff holds only seven bits, which leaves room for a carry.
    this.#shiftsLeft = this.#bytes[last] === 0xff ? 7 : 8;
    const rest = 27 - this.#shiftsLeft;
    this.#bytes.push(this.#code >> rest);
    this.#code &= (1 << rest) - 1;
  }
}
