import { guttersOf, linesParted } from "./gutters.ts";
import { centerOf, isFigure, type Line, middleOf, type Phrase, phraseOf, type Word } from "./lines.ts";
import { clustered, JOIN, type Rule, type Rules } from "./rules.ts";

// Distances are in ems.
/** Wider than a space, so two headings that nearly touch are parted at a gutter. */
const WIDE_SPACE = 0.5;
/** A phrase may reach this far into the next column without spanning it. */
const OVERHANG = 0.3;
/** A heading that is centered over columns is this close to their middle. */
const CENTERED = 1;
/** The rule under a spanning heading is this close to its baseline. */
const UNDER = 1.2;
/** Headings for several columns are within this many lines of the top. */
const HEADING_LINES = 4;
/** Between upright rules, a gutter must part this share of the lines, and this many. */
const PARTED_SHARE = 0.5;
const PARTED_LINES = 3;

/** Where one column ends and the next begins, and the rules that are drawn there. */
export interface Boundary {
  at: number;
  rules: Rule[];
}

/** A phrase, with the first and last column of its cell. */
export interface Placed extends Phrase {
  first: number;
  last: number;
}

export interface PlacedLine extends Line {
  phrases: Placed[];
}

export const isDrawnAt = ({ rules }: Boundary, position: number): boolean =>
  rules.some(({ from, to }) => from <= position && position <= to);

/** The rules that lie between the first and the last of `positions`, by where they lie. */
export function boundariesOf(rules: readonly Rule[], positions: readonly number[]): Boundary[] {
  const sorted = positions.toSorted((a, b) => a - b);
  const boundaries = new Map<number, Boundary>();
  for (const group of clustered(rules)) {
    // Rules with no text between them, such as a double rule, are one boundary.
    const next = sorted.findIndex((position) => position > group[0].at);
    if (next > 0)
      boundaries.set(next, { at: group[0].at, rules: [...(boundaries.get(next)?.rules ?? []), ...group] });
  }
  return [...boundaries.values()];
}

/** The upright rules, and the gutters in the columns that they leave. */
export function columnBoundaries(lines: readonly Line[], upright: readonly Rule[]): Boundary[] {
  const ruled = boundariesOf(
    upright,
    lines.flatMap(({ phrases }) => phrases.map(centerOf)),
  );
  const edges = [-Infinity, ...ruled.map(({ at }) => at), Infinity];
  const unruled = edges.slice(1).flatMap((right, index) => {
    const inside = lines
      .map((line) => ({
        ...line,
        phrases: line.phrases.filter(({ from, to }) => from > edges[index] - JOIN && to < right + JOIN),
      }))
      .filter(({ phrases }) => phrases.length > 0);
    const fewest = ruled.length === 0 ? 1 : Math.max(PARTED_LINES, PARTED_SHARE * inside.length);
    return guttersOf(inside)
      .map(centerOf)
      .filter((at) => linesParted(inside, at) >= fewest);
  });
  return [...ruled, ...unruled.map((at) => ({ at, rules: [] }))].sort((a, b) => a.at - b.at);
}

function partedAt(boundaries: readonly Boundary[], { words, size }: Phrase): Phrase[] {
  const groups: Word[][] = [];
  words.forEach((word, index) => {
    const before = words[index - 1];
    const isWide =
      before && (word.from - before.to > WIDE_SPACE * size || (isFigure(before.text) && isFigure(word.text)));
    const isParted =
      isWide &&
      boundaries.some(
        ({ at, rules }) =>
          rules.length === 0 && at > before.to - OVERHANG * size && at < word.from + OVERHANG * size,
      );
    if (!before || isParted) groups.push([word]);
    else groups[groups.length - 1].push(word);
  });
  return groups.map(phraseOf);
}

type Extent = Pick<Word, "from" | "to">;

/** What the text of each column takes up, without the phrases that span columns. */
function extentsOf(lines: readonly PlacedLine[], boundaries: readonly Boundary[]): Extent[] {
  const single = lines.flatMap(({ phrases }) => phrases.filter(({ first, last }) => first === last));
  return Array.from({ length: boundaries.length + 1 }, (_, column) => {
    const own = single.filter(({ first }) => first === column);
    const edge = (boundaries[column] ?? boundaries[column - 1])?.at ?? 0;
    if (own.length === 0) return { from: boundaries[column - 1]?.at ?? edge, to: edge };
    return own.reduce<Extent>(
      (a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }),
      own[0],
    );
  });
}

/** The columns that a phrase could take without meeting its neighbors on the line. */
type Room = readonly [first: number, last: number];

/** A cell reaches over the places where a rule is left out, if the rules then close it in. */
function spanByGrid(phrase: Placed, [least, most]: Room, boundaries: readonly Boundary[]): Room | undefined {
  const isOpen = (index: number): boolean =>
    boundaries[index]?.rules.length > 0 && !isDrawnAt(boundaries[index], middleOf(phrase));
  let { first, last } = phrase;
  while (isOpen(first - 1)) first--;
  while (isOpen(last)) last++;
  return first < last && first >= least && last <= most ? [first, last] : undefined;
}

