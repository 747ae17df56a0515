import { PIECE_GAP } from "../text/pieces.ts";
import { type Extent, type Fragment, gapBetween, median, type Token } from "./fragments.ts";
import { rowsOf, tokensOf } from "./rows.ts";
import { writeLine } from "./write-line.ts";

/** In ems. Edges this close are one column's. */
const ALIGNED = 0.15;
/** In characters. One space would read as a gap between words. */
const CELL_SPACE = 2;
/** Text far off the page, or in minute type, would be set millions of characters away. */
const MOST_INDENT = 500;
const MOST_EMPTY_LINES = 4;

interface Cell extends Extent {
  text: string;
  column: number;
  before?: Cell;
  after?: Cell;
}

const endOf = ({ column, text }: Cell): number => column + text.length;

function cellsOf(tokens: readonly Token[]): Cell[] {
  const groups: (Extent & { tokens: Token[] })[] = [];
  for (const token of tokens) {
    const last = groups.at(-1);
    if (last && gapBetween(last, token) <= PIECE_GAP * Math.max(last.size, token.size)) {
      last.tokens.push(token);
      [last.from, last.to] = [Math.min(last.from, token.from), Math.max(last.to, token.to)];
    } else groups.push({ ...token, tokens: [token] });
  }
  const cells = groups.map((group): Cell => ({ ...group, text: writeLine(group.tokens), column: 0 }));
  cells.sort((a, b) => a.from - b.from);
  for (const [at, cell] of cells.entries()) [cell.before, cell.after] = [cells[at - 1], cells[at + 1]];
  return cells;
}

/** The cells that share each edge, from the left. */
function alignedAt(edge: "from" | "to", cells: readonly Cell[]): Cell[][] {
  const groups: Cell[][] = [];
  for (const cell of cells.toSorted((a, b) => a[edge] - b[edge])) {
    const last = groups.at(-1);
    if (last && cell[edge] - last[0][edge] <= ALIGNED * cell.size) last.push(cell);
    else groups.push([cell]);
  }
  return groups;
}

/** Cells with one left edge get one column, far enough right for the longest text before any of them. */
function place(cells: readonly Cell[]): void {
  const pitch = median(cells.map(({ from, to, text }) => (to - from) / text.length)) || 1;
  const lefts = alignedAt("from", cells);
  for (const group of lefts) {
    const natural = Math.min(MOST_INDENT, Math.round((group[0].from - lefts[0][0].from) / pitch));
    const column = group.reduce(
      (most, { before }) => Math.max(most, before ? endOf(before) + CELL_SPACE : 0),
      natural,
    );
    for (const cell of group) cell.column = column;
  }
  // Figures are set flush right, so their left edges do not mark a column.
  const isFigure = ({ text }: Cell): boolean => /^\P{L}*\d\P{L}*$/u.test(text);
  const ragged = new Set(lefts.filter((group) => group.every(isFigure) || group.length === 1).flat());
  for (const group of alignedAt("to", [...ragged])) {
    const end = group.reduce((most, cell) => Math.max(most, endOf(cell)), 0);
    for (const cell of group.some(isFigure) ? group : []) {
      if (!cell.after || end + CELL_SPACE <= cell.after.column) cell.column = end - cell.text.length;
    }
  }
}

/** Fragments of one direction as fixed-width text that keeps their columns aligned. */
export function setOnGrid(fragments: readonly Fragment[], lineTolerance: number): string {
  const rows = rowsOf(fragments, lineTolerance).map((row) => ({
    ...row,
    cells: cellsOf(tokensOf(row.fragments)),
  }));
  place(rows.flatMap(({ cells }) => cells));
  const steps = rows.map(({ baseline }, at) => baseline - (rows[at - 1] ?? rows[0]).baseline);
  const leading = median(steps.slice(1));
  const lines = rows.map(({ cells, size }, at) => {
    const empty = Math.round(steps[at] / Math.max(leading, size)) - 1;
    const line = cells.reduce((text, cell) => `${text && `${text} `}`.padEnd(cell.column) + cell.text, "");
    return "\n".repeat(Math.min(MOST_EMPTY_LINES, Math.max(0, empty || 0))) + line;
  });
  return lines.join("\n");
}
