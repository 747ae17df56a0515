// Which exemption goes with which redaction, where it is not printed on it.
import type { SearchableText } from "@redact-audit/core/api/text";
import { coincide } from "@redact-audit/core/audit/redactions";
import { type Box, grow, height, overlaps, shareIn, union } from "@redact-audit/core/geometry/box";
import { exemptionsIn, findExemptions, isOnlyExemptions } from "../definitions/exemptions.ts";

export interface Citation {
  text: string;
  bbox: Box;
  /** It is set apart from other words, as in a margin, and is not part of a sentence. */
  standsAlone: boolean;
  /** It starts a line that goes on, as an item's letter in a list of exemptions does. */
  startsLine: boolean;
}

// Distances are in heights of the citation's own print.
/** A code that is this close along the line belongs to a box, even within a sentence. */
const ADJACENT = 1.5;
/** Codes are stacked, and set above or below their box, with no more than this between. */
const STACKED = 0.7;
/** One note in the margin stands for the outlined boxes of a paragraph. */
const NEARBY = 8;
const LEVEL = 0.4;
/** A page with more is a table of codes or an index. */
const MOST_ON_A_PAGE = 500;

const gapAlong = (a: Box, b: Box): number => Math.max(a[0] - b[2], b[0] - a[2]);
const gapAcross = (a: Box, b: Box): number => Math.max(a[1] - b[3], b[1] - a[3]);
const isLevel = (a: Box, b: Box): boolean => -gapAcross(a, b) >= LEVEL * Math.min(height(a), height(b));

/** The exemptions that a text cites. Codes that follow each other on a line are one citation. */
export function findCitations(source: SearchableText): Citation[] {
  const citations: Citation[] = [];
  const text = source.text();
  const all = findExemptions(text);
  if (all.length === 0) return citations;
  let next = 0;
  for (const { 0: cell, index } of text.matchAll(/[^\t\n]+/g)) {
    while (all[next]?.end <= index) next++;
    if (!(all[next]?.start < index + cell.length)) continue;
    const standsAlone = isOnlyExemptions(cell);
    const startsLine = text[index - 1] !== "\t" && text[index + cell.length] === "\t";
    let reached = Number.NEGATIVE_INFINITY;
    for (const { start, end, text: cited } of findExemptions(cell)) {
      const { bbox } = source.span(index + start, index + end);
      const last = citations.at(-1);
      const follows = reached >= 0 && !/\p{L}{4}/u.test(cell.slice(reached, start));
      if (last && follows && gapAlong(last.bbox, bbox) < 2 * ADJACENT * height(bbox))
        Object.assign(last, { text: `${last.text}, ${cited}`, bbox: union(last.bbox, bbox) });
      else citations.push({ text: cited, bbox, standsAlone, startsLine });
      reached = end;
    }
  }
  return citations.length > MOST_ON_A_PAGE ? [] : citations;
}

interface Note {
  citations: Citation[];
  bbox: Box;
  size: number;
}

/** Joins codes that are stacked, unless each is level with a box of its own. */
function notesOf(citations: readonly Citation[], boxes: readonly Box[], isOutlined: boolean): Note[] {
  const notes: Note[] = [];
  for (const citation of citations.toSorted((a, b) => a.bbox[1] - b.bbox[1])) {
    const { bbox } = citation;
    const size = height(bbox);
    const above = notes.findLast((note) => overlaps(grow(note.bbox, STACKED * size), bbox));
    const hasOwnBox =
      above && boxes.some((box) => isLevel(box, bbox) && !isLevel(box, above.citations[0].bbox));
    if (above && (isOutlined || !hasOwnBox)) {
      above.citations.push(citation);
      above.bbox = union(above.bbox, bbox);
    } else notes.push({ citations: [citation], bbox, size });
  }
  return notes;
}

/** Citations that belong to no box, with those that are stacked as one. */
export const joinStacked = (citations: readonly Citation[]): { bbox: Box; label: string }[] =>
  notesOf(citations, [], false).map((note) => ({
    bbox: note.bbox,
    label: exemptionsIn(...note.citations.map(({ text }) => text)),
  }));

function nearest<T>(items: readonly T[], distanceOf: (item: T) => number, most: number): T | undefined {
  let best: T | undefined;
  let least = most;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= least) [best, least] = [item, distance];
  }
  return best;
}

/**
 * The citations of each box: those on it or next to it, or else the note that is level with it, or just above or
 * below. A citation that is on or next to one box says nothing of another.
 */
export function assignCitations(
  marks: readonly { bbox: Box; isOutlined?: boolean }[],
  citations: readonly Citation[],
): Citation[][] {
  const boxes = marks.map(({ bbox }) => bbox);
  const own = new Map<Box, Citation[]>(boxes.map((box) => [box, []]));
  const free: Citation[] = [];
  for (const citation of citations) {
    const { bbox } = citation;
    const distanceOf = (box: Box): number =>
      isLevel(box, bbox) ? Math.max(0, gapAlong(box, bbox)) - shareIn(bbox, box) : Number.POSITIVE_INFINITY;
    const owner = nearest(boxes, distanceOf, ADJACENT * height(bbox));
    if (owner) own.get(owner)?.push(citation);
    const isShared = !owner || (marks[boxes.indexOf(owner)].isOutlined && !coincide(owner, bbox));
    if (citation.standsAlone && isShared) free.push(citation);
  }
  const notes = notesOf(
    free,
    boxes,
    marks.some((mark) => mark.isOutlined),
  );
  const isOver = (note: Note, box: Box): boolean =>
    gapAlong(note.bbox, box) < 0 && gapAcross(note.bbox, box) <= STACKED * note.size;
  const inMargin = notes.filter((note) => !boxes.some((box) => isOver(note, box)));
  return marks.map(({ bbox, isOutlined }) => {
    const mine = own.get(bbox) ?? [];
    if (mine.some((cited) => !isOutlined || coincide(cited.bbox, bbox))) return mine;
    const beside = (isOutlined ? notes : inMargin).filter((note) => isLevel(note.bbox, bbox));
    const around = notes.filter((note) => isOver(note, bbox));
    const near = isOutlined && nearest(notes, (note) => gapAcross(note.bbox, bbox) / note.size, NEARBY);
    const chosen = [beside, around, near ? [near] : []].find(({ length }) => length > 0) ?? [];
    return [...new Set([...mine, ...chosen.flatMap((note) => note.citations)])];
  });
}
