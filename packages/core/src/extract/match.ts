import type { Box } from "../geometry/box.ts";

export interface SearchMatch {
  /**
   * - `visible`: a reader sees it on the page.
   * - `concealed`: it is on the page, and some or all of it is hidden or marked for redaction.
   * - `residue`: it is outside the pages' content, as in a comment, a bookmark or an earlier revision.
   */
  state: "visible" | "concealed" | "residue";
  page?: number;
  bbox?: Box;
  /** One box to a line, where the match takes more than one. */
  boxes?: Box[];
  /** The place in words, for what is not in a page's content: "bookmark 4". */
  location?: string;
  /** What is not visible has it only under `reveal`. */
  text?: string;
}

/** The ranges of `text` that match, less those with nothing but spaces. */
export function rangesIn(text: string, pattern: RegExp): [start: number, end: number][] {
  return Array.from(text.matchAll(pattern))
    .filter((match) => match[0].trim() !== "")
    .map((match) => [match.index, match.index + match[0].length]);
}

export const oneLine = (text: string): string => text.replace(/\s+/g, " ");
