// Finds the tables that no grid of rules marks out, by how their text lines up.
import { type Gutter, guttersOf, linesParted } from "./gutters.ts";
import {
  CAPTION,
  centerOf,
  isFigure,
  type Line,
  linesOf,
  middleOf,
  NOTE,
  type Phrase,
  type Word,
  wordsOf,
} from "./lines.ts";
import type { Rule, Rules } from "./rules.ts";

// Distances are in ems.
/** A table does not continue over a taller gap. */
const TALLEST_GAP = 3.6;
/** Unless one rule lies in it, as between the padded rows of an agenda. */
const TALLEST_RULED_GAP = 7;
/** A heading or a wrapped line at a table's edge is this close to it. */
const ADJOINING = 1.7;
/** A line of prose has at least this many words. */
const PROSE_WORDS = 5;
/** A column of the page has at least this many such lines. */
const PROSE_LINES = 4;
/** How many lines with one phrase may follow each other within a table. */
const MOST_LONE_LINES = 6;

const isProse = ({ words }: Phrase): boolean =>
  words.filter(({ text }) => /\p{L}/u.test(text)).length >= PROSE_WORDS;
const isParted = ({ phrases }: Line): boolean => phrases.length > 1;
const textOf = ({ phrases }: Line): string => phrases.map(({ text }) => text).join(" ");
const stepBetween = (above: Line, below: Line): number =>
  (below.baseline - above.baseline) / Math.min(above.size, below.size);
const crosses = ({ phrases }: Line, gutter: Gutter): boolean =>
  phrases.some(({ from, to }) => from < gutter.from && to > gutter.to);
const isLabel = (line: Line): boolean => NOTE.test(textOf(line)) || CAPTION.test(textOf(line));

/** Producers paint a table a row at a time, and the columns of a page one after the other. */
function arePaintedApart(lines: readonly Line[], at: number): boolean {
  const painted = lines.flatMap(({ phrases }) => phrases).filter(({ words }) => words[0].order !== undefined);
  const sides = painted
    .sort((a, b) => Number(a.words[0].order) - Number(b.words[0].order))
    .map(({ from }) => from < at);
  const changes = sides.filter((side, index) => index > 0 && side !== sides[index - 1]).length;
  return changes <= Math.max(2, linesParted(lines, at) / PROSE_LINES);
}

/** Where these lines are two columns of the page, one of them prose, and not two columns of a table. */
function pageGutterOf(lines: readonly Line[]): number | undefined {
  const gutters = guttersOf(lines).map(centerOf);
  const edges = [-Infinity, ...gutters, Infinity];
  const isProseColumn = edges.slice(1).map((right, index) => {
    const phrases = lines.flatMap((line) =>
      line.phrases.filter(({ from, to }) => from > edges[index] && to < right),
    );
    const prose = phrases.filter(isProse);
    const runningOn = prose.filter(({ text }) => /^\p{Ll}/u.test(text));
    return (
      prose.length >= PROSE_LINES &&
      2 * prose.length > phrases.length &&
      PROSE_LINES * runningOn.length >= prose.length
    );
  });
  return gutters.find(
    (at, index) => (isProseColumn[index] || isProseColumn[index + 1]) && arePaintedApart(lines, at),
  );
}

/** Whether a line with one phrase is a paragraph's, and not a label or a heading within the table. */
function interrupts(line: Line, gutters: readonly Gutter[]): boolean {
  const crossed = gutters.filter((gutter) => crosses(line, gutter)).length;
  return (
    gutters.length > 0 &&
    crosses(line, gutters[0]) &&
    2 * crossed >= gutters.length &&
    isProse(line.phrases[0])
  );
}

/** Two tables would have a rule each in the gap between them, or one that is close to its own table. */
function isRuledGap(above: Line, below: Line, gutters: readonly Gutter[], level: readonly Rule[]): boolean {
  if (stepBetween(above, below) > TALLEST_RULED_GAP || !isParted(below) || gutters.length === 0) return false;
  const [top, bottom] = [middleOf(above), middleOf(below)];
  const rules = level.filter(
    ({ at, from, to }) => at > top && at < bottom && from < gutters[0].from && to > gutters[0].to,
  );
  const isMidway = ({ at }: Rule): boolean => Math.abs(at - (top + bottom) / 2) < (bottom - top) / 4;
  return rules.length === 1 && isMidway(rules[0]) && !gutters.some((gutter) => crosses(below, gutter));
}

