import { inlineImageEnd } from "./inline-image.ts";
import { type Instruction, nameOf, type Operand } from "./operands.ts";

const GAP = /[\0\t\n\f\r ]*/y;
const COMMENT = /[^\r\n]*/y;
const WORD = /[^\0\t\n\f\r ()<>[\]{}/%]*/y;
/** Viewers accept "--5" and "1.2.3" as numbers, and some producers put no space before an operator. */
const NUMBER = /[-+.\d]*/y;
const HEX = /[^>]*/y;
const ESCAPE = /\\(?:([0-7]{1,3})|\r\n?|\n|(.))/gs;
const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
/** The start of a string, a comment or an inline image. Any of them can hold what looks like an operator. */
const OPAQUE = /[(%]|I(?<=(?:^|[\0\s)>\]])BI)(?=[\0\s/])/g;
const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const byteOf = (digits: string, radix: number): string =>
  String.fromCharCode(Number.parseInt(digits, radix) & 0xff);
const unescapeName = (name: string): string =>
  name.includes("#") ? name.replace(/#([\da-f]{2})/gi, (_, hex) => byteOf(hex, 16)) : name;
const unescapeString = (text: string): string =>
  text.includes("\\")
    ? text.replace(ESCAPE, (_, octal, other = "") => (octal ? byteOf(octal, 8) : (ESCAPED[other] ?? other)))
    : text;

/** A last digit on its own is followed by a 0. A Buffer would be slower for strings this short. */
function decodeHex(written: string): string {
  const digits = `${written.replace(/[^\da-f]/gi, "")}0`;
  let bytes = "";
  for (let at = 0; at + 1 < digits.length; at += 2) bytes += byteOf(digits.slice(at, at + 2), 16);
  return bytes;
}

function dictionaryOf(items: Operand[]): Map<string, Operand> {
  const entries = new Map<string, Operand>();
  for (let at = 0; at + 1 < items.length; at += 2) entries.set(nameOf(items[at]), items[at + 1]);
  return entries;
}

/** Reads a content stream one instruction at a time. It accepts any bytes, and never throws. */
export class Tokenizer {
  readonly #text: string;
  #at = 0;
  /** The next match of `OPAQUE`, kept so that `seek` searches each part of the stream once. */
  #opaque = -1;

  constructor(text: string) {
    this.#text = text;
  }

  /** The next instruction, or undefined at the end. Operands left over at the end have an empty operator. */
  next(): Instruction | undefined {
    if (this.#peek() === undefined) return undefined;
    const start = this.#at;
    let operands: Operand[] = [];
    const operator = this.#readOperands(operands);
    if (operator === "BI") operands = this.#inlineImage();
    return { operator, operands, source: this.#text.slice(start, this.#at) };
  }

  /** Skips to the next match of a global pattern outside strings, comments and images, much faster than `next`. */
  seek(pattern: RegExp, onComment?: (comment: string) => void): boolean {
    const { length } = this.#text;
    for (let found = this.#find(pattern); found < length || (onComment && this.#at < length); ) {
      if (this.#opaque < this.#at) this.#opaque = this.#find(OPAQUE);
      this.#at = Math.min(found, this.#opaque);
      if (this.#at === found) return found < length;
      const mark = this.#text[this.#at++];
      if (mark === "(") this.#skipString();
      else if (mark === "%") {
        const comment = this.#take(COMMENT);
        onComment?.(comment);
      } else this.#inlineImage();
      if (this.#at > found) found = this.#find(pattern);
    }
    return false;
  }

  #find(pattern: RegExp): number {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text)?.index ?? this.#text.length;
  }

  #take(pattern: RegExp): string {
    const start = this.#at;
    pattern.lastIndex = start;
    if (pattern.test(this.#text)) this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }

  /** Skips white space and comments, and returns the character after them. */
  #peek(): string | undefined {
    for (;;) {
      if (this.#text[this.#at] <= " ") this.#take(GAP);
      if (this.#text[this.#at] !== "%") return this.#text[this.#at];
      this.#take(COMMENT);
    }
  }

  /** Fills `operands`, and returns the operator. Brackets that do not pair up lose no operand. */
  #readOperands(operands: Operand[]): string {
    const outer: Operand[][] = [];
    let items = operands;
    let operator = "";
    for (let mark = this.#peek(); mark !== undefined; mark = operator ? undefined : this.#peek()) {
      if ("-+.0123456789".includes(mark)) {
        const number = this.#take(NUMBER);
        items.push(Number(number) || Number.parseFloat(number.replace(/^-+/, "-")) || 0);
      } else if (!"()<>[]{}/".includes(mark)) {
        const word = this.#take(WORD);
        const constant = CONSTANTS.get(word);
        if (constant === undefined) operator = word;
        else items.push(constant);
      } else {
        const isDouble = this.#text[++this.#at] === mark && (mark === "<" || mark === ">");
        if (isDouble) this.#at++;
        if (mark === "/") items.push({ name: unescapeName(this.#take(WORD)) });
        else if (mark === "(") items.push(unescapeString(this.#text.slice(this.#at, this.#skipString())));
        else if (mark === "<" && !isDouble) items.push(this.#hexString());
        else if (mark === "[" || mark === "<") {
          outer.push(items);
          items = [];
        } else if ((mark === "]" || isDouble) && outer.length > 0) {
          const closed = isDouble ? dictionaryOf(items) : items;
          items = outer.pop() ?? operands;
          items.push(closed);
        }
      }
    }
    if (outer.length > 0) operands.push([...outer.slice(1), items].flat());
    return operator;
  }

  #hexString(): string {
    const digits = this.#take(HEX);
    this.#at++;
    return decodeHex(digits);
  }

  /** Moves past the rest of a literal string, whose parentheses may nest, and returns where its text ends. */
  #skipString(): number {
    for (let depth = 1; this.#at < this.#text.length; ) {
      const character = this.#text[this.#at++];
      if (character === "\\") this.#at++;
      else if (character === "(") depth++;
      else if (character === ")" && --depth === 0) return this.#at - 1;
    }
    return this.#text.length;
  }

  #inlineImage(): Operand[] {
    const items: Operand[] = [];
    this.#readOperands(items);
    const entries = dictionaryOf(items);
    // One white-space character follows ID. Like mupdf, we count CR LF as one.
    const start = this.#at + (this.#text.startsWith("\r\n", this.#at) ? 2 : 1);
    const end = inlineImageEnd(this.#text, start, entries);
    this.#at = end + "EI".length;
    return [entries, this.#text.slice(start, end)];
  }
}

/** The stream's instructions, without the comments between them. */
export function parseContent(text: string): Instruction[] {
  const tokenizer = new Tokenizer(text);
  const instructions: Instruction[] = [];
  for (let next = tokenizer.next(); next; next = tokenizer.next()) instructions.push(next);
  return instructions;
}
