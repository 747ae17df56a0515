// What the audit looks up in a content stream without drawing it.
import { decodeText } from "../../bytes/plain-text.ts";
import { type Instruction, isName, nameOf, type Operand } from "./operands.ts";
import { parseContent, Tokenizer } from "./tokenizer.ts";

/** A part of a content stream between `BDC` and `EMC`. */
export interface MarkedContent {
  /** Its `/ActualText`, `/Alt` and other strings, by key. */
  texts: Map<string, string>;
  /** The name of its properties among the resources, if they are not given inline. */
  properties?: string;
  mcid?: number;
  /** It shows no glyph and draws no picture. Plain rectangles do not count: a bar is one. */
  vacant: boolean;
}

const PICTURE_OPERATORS = new Set(["Do", "BI", "sh", "c", "v", "y"]);
const TEXT_OPERATORS = new Set(["Tj", "TJ", "'", '"']);
const TEXT_KEY = /\/(?!Lang\b)[\w:#.-]{1,127}\s*(?:\(|<(?!<))/g;
const END = /$/g;
/** A name that may be an operand of each operator. The tokenizer then decides. */
const NAME_BEFORE = { Do: /\/[^\s/%]{0,127}[\0\s]*(?:Do|%)/g, Tf: /\/[^\s/%]{0,127}[-+.\d\0\s]*(?:Tf|%)/g };

const decodeName = (name: string): string =>
  /[\x80-\xff]/.test(name) ? Buffer.from(name, "latin1").toString() : name;
const isGlyphs = (operand: Operand): boolean => typeof operand === "string" && /[^ ]/.test(operand);
const showsGlyphs = (operand: Operand): boolean =>
  Array.isArray(operand) ? operand.some(isGlyphs) : isGlyphs(operand);

function markedBy(operands: Operand[]): MarkedContent {
  const marked: MarkedContent = { texts: new Map(), vacant: true };
  if (operands.length === 2 && isName(operands[1])) marked.properties = decodeName(operands[1].name);
  // After a `seek` into the dictionary, its keys and values are the operands themselves.
  const entries = operands.length === 2 && operands[1] instanceof Map && operands[1];
  const entry = (key: string): Operand | undefined =>
    entries ? entries.get(key) : operands.find((_, index) => nameOf(operands[index - 1]) === key);
  const mcid = entry("MCID");
  if (typeof mcid === "number") marked.mcid = mcid;
  for (const key of entries ? entries.keys() : operands.map(nameOf)) {
    const text = key && key !== "Lang" && entry(key);
    if (text && typeof text === "string") marked.texts.set(key, decodeText(Buffer.from(text, "latin1")));
  }
  return marked;
}

/** Applies one instruction to the marked content found so far, and to the stack of what is still open. */
function follow({ operator, operands }: Instruction, all: MarkedContent[], open: MarkedContent[]): void {
  if (operator === "BDC" || operator === "BMC" || operator === "DP") {
    const marked = markedBy(operands);
    all.push(marked);
    if (operator !== "DP") open.push(marked);
  } else if (operator === "EMC") open.pop();
  else if (PICTURE_OPERATORS.has(operator) || (TEXT_OPERATORS.has(operator) && operands.some(showsGlyphs))) {
    for (let at = open.length - 1; open[at]?.vacant; at--) open[at].vacant = false;
  }
}

/** With `onlyInlineText`, it parses only the parts that give their text inline, which are a small share of a page. */
export function markedContentOf(content: string, { onlyInlineText = false } = {}): MarkedContent[] {
  const tokenizer = new Tokenizer(content);
  const all: MarkedContent[] = [];
  const open: MarkedContent[] = [];
  while (!onlyInlineText || open.length > 0 || tokenizer.seek(TEXT_KEY)) {
    const instruction = tokenizer.next();
    if (!instruction) break;
    follow(instruction, all, open);
  }
  return all;
}

/** The comments in a content stream, or in any other PDF syntax. */
export function commentsIn(content: string): string[] {
  const comments: string[] = [];
  new Tokenizer(content).seek(END, (comment) => comments.push(comment));
  return comments;
}

/** The strings in a content stream. */
export const stringsOf = (content: string): Set<string> =>
  new Set(
    parseContent(content).flatMap(({ operands }) =>
      operands.flat().filter((item) => typeof item === "string"),
    ),
  );

/** The resource name that each `Do` or `Tf` is given, in order. */
export function namesGivenTo(content: string, operator: "Do" | "Tf"): string[] {
  const tokenizer = new Tokenizer(content.includes(operator) ? content : "");
  const names: string[] = [];
  while (tokenizer.seek(NAME_BEFORE[operator])) {
    const instruction = tokenizer.next();
    if (instruction?.operator === operator) names.push(nameOf(instruction.operands.findLast(isName)));
  }
  return names;
}

/** The same without repeats, and decoded as the engines decode a dictionary's keys. */
export const namesUsed = (content: string, operator: "Do" | "Tf"): Set<string> =>
  new Set(namesGivenTo(content, operator).map(decodeName));
