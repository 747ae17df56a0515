import type { TermList, TermPart } from "@redact-audit/core/api/detector";
import { type Column, columnOf, isHeaderRow, isHeading } from "./headings.ts";
import {
  hasParts,
  isFiller,
  isFullName,
  isWorthSeeking,
  splitLine,
  withoutListNumber,
} from "./line-parts.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
/** A title and blank rows may stand above a header row. */
const MOST_LINES_ABOVE_HEADER = 10;
/** Excel's way to name the delimiter, on the first line. */
const DELIMITER_HINT = /^"?sep=.?"?$/i;

interface Header {
  index: number;
  delimiter: string;
  cells: string[];
}

interface Row {
  /** Where it starts. A quoted cell may have line breaks in it. */
  line: number;
  cells: string[];
}

function findHeader(lines: readonly string[]): Header | undefined {
  for (const [index, line] of lines.slice(0, MOST_LINES_ABOVE_HEADER + 1).entries()) {
    const [widest] = DELIMITERS.map((delimiter) => ({ index, delimiter, cells: line.split(delimiter) })).sort(
      (a, b) => b.cells.length - a.cells.length,
    );
    // In the middle of a plain list, a word such as "Last" is somebody's name.
    const isAmongTerms = widest.cells.length === 1 && index > 0 && lines[index - 1].trim() !== "";
    if (!isAmongTerms && isHeaderRow(widest.cells)) return widest;
  }
  return undefined;
}

async function rowsUnder({ index, delimiter }: Header, lines: readonly string[]): Promise<Row[]> {
  const { parse } = await import("csv-parse/sync");
  const body = lines.slice(index + 1);
  let records: string[][];
  try {
    records = parse(body.join("\n"), {
      delimiter,
      relax_quotes: true,
      relax_column_count: true,
      ltrim: true,
    });
  } catch {
    // A quote that is never closed was typed as part of a term.
    records = body.map((line) => line.split(delimiter));
  }
  let next = index + 2;
  return records.map((cells) => {
    const line = next;
    next += cells.join("").split("\n").length;
    return { line, cells: cells.map((cell) => cell.trim()) };
  });
}

const possibleTerms = (texts: readonly string[], line: number): TermPart[] =>
  [...new Set(texts)].filter(isWorthSeeking).map((text) => ({ text, line }));

function partsOfRow({ line, cells }: Row, columns: readonly Column[]): TermPart[] {
  const under = (column: Column): string[] => cells.filter((cell, at) => cell && columns[at] === column);
  const [[given], [family]] = [under("given-name"), under("family-name")];
  const names = given && family ? [`${given} ${family}`, `${family}, ${given}`] : [];
  const terms = [...under("term").filter((cell) => !isFiller(cell)), ...names];
  const others = [...cells, ...cells.flatMap(splitLine)].filter((text) => !terms.includes(text));
  return [...terms.map((text) => ({ text, line, certain: true })), ...possibleTerms(others, line)];
}

function partsOfLine(text: string, line: number, isOnlyLine: boolean): TermPart[] {
  if (!hasParts(text)) return [];
  const parts = splitLine(text);
  const isNumbered = withoutListNumber(text) !== text && parts.length === 1;
  const isCertain = isNumbered || (isOnlyLine && parts.every(isFullName));
  const quoted = text.match(/(?<=(?:^|[,;|\t]) *")[^"]+(?=" *(?:[,;|\t]|$))/g) ?? [];
  return possibleTerms([...quoted, ...parts], line).map((part) =>
    isCertain ? { ...part, certain: true } : part,
  );
}

async function partsOfTable(header: Header, lines: readonly string[]): Promise<TermPart[]> {
  const columns = header.cells.map(columnOf);
  // A row such as "Name, Ada Quill" looks like a header, and its name must not be lost.
  const strays = header.cells.flatMap(splitLine).filter((cell) => !isHeading(cell) && /^\p{Lu}/u.test(cell));
  const rows = await rowsUnder(header, lines);
  return [
    ...possibleTerms(strays.filter(isFullName), header.index + 1),
    ...rows.flatMap((row) => partsOfRow(row, columns)),
  ];
}

/** Reads the lines of a term list as people save it: a term to a line, a table, or several terms on a line. */
export async function parseTermList(given: readonly string[]): Promise<Omit<TermList, "name">> {
  const written = given.map((line, at) => (at === 0 && DELIMITER_HINT.test(line) ? "" : line));
  const header = findHeader(written);
  // Lists that were joined repeat their header.
  const rows = written.map((line) => (header && line === written[header.index] ? "" : line));
  const lines = rows.map((line) => line.trim());
  const tableStart = header && header.cells.length > 1 ? header.index : lines.length;
  const isOnlyLine = lines.filter(Boolean).length === 1;
  const parts = [
    ...lines.slice(0, tableStart).flatMap((text, at) => partsOfLine(text, at + 1, isOnlyLine)),
    ...(header && tableStart < lines.length ? await partsOfTable(header, rows) : []),
  ];
  return { lines, ...(parts.length > 0 && { parts }) };
}
