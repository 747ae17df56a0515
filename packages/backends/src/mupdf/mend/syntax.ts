// The syntax of a content stream. Streams and their strings are held with one byte to a character.
import { unescapeName } from "../../stores/content-syntax.ts";

export interface Name {
  name: string;
}

export type Operand = number | string | boolean | null | Name | Operand[] | Map<string, Operand>;

/** An operator and its operands. An inline image is "BI", with its dictionary and its data. */
export interface Instruction {
  operator: string;
  operands: Operand[];
  /** As the stream has it. An edit replaces this. */
  source: string;
}

const GAP = /(?:[\0\t\n\f\r ]+|%[^\r\n]*)*/y;
const WORD = /[^\0\t\n\f\r ()<>[\]{}/%]*/y;
/** Readers take "--5" and "1.2.3" for numbers, and some producers put no space before an operator. */
const NUMBER = /[-+.\d]+/y;
const STRING_STOP = /[\\()]/g;
const ESCAPE = /\\(?:([0-7]{1,3})|(\r\n?|\n)|(.))/gs;
const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
/** An inline image has no length. It ends at the first EI after which the stream is text again. */
const IMAGE_END = /EI(?=[\t\n\f\r ][\t\n\f\r -~]{0,15}$|[\t\n\f\r ][\t\n\f\r -~]{15}|[\t\n\f\r ]+Q\s|$)/g;
const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

export const isName = (operand: Operand | undefined): operand is Name =>
  typeof operand === "object" && operand !== null && "name" in operand;

export const nameOf = (operand: Operand | undefined): string => (isName(operand) ? operand.name : "");

function dictionaryOf(items: Operand[]): Map<string, Operand> {
  const entries = new Map<string, Operand>();
  for (let at = 0; at + 1 < items.length; at += 2) entries.set(nameOf(items[at]), items[at + 1]);
  return entries;
}

/** The size of an inline image's plain samples. A colour space of the page's own counts as one channel. */
function leastBytes(entries: Map<string, Operand>): number {
  const numberAt = (short: string, key: string): number =>
    Number(entries.get(short) ?? entries.get(key) ?? 1);
  const space = nameOf(entries.get("CS") ?? entries.get("ColorSpace")).replace("Device", "");
  const channels = space === "RGB" || space === "CMYK" ? space.length : 1;
  return (
    Math.ceil((numberAt("W", "Width") * numberAt("BPC", "BitsPerComponent") * channels) / 8) *
    numberAt("H", "Height")
  );
}

class Scanner {
  at = 0;
  /** The operator or closing bracket at which `operands` stopped. */
  stop = "";
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  take(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.#text)) this.at = pattern.lastIndex;
    return this.#text.slice(start, this.at);
  }

  operands(): Operand[] {
    const items: Operand[] = [];
    for (;;) {
      const item = this.#next();
      if (item === undefined) return items;
      items.push(item);
    }
  }

  imageData(entries: Map<string, Operand>): string {
    const start = this.at + (this.#text.startsWith("\r\n", this.at) ? 2 : 1);
    const [filter] = [entries.get("F") ?? entries.get("Filter") ?? []].flat();
    // Encoded data may spell EI by chance, so the search starts as late as the encoding allows.
    if (filter === undefined) IMAGE_END.lastIndex = start + (Math.max(0, leastBytes(entries)) || 0);
    else
      IMAGE_END.lastIndex = /85/.test(nameOf(filter))
        ? Math.max(start, this.#text.indexOf("~>", start))
        : start;
    const end = IMAGE_END.exec(this.#text)?.index ?? this.#text.length;
    this.at = end + "EI".length;
    return this.#text.slice(start, end);
  }

  #next(): Operand | undefined {
    this.take(GAP);
    const number = this.take(NUMBER);
    if (number) return Number.parseFloat(number.replace(/^-+/, "-")) || 0;
    const word = this.take(WORD);
    this.stop = word;
    if (word) return CONSTANTS.get(word);
    const mark = this.#text[this.at++] ?? "";
    const isDouble = (mark === "<" || mark === ">") && this.#text[this.at] === mark;
    if (isDouble) this.at++;
    if (mark === "/") return { name: unescapeName(this.take(WORD)) };
    if (mark === "(") return this.#literal();
    if (mark === "[") return this.operands();
    if (mark === "<") return isDouble ? dictionaryOf(this.operands()) : this.#hex();
    this.stop = mark;
    return undefined;
  }

  #hex(): string {
    const digits = this.take(/[^>]*>?/y).replace(/[^\da-f]/gi, "");
    return Buffer.from(digits.length % 2 ? `${digits}0` : digits, "hex").toString("latin1");
  }

  #literal(): string {
    const start = this.at;
    for (let depth = 1; depth > 0; ) {
      STRING_STOP.lastIndex = this.at;
      const found = STRING_STOP.exec(this.#text);
      this.at = found ? STRING_STOP.lastIndex : this.#text.length + 1;
      if (found?.[0] === "\\") this.at++;
      else depth = found ? depth + (found[0] === "(" ? 1 : -1) : 0;
    }
    return this.#text
      .slice(start, this.at - 1)
      .replace(ESCAPE, (_, octal, lineEnd, other) =>
        octal
          ? String.fromCharCode(Number.parseInt(octal, 8) & 0xff)
          : lineEnd
            ? ""
            : (ESCAPED[other] ?? other),
      );
  }
}

/** The stream's instructions, without the comments between them. */
export function parseContent(text: string): Instruction[] {
  const scanner = new Scanner(text);
  const instructions: Instruction[] = [];
  for (scanner.take(GAP); scanner.at < text.length; scanner.take(GAP)) {
    const start = scanner.at;
    let operands = scanner.operands();
    const operator = scanner.stop;
    if (operator === "BI") {
      const entries = dictionaryOf(scanner.operands());
      operands = [entries, scanner.imageData(entries)];
    }
    instructions.push({ operator, operands, source: text.slice(start, scanner.at) });
  }
  return instructions;
}

export const writeContent = (instructions: readonly Instruction[]): string =>
  instructions.flatMap(({ source }) => source || []).join("\n");

const hexOf = (bytes: string): string => Buffer.from(bytes, "latin1").toString("hex");

function writeOperand(operand: Operand): string {
  // PDF has no exponents, which JavaScript would use below a millionth.
  if (typeof operand === "number") return String(Math.round(operand * 1e6) / 1e6);
  if (typeof operand === "string") return `<${hexOf(operand)}>`;
  if (Array.isArray(operand)) return `[${operand.map(writeOperand).join(" ")}]`;
  if (operand instanceof Map) return `<<${writeEntries(operand)}>>`;
  if (isName(operand)) return `/${operand.name.replace(/[^\w.+-]/g, (byte) => `#${hexOf(byte)}`)}`;
  return String(operand);
}

export const writeEntries = (entries: Map<string, Operand>): string =>
  [...entries].map(([name, value]) => `${writeOperand({ name })} ${writeOperand(value)}`).join(" ");

export const write = (operator: string, ...operands: Operand[]): string =>
  [...operands.map(writeOperand), operator].join(" ");
