import type { GlyphTable } from "@redact-audit/core/model/content";
import { glyphText } from "./characters.ts";
import { LINE_FEED, SPACE } from "./tokens.ts";

/** Below this, a code point is one UTF-16 unit and stands for itself. */
const PLAIN = 0xd800;
const UNITS_PER_CALL = 8192;

/** Every page's text passes through these, so they are kept from one to the next. */
let units = new Uint16Array(0);
let owners = new Int32Array(0);

function reserve(length: number): void {
  if (length <= units.length) return;
  const [moreUnits, moreOwners] = [new Uint16Array(length * 2), new Int32Array(length * 2)];
  moreUnits.set(units);
  moreOwners.set(owners);
  [units, owners] = [moreUnits, moreOwners];
}

/** Writes lines of tokens as text, and notes the token of each UTF-16 unit. Finish one before starting the next. */
export class Transcript {
  length = 0;
  readonly #glyphs: GlyphTable;
  readonly #isLigature: Uint8Array | undefined;

  constructor(glyphs: GlyphTable) {
    this.#glyphs = glyphs;
    if (glyphs.ligatures.size === 0) return;
    this.#isLigature = new Uint8Array(glyphs.count);
    for (const id of glyphs.ligatures.keys()) this.#isLigature[id] = 1;
  }

  addLine(tokens: Int32Array): void {
    const { code } = this.#glyphs;
    const isLigature = this.#isLigature;
    let { length } = this;
    reserve(length + tokens.length + 1);
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (token < 0 || (code[token] < PLAIN && !isLigature?.[token])) {
        units[length] = token >= 0 ? code[token] : token === SPACE ? 0x20 : 0x09;
        owners[length++] = token;
        continue;
      }
      const text = glyphText(this.#glyphs, token);
      reserve(length + text.length + tokens.length - at);
      for (let unit = 0; unit < text.length; unit++) {
        units[length] = text.charCodeAt(unit);
        owners[length++] = token;
      }
    }
    units[length] = 0x0a;
    owners[length] = LINE_FEED;
    this.length = length + 1;
  }

  finish(): { text: string; owners: Int32Array } {
    let text = "";
    // Unlike a decoder, this makes a one-byte string where it can, which patterns search faster.
    for (let at = 0; at < this.length; at += UNITS_PER_CALL) {
      const part = units.subarray(at, Math.min(this.length, at + UNITS_PER_CALL));
      text += Reflect.apply(String.fromCharCode, null, part);
    }
    return { text, owners: owners.slice(0, this.length) };
  }
}
