import type { Box } from "@redact-audit/core/geometry/box";
import type { Problem } from "@redact-audit/core/model/finding";

export interface SearchMatch {
  /**
   * - `visible`: a reader sees it.
   * - `concealed`: it is in the content, and some or all of it is hidden or marked for redaction.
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
  /** The words around it, with `[masked]` for concealed ones unless under `reveal`. Absent where there are none. */
  before?: string;
  after?: string;
  /** In a search for a list of terms: which one it is. */
  term?: { list: string; line: number };
}

/** The result of searching a file, or a part of one. */
export interface SearchResult {
  matches: SearchMatch[];
  /** What could not be searched. */
  incomplete: Problem[];
}

/** A stretch of a text that matches. */
export interface Hit extends Pick<SearchMatch, "term"> {
  start: number;
  end: number;
}

/** Finds the hits in a text, in order. */
export type Finder = (text: string) => Hit[];

/** The hits of a pattern with the flag `g`, except those with nothing but spaces. */
export function hitsIn(text: string, pattern: RegExp): Hit[] {
  return Array.from(text.matchAll(pattern))
    .filter((match) => match[0].trim() !== "")
    .map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
