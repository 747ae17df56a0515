import type { ExtractedPart } from "./extracted.ts";
import type { Token } from "./fragments.ts";
import { isJoined } from "./rows.ts";

/** The text of one line's tokens, with each concealed stretch marked. */
export function writeLine(tokens: readonly Token[]): string {
  let text = "";
  tokens.forEach((token, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (before && !isJoined(before, token)) text += " ";
    const { concealed } = token.word;
    if (concealed && !before?.word.concealed) text += "[concealed: ";
    text += token.word.text;
    if (concealed && !after?.word.concealed) text += "]";
  });
  return text.normalize();
}

/** The text of a block's lines. A word that a hyphen breaks is made whole, on the line where it starts. */
export const writeBlock = (lines: readonly string[]): string =>
  lines
    .join("\n")
    .replace(/(?<=\p{L})[-\u00ad\u2010]\n(\p{Ll}\S*)(?: |\n|$)/gu, "$1\n")
    .trimEnd();

/** A part's text, which ends with a line feed, and is marked if a reader does not see it. */
export function writePart({ text, concealed }: ExtractedPart): string {
  return concealed ? `[concealed: ${text.trimEnd()}]\n` : `${text.trimEnd()}\n`;
}
