import { area, type Box, containsPoint, enclose, grow, shareIn } from "@redact-audit/core/geometry/box";
import { type Cells, cellsOf } from "./cells.ts";
import {
  BULLET,
  CAPTION,
  centerOf,
  type Line,
  linesOf,
  middleOf,
  NOTE,
  type Word,
  wordsOf,
} from "./lines.ts";
import { boxOfRules, type Drawing, gridsOf, JOIN, type Rule, type Rules, reaches } from "./rules.ts";
import { alignedRuns, pageColumnsOf } from "./unruled.ts";

/** The share of its positions that have text. A chart's grid lines leave nearly all of them empty. */
const FULLNESS = { ruled: 0.2, unruled: 0.4 };
/** Without rules, it takes this many rows to tell a table from chance. */
const UNRULED_ROWS = 3;
/** Curves over this share of the area make it a chart or a diagram. */
const CURVED = 0.1;
/** Cells of prose have this many words to a line. */
const PROSE_WORDS = 5;
/** In ems: how far an underline is from the baseline, and from the ends of its words. */
const UNDERLINE = 0.3;

/** In ems: how far below a grid the middle of a further row would be. */
const NEXT_ROW = 1.3;
/** A grid of up to this many rows may be only the top of its table. */
const SHORT_GRID = 5;

/** In ems: edges this close line up. And the share of an unruled table's phrases that must. */
const ALIGNED = 0.3;
const ALIGNED_SHARE = 0.6;

const LIST_MARK = /^(?:\(?(?:\d{1,3}(?:\.\d+)*|[a-z]|[ivx]+)[.)]|\[\d+\]|[-–—*†‡o§]+)$/i;

export interface Table {
  box: Box;
  cells: Cells;
}

const boxOfWord = ({ from, to, baseline, size }: Word): Box => [
  from,
  baseline - size,
  to,
  baseline + size / 4,
];

const isInside = (box: Box, word: Word): boolean => containsPoint(box, centerOf(word), middleOf(word));

const filledIn = (row: Cells[number]): number => row.filter((cell) => cell.length > 0).length;

function isTable(
  { box, cells }: Table,
  curves: readonly Box[],
  fullness: number,
  fewestRows: number,
): boolean {
  if (cells.filter((row) => filledIn(row) > 1).length < fewestRows) return false;
  const filled = cells.reduce((sum, row) => sum + filledIn(row), 0);
  const curved = curves
    .filter((curve) => shareIn(curve, box) > 1 / 2 && shareIn(grow(box, -JOIN), curve) < 1 - CURVED)
    .reduce((sum, curve) => sum + area(curve), 0);
  return filled >= fullness * cells.length * cells[0].length && curved < CURVED * area(box);
}

/** Whether most cells share an edge or a center with the next in their column, as gaps in prose do not. */
function linesUp(cells: Cells): boolean {
  const areAligned = (a: Word, b: Word | undefined): boolean =>
    b !== undefined &&
    [a.from - b.from, a.to - b.to, centerOf(a) - centerOf(b)].some(
      (offset) => Math.abs(offset) < ALIGNED * a.size,
    );
  const aligned = cells[0].flatMap((_, at) => {
    const column = cells.flatMap((row) => row[at]);
    return column.map(
      (phrase, index) => areAligned(phrase, column[index - 1]) || areAligned(phrase, column[index + 1]),
    );
  });
  return aligned.filter(Boolean).length >= ALIGNED_SHARE * aligned.length;
}

/** Lists, numbered paragraphs and columns of prose line up too. */
function isRunningText(cells: Cells): boolean {
  const columns = cells[0].map((_, at) => cells.flatMap((row) => row[at]));
  const mostly = (count: number, all: number): boolean => 2 * count > all;
  const isProse = columns.map((phrases) =>
    mostly(phrases.filter(({ words }) => words.length >= PROSE_WORDS).length, phrases.length),
  );
  const isSparse = columns.map((phrases) => phrases.length < UNRULED_ROWS);
  const marks = columns[0].filter(
    ({ text }) =>
      LIST_MARK.test(text) || BULLET.test(text) || (isProse[1] && /^(?:\d{1,2}|[a-z])$/.test(text)),
  );
  const rest = columns
    .map((_, at) => at)
    .filter((at) => !isSparse[at] && (at > 0 || !mostly(marks.length, columns[0].length)));
  const isBulleted = (at: number): boolean =>
    mostly(columns[at].filter(({ words }) => BULLET.test(words[0].text)).length, columns[at].length);
  return rest.length <= 1 || rest.every((at) => isProse[at] || isBulleted(at));
}

