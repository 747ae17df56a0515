// Parses RTF into its groups, control words and text.
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { decodeCodePage } from "../bytes/code-page.ts";

export interface Control {
  word: string;
  value?: number;
}

/** A buffer is the data of a `\bin`. */
export type RtfNode = string | Control | Buffer | RtfNode[];

const TOKEN =
  /\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\([\s\S])|([{}])|([^\\{}\r\n]+)|[\r\n]+/y;
/** Groups are read by recursion, and Word nests them a dozen deep. */
const MAX_DEPTH = 200;
const SYMBOLS: Record<string, string | undefined> = {
  "\\": "\\",
  "{": "{",
  "}": "}",
  "~": " ",
  _: "-",
  "-": "",
};
const DAMAGED = {
  code: "damaged-rtf",
  reason: "The RTF file is damaged or cut short. Get it again from its source.",
};

/** The outermost group, and whatever follows it. */
export function parseRtf(bytes: Buffer): { root: RtfNode[]; rest: Buffer } {
  const source = bytes.toString("latin1");
  const codePage = Number(/\\ansicpg(\d+)/.exec(source)?.[1] ?? 1252);
  const token = new RegExp(TOKEN);
  const open: { nodes: RtfNode[]; fallbackLength: number }[] = [];
  // A character may take two bytes, so bytes are decoded together. After `\u` comes a stand-in for older readers.
  let pending = "";
  let skipped = 0;
  for (let match = token.exec(source); match; match = token.exec(source)) {
    const [, word, digits, hex, symbol = "", brace, plain] = match;
    const text = hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (plain ?? SYMBOLS[symbol]);
    if (text !== undefined) {
      pending += text.slice(skipped);
      skipped = Math.max(0, skipped - text.length);
      continue;
    }
    if (!word && !symbol && !brace) continue;
    const group = open.at(-1);
    if (pending) group?.nodes.push(decodeCodePage(Buffer.from(pending, "latin1"), codePage));
    [pending, skipped] = ["", 0];
    const value = digits === undefined ? undefined : Number(digits);
    if (brace === "{") {
      const nodes: RtfNode[] = [];
      group?.nodes.push(nodes);
      if (open.push({ nodes, fallbackLength: group?.fallbackLength ?? 1 }) > MAX_DEPTH) break;
    } else if (!group) break;
    else if (brace) {
      open.pop();
      if (open.length === 0) return { root: group.nodes, rest: bytes.subarray(token.lastIndex) };
    } else if (word === "uc") group.fallbackLength = Math.max(0, value ?? 1);
    else if (word === "u") {
      group.nodes.push(String.fromCharCode(value ?? 0));
      skipped = group.fallbackLength;
    } else if (word === "bin") {
      const start = token.lastIndex;
      token.lastIndex += Math.max(0, value ?? 0);
      group.nodes.push(bytes.subarray(start, token.lastIndex));
    } else group.nodes.push({ word: word ?? (symbol === "*" ? "*" : "par"), value });
  }
  throw new UnreadableError(DAMAGED);
}

export const isControl = (node: RtfNode): node is Control => typeof node === "object" && "word" in node;

/** The control word that says what a group is, and whether readers that do not know it are to skip the group. */
export function destinationOf([first, second]: readonly RtfNode[]): { name?: string; isOptional: boolean } {
  const wordOf = (node?: RtfNode): string | undefined => (node && isControl(node) ? node.word : undefined);
  const isOptional = wordOf(first) === "*";
  return { name: wordOf(isOptional ? second : first), isOptional };
}

/** A group's text, with a line for each group in it. */
export const textIn = (group: readonly RtfNode[]): string =>
  group
    .map((node) => (Array.isArray(node) ? `${textIn(node)}\n` : typeof node === "string" ? node : ""))
    .join("");

export const groupsIn = (group: readonly RtfNode[], name: string): RtfNode[][] =>
  group.filter((node) => Array.isArray(node)).filter((inner) => destinationOf(inner).name === name);

export const valueIn = (group: readonly RtfNode[], word: string): number | undefined =>
  group.filter(isControl).find((control) => control.word === word)?.value;