/** The last line of the table whose first parted line is `start`. */
function endOf(lines: readonly Line[], start: number, level: readonly Rule[]): number {
  let end = start;
  let gutters = guttersOf([lines[start]]);
  for (let at = start + 1; at < lines.length && at - end <= MOST_LONE_LINES + 1; at++) {
    const line = lines[at];
    const isApart =
      stepBetween(lines[at - 1], line) > TALLEST_GAP && !isRuledGap(lines[at - 1], line, gutters, level);
    if (isApart || isLabel(line) || interrupts(line, gutters)) break;
    if (!isParted(line)) continue;
    end = at;
    // The gutters settle within a few rows, and working them out for each row of a long table would be slow.
    if (end - start <= 2 * MOST_LONE_LINES) gutters = guttersOf(lines.slice(start, end + 1));
  }
  return end;
}

/** Takes in the headings above the parted lines, and the wrapped text below them. */
function withEdges(
  lines: readonly Line[],
  start: number,
  end: number,
  floor: number,
  level: readonly Rule[],
): [number, number] {
  const body = lines.slice(start, end + 1);
  const gutters = guttersOf(body);
  if (gutters.length === 0) return [start, end];
  const isRuledBetween = (top: number, bottom: number): boolean =>
    level.some(
      ({ at, from, to }) =>
        at > top && at < bottom && from < gutters[0].from && to > gutters[gutters.length - 1].to,
    );
  const belongs = (line: Line | undefined, neighbor: Line): line is Line => {
    if (!line || isLabel(line) || isParted(line)) return false;
    const [above, below] = line.baseline < neighbor.baseline ? [line, neighbor] : [neighbor, line];
    return stepBetween(above, below) <= ADJOINING && !isRuledBetween(middleOf(above), middleOf(below));
  };
  let [first, last] = [start, end];
  while (
    first > floor &&
    belongs(lines[first - 1], lines[first]) &&
    (lines[first - 1].phrases[0].from > gutters[0].from ||
      (isRuledBetween(middleOf(lines[first - 1]) - 2 * lines[first - 1].size, middleOf(lines[first - 1])) &&
        !crosses(lines[first - 1], gutters[0])))
  )
    first--;
  const isWrapped = (line: Line): boolean =>
    !gutters.some((gutter) => crosses(line, gutter)) &&
    (line.phrases[0].from > gutters[0].from || /^[(\p{Ll}]/u.test(line.phrases[0].text)) &&
    !isFigure(line.phrases[0].text);
  while (belongs(lines[last + 1], lines[last]) && isWrapped(lines[last + 1])) last++;
  return [first, last];
}

/** The runs of lines that could be tables. */
export function alignedRuns(words: readonly Word[], rules: Rules): Line[][] {
  const lines = linesOf(words, rules.upright);
  const runs: Line[][] = [];
  for (let at = 0, floor = 0; at < lines.length; at++) {
    if (!isParted(lines[at]) || (isLabel(lines[at]) && lines[at].phrases.length <= 2)) continue;
    const [first, last] = withEdges(lines, at, endOf(lines, at, rules.level), floor, rules.level);
    runs.push(lines.slice(first, last + 1));
    [at, floor] = [last, last + 1];
  }
  return runs;
}

/** Cuts a page's words into its columns, so that a table in one is not joined to the prose beside it. */
export function pageColumnsOf(words: readonly Word[]): Word[][] {
  const lines = linesOf(words, []);
  const gutter =
    pageGutterOf(lines) ??
    alignedRuns(words, { level: [], upright: [] })
      .map(pageGutterOf)
      .find((at) => at !== undefined);
  if (gutter === undefined) return [[...words]];
  const stretches: Line[][] = [[]];
  for (const line of lines) {
    if (crosses(line, { from: gutter, to: gutter })) stretches.push([line], []);
    else stretches[stretches.length - 1].push(line);
  }
  const [whole, left, right]: Word[][] = [[], [], []];
  for (const stretch of stretches) {
    const isSplit = stretch.length >= PROSE_LINES && pageGutterOf(stretch) !== undefined;
    for (const word of wordsOf(stretch)) (isSplit ? (word.from < gutter ? left : right) : whole).push(word);
  }
  return left.length === 0 || right.length === 0
    ? [[...words]]
    : [whole, ...pageColumnsOf(left), ...pageColumnsOf(right)];
}
