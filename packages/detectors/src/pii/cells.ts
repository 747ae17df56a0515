import type { DocumentText } from "@redact-audit/analysis/plugin";
import type { Match, Passage } from "../search/matcher.ts";
import { NAMES_A_VALUE } from "./labels.ts";

const SSN_DIGITS = 9;
/** A spreadsheet drops the zeros that a number starts with. An SSN has two at most. */
const SHORT_SSN = /^\d{7,8}$/;
const SSN_HEADING = /\bssn\b|social security n/i;
/** In characters. A longer cell is not the label of the one beside it. */
const LONGEST_LABEL = 40;
const LONGEST_HEADING = 100;

const zerosOf = (cell: string, heading: string): string =>
  SHORT_SSN.test(cell) && SSN_HEADING.test(heading) ? "0".repeat(SSN_DIGITS - cell.length) : "";

/** Four digits make a value. A heading may have a shorter number in it, as on a form. */
const VALUE = /(?:\d\D?){4}|@/;
/** A CSV's delimiter, which unlike a comma in prose has no space after it. A quoted stretch is passed over. */
const DELIMITER = /"[^"]*"|[,;|](?! )/g;

/** A line's cells. Each but the last is followed by one character that ends it. */
function cellsOf(line: string): string[] {
  if (line.includes("\t")) return line.split("\t");
  return line
    .replace(DELIMITER, (found) => (found.length > 1 ? ` ${found.slice(1, -1)} ` : "\t"))
    .split("\t");
}

/**
 * For a table that comes with no headings, as in a CSV, a Word file or a slide. The first row of words heads the rows
 * that have as many cells. A later one may be a record with no numbers, so it only replaces a heading with another
 * that names a value, as on a form.
 */
function findUnderTopRow(text: string, find: (cell: Passage) => Match[]): Match[] {
  const matches: Match[] = [];
  const headingsByWidth = new Map<number, string[]>();
  let offset = 0;
  for (const line of text.split("\n")) {
    const cells = cellsOf(line);
    const headings = headingsByWidth.get(cells.length);
    for (const [column, cell] of cells.entries()) {
      const label = headings?.[column];
      if (label && VALUE.test(cell)) {
        const value = cell.trim();
        const zeros = zerosOf(value, label);
        const first = offset + cell.indexOf(value);
        for (const match of find({ text: zeros + value, label })) {
          const [start, end] = [match.start, match.end].map((at) => first + Math.max(0, at - zeros.length));
          matches.push({ ...match, start, end });
        }
      }
      offset += cell.length + 1;
    }
    const words = cells.map((cell) => (VALUE.test(cell) || cell.length > LONGEST_HEADING ? "" : cell.trim()));
    if (words.filter(Boolean).length < 2) continue;
    if (!headings) headingsByWidth.set(cells.length, words);
    else
      for (const [column, word] of words.entries())
        if (NAMES_A_VALUE.test(word) || SSN_HEADING.test(word)) headings[column] = word;
  }
  return matches;
}

/** What the text gives as a whole, and what only a column's heading reveals. */
function findInText(passage: Passage, find: (cell: Passage) => Match[]): Match[] {
  const whole = find(passage);
  if (passage.layout || !passage.text.includes("\n")) return whole;
  const ends = new Set(whole.map(({ end }) => end));
  const more = findUnderTopRow(passage.text, find).filter(({ end }) => !ends.has(end));
  return [...whole, ...more].sort((a, b) => a.start - b.start);
}

/**
 * Searches a table a cell at a time, so that the figures in two columns never make one number. A cell's label is its
 * column's heading, or the cell on its left.
 */
export function findInCells(
  passage: Passage & Pick<DocumentText, "headings">,
  find: (cell: Passage) => Match[],
): Match[] {
  const { text, headings } = passage;
  if (!headings) return findInText(passage, find);
  const matches: Match[] = [];
  let offset = 0;
  for (const line of text.split("\n")) {
    let left = "";
    for (const [column, cell] of line.split("\t").entries()) {
      const heading = headings[column] ?? "";
      const label = passage.label ? `${heading} ${passage.label}` : heading;
      const lead = left + zerosOf(cell, heading);
      for (const match of cell ? find({ text: lead + cell, label }) : []) {
        const [start, end] = [match.start, match.end].map((at) => offset + Math.max(0, at - lead.length));
        if (end > start) matches.push({ ...match, start, end });
      }
      offset += cell.length + 1;
      if (cell) left = cell.length > LONGEST_LABEL || /[\d@]/.test(cell) ? "" : `${cell}\t`;
    }
  }
  return matches;
}
