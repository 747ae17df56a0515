import { parseContent } from "./tokenizer.ts";

/** A longer range is a whole alphabet, and says nothing of what the document used. */
const LONGEST_RANGE = 256;

const codeOf = (bytes: string): number =>
  [...bytes].reduce((code, byte) => code * 256 + byte.charCodeAt(0), 0);
/** Some producers write a character as one byte. */
const textOf = (bytes: string): string =>
  bytes.length === 1 ? bytes : new TextDecoder("utf-16be").decode(Buffer.from(bytes, "latin1"));

/** A range counts up in its text's last UTF-16 unit. */
const stepped = (text: string, steps: number): string =>
  text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + steps);

/** The text that a ToUnicode map gives each code. */
export function characterMapOf(map: string): Map<number, string> {
  const characters = new Map<number, string>();
  for (const { operator, operands } of parseContent(map)) {
    const size = { endbfchar: 2, endbfrange: 3 }[operator];
    for (let at = 0; typeof size === "number" && at + size <= operands.length; at += size) {
      const [from, to, target] = [operands[at], operands[at + size - 2], operands[at + size - 1]];
      if (typeof from !== "string" || typeof to !== "string") continue;
      const count = codeOf(to) - codeOf(from) + 1;
      for (let index = 0; index < count && count <= LONGEST_RANGE; index++) {
        const item = Array.isArray(target) ? target[index] : target;
        if (typeof item !== "string") continue;
        const isStep = index > 0 && item === target;
        characters.set(codeOf(from) + index, isStep ? stepped(textOf(item), index) : textOf(item));
      }
    }
  }
  return characters;
}

/** The characters that a ToUnicode map gives, in the order of their codes. */
export const charactersOf = (map: string): string[] =>
  [...characterMapOf(map)].sort(([a], [b]) => a - b).map(([, text]) => text);
