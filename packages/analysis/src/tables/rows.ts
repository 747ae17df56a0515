import type { Boundary, Placed, PlacedLine } from "./columns.ts";
import { isFigure, isValue, middleOf } from "./lines.ts";

// Distances are in ems.
/** Lines closer than this overlap, as those of cells that are centered in one row do. */
const OVERLAP = 0.85;
/** The lines of one cell are no further apart. */
export const WIDEST_LEADING = 1.55;
/** Rows are padded if the steps between them are this many times those between a cell's lines. */
const PADDED = 1.18;
/** A header has no more lines than this. */
const HEADER_LINES = 8;
/** It takes this many rows of words between two rules to show that they are not one row's paragraphs. */
const ROWS_OF_WORDS = 3;

/** The lines of one row, or of a header that has several levels. */
export interface RowGroup {
  lines: PlacedLine[];
  /** The rule above it, if there is one. */
  boundary?: Boundary;
}

const phrasesIn = (lines: readonly PlacedLine[]): Placed[] => lines.flatMap(({ phrases }) => phrases);

export const shareColumn = (a: Pick<Placed, "first" | "last">, b: Pick<Placed, "first" | "last">): boolean =>
  a.first <= b.last && b.first <= a.last;

const hasLabel = ({ phrases }: PlacedLine): boolean => phrases[0].first === 0;
const hasFigures = ({ phrases }: PlacedLine): boolean =>
  phrases.some(({ first, text }) => first > 0 && isFigure(text));
const isRecord = (line: PlacedLine): boolean => hasLabel(line) && hasFigures(line);
const isOnlyLabel = (line: PlacedLine): boolean => hasLabel(line) && line.phrases.length === 1;
const stepBetween = (above: PlacedLine, below: PlacedLine): number =>
  (below.baseline - above.baseline) / Math.max(above.size, below.size);

/** Whether the wording shows that one phrase is the rest of another. */
const readsOn = (above: Placed, below: Placed): boolean =>
  /(?:[,&/-]|\b(?:and|or|of|the|for|to|in|with|by))$/.test(above.text) ||
  (/^[(]?\p{Ll}/u.test(below.text) && !/^\p{Ll}/u.test(above.text)) ||
  (/^[(]?\p{Ll}/u.test(below.text) && above.words.length > 2) ||
  /^\(\p{L}.*\)$/u.test(below.text);

/** The step below which two lines are in one cell, if the rows are further apart than a cell's lines. */
function paddingThreshold(lines: readonly PlacedLine[]): number | undefined {
  const steps = lines
    .slice(1)
    .map((line, at) => ({ line, step: stepBetween(lines[at], line) }))
    .filter(({ step }) => step >= OVERLAP);
  const toFull = steps
    .filter(({ line }) => hasLabel(line) && line.phrases.length > 1)
    .map(({ step }) => step)
    .sort((a, b) => a - b);
  const usual = toFull[toFull.length >> 1];
  return steps.some(({ step }) => step * PADDED < usual) ? usual / PADDED : undefined;
}

function continuesRow(
  row: readonly PlacedLine[],
  line: PlacedLine,
  next: PlacedLine | undefined,
  padding: number | undefined,
): boolean {
  const earlier = phrasesIn(row);
  const pairs = line.phrases.flatMap((below) => {
    const above = earlier.findLast((phrase) => shareColumn(phrase, below));
    return above ? [{ above, below }] : [];
  });
  const step = stepBetween(row[row.length - 1], line);
  const isBroken = pairs.some(({ above }) => /[\p{L}\d][-,]$/u.test(above.text));
  if (isBroken && step <= WIDEST_LEADING && line.phrases.length < row[0].phrases.length) return true;
  // Otherwise a figure does not wrap.
  if (pairs.some(({ above, below }) => isFigure(above.text) && isFigure(below.text))) return false;
  if (step < OVERLAP) return true;
  if (step > WIDEST_LEADING || (next && stepBetween(line, next) < OVERLAP && isOnlyLabel(line))) return false;
  if (pairs.some(({ above }) => above.text.endsWith(":"))) return false;
  if (padding !== undefined) return step < padding;
  if (!hasLabel(line)) return !hasFigures(line) || pairs.length === 0;
  if (!isOnlyLabel(line) && !row.every(isOnlyLabel) && hasFigures(line)) return false;
  // A new row would have text in most columns.
  if (line.phrases.length > 1 && !hasFigures(line) && 2 * line.phrases.length <= row[0].phrases.length)
    return true;
  return pairs.length > 0 && pairs.every(({ above, below }) => readsOn(above, below));
}

/** The rows among lines that no rule separates. */
function unruledRows(lines: readonly PlacedLine[]): PlacedLine[][] {
  const padding = paddingThreshold(lines);
  const rows: PlacedLine[][] = [];
  lines.forEach((line, at) => {
    const row = rows.at(-1);
    if (row && continuesRow(row, line, lines[at + 1], padding)) row.push(line);
    else rows.push([line]);
  });
  return rows;
}

/** How many lines at the top of a table with no rule under its header are that header. */
function headerLength(lines: readonly PlacedLine[]): number {
  const hasValues = ({ phrases }: PlacedLine): boolean =>
    phrases.some(({ first, text }) => first > 0 && isValue(text));
  let end = lines.findIndex((line, at) => hasValues(line) || (at > 0 && isRecord(line)));
  if (end < 0 || end > HEADER_LINES) return 0;
  while (end > 0 && isOnlyLabel(lines[end - 1])) end--;
  const isHeader = lines.slice(1, end).every((line, at) => stepBetween(lines[at], line) <= WIDEST_LEADING);
  return isHeader && lines.slice(0, end).filter(hasLabel).length <= 2 ? end : 0;
}

/** Cuts the lines at the rules, and cuts again where the text between two rules is several rows. */
export function rowGroupsOf(
  lines: readonly PlacedLine[],
  boundaries: readonly Boundary[],
  isGrid: boolean,
): RowGroup[] {
  const edges = [-Infinity, ...boundaries.map(({ at }) => at), Infinity];
  const bands = edges
    .slice(1)
    .map((bottom, at) => lines.filter((line) => middleOf(line) > edges[at] && middleOf(line) <= bottom));
  const isMostOfTable = (band: readonly PlacedLine[]): boolean => 2 * band.length > lines.length;
  const firstBody = bands.findIndex((band, at) => isMostOfTable(band) || (at > 0 && band.some(isRecord)));
  return bands.flatMap((band, at): RowGroup[] => {
    const isHeader = at === 0 && at !== firstBody && band.filter(isRecord).length <= 2;
    const header = at === 0 && !isHeader ? band.slice(0, headerLength(band)) : [];
    const rows = unruledRows(band.slice(header.length));
    const full = rows.filter((row) => row.some(hasLabel) && !row.every(isOnlyLabel));
    const records = rows.filter((row) => row.some(hasLabel) && row.some(hasFigures));
    const figures = rows.filter((row) => row.some(hasFigures));
    const isSeveral = isGrid
      ? records.length > (isMostOfTable(band) ? 1 : 2) ||
        (isMostOfTable(band) && full.length >= ROWS_OF_WORDS)
      : figures.length > 1 ||
        (at >= firstBody && firstBody >= 0 && (isMostOfTable(band) || records.length > 0)) ||
        full.length >= ROWS_OF_WORDS;
    const groups = isSeveral && !isHeader ? [header, ...rows] : [band];
    return groups
      .filter((group) => group.length > 0)
      .map((group, index) => ({ lines: group, boundary: index === 0 ? boundaries[at - 1] : undefined }));
  });
}