/** A short rule under a heading shows which columns it is for. */
function spanByRule(
  phrase: Placed,
  [least, most]: Room,
  extents: readonly Extent[],
  level: readonly Rule[],
): Room | undefined {
  const isUnder = ({ at, from, to }: Rule): boolean =>
    at > phrase.baseline &&
    at - phrase.baseline < UNDER * phrase.size &&
    from < centerOf(phrase) &&
    to > centerOf(phrase);
  const rule = level.find(isUnder);
  if (!rule) return undefined;
  const isOver = (extent: Extent): boolean => centerOf(extent) > rule.from && centerOf(extent) < rule.to;
  const [first, last] = [extents.findIndex(isOver), extents.findLastIndex(isOver)];
  return first > 0 && first >= least && last <= most ? [first, last] : undefined;
}

/** The most columns over whose middle a heading stands. */
function spanByCenter(phrase: Placed, [least, most]: Room, extents: readonly Extent[]): Room | undefined {
  let best: Room | undefined;
  for (let first = Math.max(1, least); first <= phrase.first; first++) {
    for (let last = phrase.last; last <= most; last++) {
      const offset = Math.abs((extents[first].from + extents[last].to) / 2 - centerOf(phrase));
      if (offset <= CENTERED * phrase.size && (!best || last - first > best[1] - best[0]))
        best = [first, last];
    }
  }
  return best;
}

/** Whether a heading stands off the text below it, which it would line up with if it were for one column. */
function standsOff(phrase: Placed, below: readonly PlacedLine[]): boolean {
  const column = below.flatMap(({ phrases }) =>
    phrases.filter(({ first, last }) => first === phrase.first && last === first),
  );
  const offsetFrom = (other: Placed): number =>
    Math.min(
      Math.abs(other.from - phrase.from),
      Math.abs(other.to - phrase.to),
      Math.abs(centerOf(other) - centerOf(phrase)),
    );
  return column.every((other) => offsetFrom(other) > OVERHANG * phrase.size);
}

/** A long entry may reach into a gutter, or up to its neighbor, without spanning the next column. */
function trimOverhang(phrases: readonly Placed[], extents: readonly Extent[]): void {
  phrases.forEach((phrase, index) => {
    const endsShort = (): boolean =>
      phrase.to < extents[phrase.last].from || phrase.last === phrases[index + 1]?.first;
    const startsLate = (): boolean =>
      phrase.from > extents[phrase.first].to || phrase.first <= phrases[index - 1]?.last;
    while (phrase.first < phrase.last && endsShort()) phrase.last--;
    while (phrase.first < phrase.last && startsLate()) phrase.first++;
  });
}

/** Gives each phrase the columns of its cell. */
export function placeInColumns(
  lines: readonly Line[],
  boundaries: readonly Boundary[],
  { level }: Rules,
): PlacedLine[] {
  const columnAt = (x: number): number => boundaries.filter(({ at }) => at < x).length;
  const place = (phrase: Phrase): Placed => {
    const slack = Math.min(OVERHANG * phrase.size, (phrase.to - phrase.from) / 2);
    return { ...phrase, first: columnAt(phrase.from + slack), last: columnAt(phrase.to - slack) };
  };
  const placed = lines.map((line) => ({
    ...line,
    phrases: line.phrases.flatMap((phrase) => partedAt(boundaries, phrase)).map(place),
  }));
  // A short heading for two columns would widen the one that it happens to stand over.
  const counts = placed.slice(0, HEADING_LINES + 1).map(({ phrases }) => phrases.length);
  const headings = counts.indexOf(Math.max(...counts));
  const [extents, bodyExtents] = [placed, placed.slice(headings)].map((part) => extentsOf(part, boundaries));
  const isGrid = boundaries.every(({ rules }) => rules.length > 0);
  placed.forEach(({ phrases }, lineIndex) => {
    const isSpanning = phrases.map((phrase) => phrase.first < phrase.last);
    trimOverhang(phrases, extents);
    phrases.forEach((phrase, index) => {
      const room: Room = [
        (phrases[index - 1]?.last ?? -1) + 1,
        (phrases[index + 1]?.first ?? extents.length) - 1,
      ];
      const isCentered =
        phrase.first < phrase.last ||
        (lineIndex < headings && (isSpanning[index] || standsOff(phrase, placed.slice(lineIndex + 1))));
      let span = spanByGrid(phrase, room, boundaries);
      if (!isGrid) span ??= spanByRule(phrase, room, bodyExtents, level);
      if (!isGrid && isCentered) span ??= spanByCenter(phrase, room, bodyExtents);
      if (span)
        [phrase.first, phrase.last] = [Math.min(span[0], phrase.first), Math.max(span[1], phrase.last)];
    });
  });
  return placed;
}
