// Type 2 charstrings (Adobe Technical Note 5177), which draw the glyphs of a CFF font.
import { ESCAPE, integerOf } from "./cff-syntax.ts";

const OPERATOR = { call: 10, return: 11, end: 14, short: 28, callGlobal: 29, divide: 12 };
const STEMS = [1, 3, 18, 23];
const MASKS = [19, 20];
const FIRST_NUMBER = 32;
const MAX_NESTING = 10;
/** The format allows no longer charstring, and each of its tokens is at least a byte. */
const MAX_TOKENS = 65535;
/** An `endchar` with this many operands draws two other glyphs, a letter and an accent. */
const ACCENTED = 4;

function subroutineOf(all: readonly Buffer[], number: Buffer | undefined): Buffer {
  const bias = all.length < 1240 ? 107 : all.length < 33900 ? 1131 : 32768;
  const subroutine = number && all[integerOf(number) + bias];
  if (!subroutine) throw new Error("A subroutine is missing.");
  return subroutine;
}

/**
 * A charstring with its subroutines written out, since a font's other subroutines hold the outlines of
 * removed glyphs. `parts` are the codes, in the standard encoding, of the glyphs that it is made of.
 */
export function flatten(
  charstring: Buffer,
  local: readonly Buffer[],
  global: readonly Buffer[],
): { bytes: Buffer; parts: number[] } {
  const tokens: Buffer[] = [];
  let [operands, stems, steps] = [0, 0, 0];
  let parts: number[] | undefined;
  const run = (code: Buffer, depth: number): void => {
    for (let at = 0; at < code.length && !parts; ) {
      if (depth > MAX_NESTING || ++steps > MAX_TOKENS) throw new Error("A glyph's subroutines do not end.");
      const [start, byte] = [at, code[at++]];
      if (byte === OPERATOR.return) return;
      if (byte === OPERATOR.call || byte === OPERATOR.callGlobal) {
        operands--;
        run(subroutineOf(byte === OPERATOR.call ? local : global, tokens.pop()), depth + 1);
        continue;
      }
      if (byte >= FIRST_NUMBER || byte === OPERATOR.short) {
        at += byte === OPERATOR.short ? 2 : byte === 255 ? 4 : byte > 246 ? 1 : 0;
        operands++;
      } else if (byte === ESCAPE) operands = code[at++] === OPERATOR.divide ? operands - 1 : 0;
      else {
        if (STEMS.includes(byte) || MASKS.includes(byte)) stems += operands >> 1;
        if (MASKS.includes(byte)) at += Math.ceil(stems / 8);
        if (byte === OPERATOR.end) parts = operands >= ACCENTED ? tokens.slice(-2).map(integerOf) : [];
        operands = 0;
      }
      tokens.push(code.subarray(start, at));
    }
  };
  run(charstring, 0);
  return { bytes: Buffer.concat(tokens), parts: parts ?? [] };
}
