import { stripVTControlCharacters } from "node:util";

/** With less room than this beside the head, a line is left for the terminal to break. */
const NARROWEST = 24;

const widthOf = (text: string): number => stripVTControlCharacters(text).length;

/** Wraps `text` after `head` to fit `columns`, with a hanging indent. */
export function hang(head: string, text: string, columns: number): string {
  const indent = widthOf(head);
  const room = columns - indent;
  if (room < NARROWEST || text.length <= room) return head + text;
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= room) lines[lines.length - 1] = `${last} ${word}`;
    else if (word) lines.push(word);
  }
  return head + lines.join(`\n${" ".repeat(indent)}`);
}
