import { decodeText } from "../plain-text.ts";

/** A stretch of a content stream between `BDC` and `EMC`. */
export interface MarkedContent {
  /** Its `/ActualText`, `/Alt` and `/E`, by key. */
  texts: Map<string, string>;
  /** The name of its properties among the resources, where they are not given in place. */
  properties?: string;
  mcid?: number;
  /** It shows no glyph and draws no picture. Plain rectangles do not count: a bar is one. */
  vacant: boolean;
}

const ESCAPES: Record<string, string> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  "\n": "",
  "\r": "",
  "\r\n": "",
};
const PICTURE_OPERATORS = new Set(["Do", "BI", "sh", "c", "v", "y"]);
const TEXT_OPERATORS = new Set(["Tj", "TJ", "'", '"']);
const TEXT_KEYS = new Set(["/ActualText", "/Alt", "/E"]);

/** Where the literal string that opens at `start` ends. Brackets within it may nest. */
function endOfLiteral(content: string, start: number): number {
  let depth = 0;
  for (let at = start; at < content.length; at++) {
    if (content[at] === "\\") at++;
    else if (content[at] === "(") depth++;
    else if (content[at] === ")" && --depth === 0) return at + 1;
  }
  return content.length;
}

/** Hands `take` each string, name, number and operator of a content stream, as it is written, until it says `false`. */
function eachToken(content: string, take: (token: string) => unknown, from = 0): number {
  const pattern = /%[^\r\n]*|<<|<[^<>]*>|\(|\/?[^\s()<>[\]{}/%]+/g;
  pattern.lastIndex = from;
  for (let match = pattern.exec(content); match; match = pattern.exec(content)) {
    if (match[0] === "(") pattern.lastIndex = endOfLiteral(content, match.index);
    if (match[0] === "<<" || match[0][0] === "%") continue;
    if (take(content.slice(match.index, pattern.lastIndex)) === false) return pattern.lastIndex;
    if (match[0] !== "ID") continue;
    // An inline image's data is binary.
    const end = /\sEI(?:\s|$)/g;
    end.lastIndex = pattern.lastIndex;
    pattern.lastIndex = end.exec(content) ? end.lastIndex : content.length;
  }
  return content.length;
}

const isString = (token: string): boolean => token[0] === "(" || token[0] === "<";

function decodeString(token: string): string {
  const body = token.slice(1, -1);
  if (token[0] === "<") return decodeText(Buffer.from(`${body.replace(/\s/g, "")}0`, "hex"));
  const bytes = body.replace(/\\(?:([0-7]{1,3})|(\r\n|.))/gs, (_, octal, other) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[other] ?? other),
  );
  return decodeText(Buffer.from(bytes, "latin1"));
}

/** A name with its `#20` and the like undone, a character to a byte. */
export const unescapeName = (written: string): string =>
  written.replace(/#([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

function decodeName(written: string): string {
  if (!/[#\x80-\xff]/.test(written)) return written;
  return Buffer.from(unescapeName(written), "latin1").toString();
}

function markedBy(operands: string[]): MarkedContent {
  const marked: MarkedContent = { texts: new Map(), vacant: true };
  if (operands.length === 2 && !isString(operands[1])) marked.properties = decodeName(operands[1].slice(1));
  operands.forEach((operand, index) => {
    const key = operands[index - 1];
    if (key === "/MCID") marked.mcid = Number(operand);
    else if (TEXT_KEYS.has(key) && isString(operand)) marked.texts.set(key.slice(1), decodeString(operand));
  });
  return marked;
}

/** Adds the marked stretches to `all`, or just the one whose properties lie at `from`. It tells where it stopped. */
function readMarked(content: string, all: MarkedContent[], from?: number): number {
  const open: MarkedContent[] = [];
  let operands: string[] = [];
  const take = (token: string): unknown => {
    if (!/^[A-Za-z'"]/.test(token) || /^(?:true|false|null)$/.test(token)) return void operands.push(token);
    if (token === "BDC" || token === "BMC" || token === "DP") {
      const marked = markedBy(operands);
      all.push(marked);
      if (token !== "DP") open.push(marked);
    } else if (token === "EMC") open.pop();
    else if (PICTURE_OPERATORS.has(token) || (TEXT_OPERATORS.has(token) && operands.some(showsGlyphs))) {
      for (let at = open.length - 1; open[at]?.vacant; at--) open[at].vacant = false;
    }
    operands = [];
    return from === undefined || open.length > 0;
  };
  return eachToken(content, take, from);
}

/** `content` has a character for each byte, here and below. */
export function markedContentOf(content: string): MarkedContent[] {
  const all: MarkedContent[] = [];
  readMarked(content, all);
  return all;
}

/** The stretches that give their text in place. They are a small part of a page, and the rest is not parsed. */
export function markedWithText(content: string): MarkedContent[] {
  const all: MarkedContent[] = [];
  const key = /\/(?:ActualText|Alt|E)\s*[(<]/g;
  for (let match = key.exec(content); match; match = key.exec(content))
    key.lastIndex = readMarked(content, all, match.index);
  return all;
}

const showsGlyphs = (operand: string): boolean =>
  isString(operand) && !/^(?:\( *\)|<(?:20)*>)$/.test(operand);

/** The strings that a content stream shows, as they are written. */
export function stringsOf(content: string): Set<string> {
  const strings = new Set<string>();
  eachToken(content, (token) => isString(token) && strings.add(token));
  return strings;
}

/** A name is at most 127 bytes long, and a size may follow it. */
const OPERANDS_REACH = 160;

/** The resource names that `Do` or `Tf` is given. Looking back from the operator is much quicker than parsing. */
export function namesUsed(content: string, operator: "Do" | "Tf"): Set<string> {
  const names = new Set<string>();
  for (let at = content.indexOf(operator); at >= 0; at = content.indexOf(operator, at + 1)) {
    const before = content.slice(Math.max(0, at - OPERANDS_REACH), at);
    const name = /^\/([^\s()<>[\]]+)\s+(?:[-+\d.]+\s+)?$/.exec(before.slice(before.lastIndexOf("/")))?.[1];
    if (name) names.add(decodeName(name));
  }
  return names;
}
