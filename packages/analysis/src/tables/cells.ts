import { boundariesOf, columnBoundaries, isDrawnAt, type Placed, placeInColumns } from "./columns.ts";
import { centerOf, isFigure, type Line, middleOf, type Phrase } from "./lines.ts";
import { type RowGroup, rowGroupsOf, shareColumn, WIDEST_LEADING } from "./rows.ts";
import type { Rules } from "./rules.ts";

/** In ems: how far a label may be from the middle of its rows, counted twice. */
const MIRRORED = 0.4;
const HEADER_ROWS = 3;

/** Rows of cells, each with its phrases in reading order. A spanning cell is in its top left position. */
export type Cells = Phrase[][][];

interface Cell {
  row: number;
  first: number;
  last: number;
  phrases: Placed[];
}

/** Stacks a group's phrases into cells. What lies under a heading for several columns is a row further down. */
function cellsOfGroup({ lines }: RowGroup, row: number): Cell[] {
  const cells: Cell[] = [];
  for (const phrase of lines.flatMap(({ phrases }) => phrases)) {
    const { first, last } = phrase;
    const above = cells.findLast((cell) => shareColumn(cell, phrase));
    const isBeside = above?.phrases.at(-1)?.baseline === phrase.baseline;
    const isUnderHeading = above && above.first > 0 && !isBeside && last - first < above.last - above.first;
    if (above && !isUnderHeading) above.phrases.push(phrase);
    else cells.push({ row: above ? above.row + 1 : row, first, last, phrases: [phrase] });
  }
  return cells;
}

/** Whether two cells' text is one paragraph, which a rule that stops short of it runs past. */
function isOneText(above: Cell, below: Cell, cells: readonly Cell[]): boolean {
  const [end, start] = [above.phrases[above.phrases.length - 1], below.phrases[0]];
  const isClose = start.baseline - end.baseline <= WIDEST_LEADING * start.size;
  const isLevelWithFigures = (cell: Cell): boolean =>
    cells.some(
      (other) =>
        other !== cell &&
        other.row === cell.row &&
        isFigure(other.phrases[0].text) &&
        other.phrases[0].baseline === cell.phrases[0].baseline,
    );
  return (
    isClose &&
    above.first === below.first &&
    above.last === below.last &&
    !isFigure(start.text) &&
    !(isLevelWithFigures(above) && isLevelWithFigures(below) && !/^\p{Ll}/u.test(start.text))
  );
}

/**
 * With no rules, a label for several rows may stand at their middle. If that accounts for every row from
 * `start` on, this gives the first row of each label.
 */
function rowsOfCenteredLabels(
  labels: readonly Cell[],
  middles: readonly number[],
  start: number,
): number[] | undefined {
  const firsts: number[] = [];
  let next = start;
  for (const label of labels) {
    const mirrored = 2 * middleOfCells([label]) - middles[next];
    const last = middles.findIndex(
      (middle) => Math.abs(middle - mirrored) < MIRRORED * label.phrases[0].size,
    );
    if (!(next <= label.row && label.row <= last)) return undefined;
    firsts.push(next);
    next = last + 1;
  }
  return next === middles.length ? firsts : undefined;
}

function middleOfCells(cells: readonly Cell[]): number {
  const baselines = cells.flatMap(({ phrases }) => phrases.map(({ baseline }) => baseline));
  return (Math.min(...baselines) + Math.max(...baselines)) / 2;
}

function raiseCenteredLabels(cells: readonly Cell[], rowCount: number): void {
  const others: Cell[][] = Array.from({ length: rowCount }, () => []);
  for (const cell of cells) if (cell.first > 0) others[cell.row].push(cell);
  const middles = others.map(middleOfCells);
  for (let start = 1; start <= HEADER_ROWS; start++) {
    const labels = cells.filter(({ first, row }) => first === 0 && row >= start);
    const firsts = labels.length > 1 ? rowsOfCenteredLabels(labels, middles, start) : undefined;
    if (!firsts) continue;
    for (const [at, label] of labels.entries()) label.row = firsts[at];
    return;
  }
}

/** Works out the rows and columns of a table from its lines of text and whatever rules it has. */
export function cellsOf(lines: readonly Line[], rules: Rules): Cells {
  const columns = columnBoundaries(lines, rules.upright);
  const placed = placeInColumns(lines, columns, rules);
  const isGrid = 2 * columns.filter((boundary) => boundary.rules.length > 0).length > columns.length;
  const groups = rowGroupsOf(placed, boundariesOf(rules.level, placed.map(middleOf)), isGrid);
  const cells: Cell[] = [];
  const tops: RowGroup["boundary"][] = [];
  for (const group of groups) {
    const own = cellsOfGroup(group, tops.length);
    const end = own.reduce((most, { row }) => Math.max(most, row), 0);
    for (let top = group.boundary; tops.length <= end; top = undefined) tops.push(top);
    cells.push(...own);
  }
  // A cell reaches up past each rule that is left out above it.
  const isSpanning = (cell: Cell, row: number): boolean => {
    const top = tops[row];
    return top !== undefined && !isDrawnAt(top, centerOf(cell.phrases[0]));
  };
  const kept: Cell[] = [];
  const lastHeaderRow = tops.findIndex(
    (top) =>
      top &&
      isDrawnAt(top, centerOf(cells.find(({ first }) => first === 0)?.phrases[0] ?? cells[0].phrases[0])),
  );
  for (const cell of cells) {
    const above = kept.findLast((other) => shareColumn(other, cell));
    let { row } = cell;
    const maySpan = isGrid || cell.first === 0 || row < lastHeaderRow;
    while (maySpan && isSpanning(cell, row) && row - 1 > (above?.row ?? -1)) row--;
    if (above && maySpan && isSpanning(cell, row) && isOneText(above, cell, cells))
      above.phrases.push(...cell.phrases);
    else kept.push({ ...cell, row });
  }
  if (!isGrid) raiseCenteredLabels(kept, tops.length);
  const used = (key: "row" | "first"): number[] =>
    [...new Set(kept.map((cell) => cell[key]))].sort((a, b) => a - b);
  const [rows, firsts] = [used("row"), used("first")];
  const table: Cells = rows.map(() => firsts.map(() => []));
  for (const { row, first, phrases } of kept)
    table[rows.indexOf(row)][firsts.indexOf(first)].push(...phrases);
  return table;
}