/** Some tables have their title and their notes inside the frame. */
function withoutLabels(lines: readonly Line[], { level }: Rules): Line[] {
  const isLabel = (line: Line, pattern: RegExp): boolean =>
    pattern.test(line.phrases.map(({ text }) => text).join(" "));
  const firstParted = lines.findIndex(
    (line, at) => line.phrases.length > 1 && (at > 0 || !isLabel(line, CAPTION)),
  );
  const lastParted = lines.findLastIndex((line) => line.phrases.length > 1 && !isLabel(line, NOTE));
  const ruleBelow = (line: Line): number =>
    Math.min(...level.map(({ at }) => at).filter((at) => at > middleOf(line)));
  const hasTitle = firstParted > 0 && isLabel(lines[0], CAPTION);
  const top = hasTitle ? Math.min(ruleBelow(lines[0]), middleOf(lines[firstParted])) : -Infinity;
  const notes = lines.find((line, at) => at > lastParted && lastParted >= 0 && isLabel(line, NOTE));
  const bottom = notes ? ruleBelow(lines[lastParted]) : Infinity;
  return lines.filter(
    (line) => middleOf(line) >= top && middleOf(line) < Math.min(bottom, notes ? middleOf(notes) : Infinity),
  );
}

function ruledTable(grid: Rules, words: readonly Word[], curves: readonly Box[]): Table | undefined {
  const box = boxOfRules(grid);
  const isDivided = grid.upright.some(({ at }) => at > box[0] + 2 * JOIN && at < box[2] - 2 * JOIN);
  const lines = isDivided
    ? withoutLabels(
        linesOf(
          words.filter((word) => isInside(box, word)),
          grid.upright,
        ),
        grid,
      )
    : [];
  if (lines.length <= 1) return undefined;
  const table = { box, cells: cellsOf(lines, grid) };
  return isTable(table, curves, FULLNESS.ruled, 2) ? table : undefined;
}

/** Whether rows go on below a grid, as when only the header is boxed, or every other row is shaded. */
function continuesBelow({ box, cells }: Table, words: readonly Word[], grids: readonly Box[]): boolean {
  const isNear = (word: Word): boolean =>
    middleOf(word) > box[3] &&
    middleOf(word) < box[3] + NEXT_ROW * word.size &&
    word.from > box[0] - JOIN &&
    word.to < box[2] + JOIN;
  const [next] = linesOf(words.filter(isNear), []);
  if (!next || next.phrases.length < Math.max(2, cells[0].length - 1) || NOTE.test(next.phrases[0].text))
    return false;
  return (
    cells.length <= SHORT_GRID && !grids.some((grid) => wordsOf([next]).every((word) => isInside(grid, word)))
  );
}

function unruledTable(lines: readonly Line[], drawing: Drawing): Table | undefined {
  if (lines.length < UNRULED_ROWS - 1) return undefined;
  const box = enclose(wordsOf(lines).map(boxOfWord));
  const isUnderline = (rule: Rule): boolean =>
    lines.some(
      ({ baseline, size, phrases }) =>
        Math.abs(rule.at - baseline) < UNDERLINE * size &&
        phrases.some(
          ({ from, to }) => rule.from > from - UNDERLINE * size && rule.to < to + UNDERLINE * size,
        ),
    );
  const level = drawing.level.filter(
    (rule) =>
      rule.from < box[2] &&
      rule.to > box[0] &&
      reaches({ at: 0, from: box[1], to: box[3] }, rule.at) &&
      !isUnderline(rule),
  );
  const upright = drawing.upright.filter(
    ({ from, to }) => 2 * (Math.min(to, box[3]) - Math.max(from, box[1])) > box[3] - box[1],
  );
  const table = { box, cells: cellsOf(lines, { level, upright }) };
  return isTable(table, drawing.curves, FULLNESS.unruled, UNRULED_ROWS) &&
    linesUp(table.cells) &&
    !isRunningText(table.cells)
    ? table
    : undefined;
}

/**
 * The tables among words that run in one direction: first those in a grid of rules, then those that only line up.
 * `strays` run in other directions, as a narrow column's heading may. They count only within a grid.
 */
export function tablesOf(words: readonly Word[], strays: readonly Word[], drawing: Drawing): Table[] {
  const tables: Table[] = [];
  const free = (all: readonly Word[]): Word[] =>
    all.filter((word) => !tables.some(({ box }) => isInside(box, word)));
  const grids = gridsOf(drawing)
    .map((grid) => ({ grid, box: boxOfRules(grid) }))
    .sort((a, b) => area(a.box) - area(b.box));
  for (const { grid, box } of grids) {
    const [own, others] = [words, strays].map((all) => free(all.filter((word) => isInside(box, word))));
    const table =
      own.length > others.length ? ruledTable(grid, [...own, ...others], drawing.curves) : undefined;
    const below = (): Box[] => grids.map((other) => other.box).filter((other) => other[1] >= box[3]);
    if (table && !continuesBelow(table, words, below())) tables.push(table);
  }
  const runs = pageColumnsOf(free(words)).flatMap((column) => alignedRuns(column, drawing));
  return [...tables, ...runs.flatMap((run) => unruledTable(run, drawing) ?? [])];
}
