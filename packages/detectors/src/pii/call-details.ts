import { boxes, type SearchableText } from "@redact-audit/analysis/plugin";
import type { Match } from "../search/matcher.ts";
import { cellsOf, rowsOf } from "../search/rows.ts";

type Piece = ReturnType<typeof cellsOf>[number];

const CODE = "call-detail";
const COLUMNS: [heading: RegExp, subject: string][] = [
  [/\btime\b/i, "A call's time"],
  [/\b(?:orig(?:in(?:ation|ating)?)?|from)\b/i, "A call's origin"],
  [/\b(?:dest(?:ination)?|to|place|location)\b/i, "A call's destination"],
];
const [[TIME_HEADING, TIME_SUBJECT], [, ORIGIN_SUBJECT], [, DESTINATION_SUBJECT]] = COLUMNS;

/** A word that starts a heading, where a tight table leaves no more than a space before it. */
const HEADING = /^(?:date|time|number|orig|dest|rate|min|usage|airtime|charges|total)/i;
/** A timetable has times, origins and destinations too, but none of these. */
const CALL_HEADING = /\b(?:number|min(?:ute)?s?|duration|airtime|call(?:ed|s)?)\b/i;
const TIME = /\b\d\d?:\d\d/;
/** A note under the table may give a time too, among words. */
const PROSE = /\p{L}{4}/u;
const WHOLE_TIME = /^\d\d?:\d\d(?::\d\d)? ?(?:[AP]M?)?$/i;
const PHONE = /^(?:\+?1\D?)?\(?\d{3}\D{0,2}\d{3}\D?\d{4}$/;
/** Carriers write a place as "Springfield, IL", and a call received as "Incoming, CL". */
const PLACE = /^\p{L}[\p{L} .'-]*(?:, ?| )[A-Z]{2}$/u;
/** In heights of a word: wider than a space. */
const CELL_GAP = 0.6;

const join = (a: Piece, b: Piece): Piece => ({
  ...a,
  text: `${a.text} ${b.text}`,
  end: b.end,
  bbox: boxes.union(a.bbox, b.bbox),
});

/** Joins a row's words into cells. `separates` can keep two close words apart. */
function phrasesOf(row: readonly Piece[], separates: (last: Piece, word: Piece) => boolean): Piece[] {
  const height = Math.max(...row.map((word) => boxes.height(word.bbox)));
  const phrases: Piece[] = [];
  for (const word of row) {
    const last = phrases.at(-1);
    const isClose = last && word.start === last.end + 1 && word.bbox[0] - last.bbox[2] < CELL_GAP * height;
    if (isClose && !separates(last, word)) phrases[phrases.length - 1] = join(last, word);
    else phrases.push(word);
  }
  return phrases;
}

const subjectOf = (heading: Piece): string | undefined =>
  COLUMNS.find(([name]) => name.test(heading.text))?.[1];

function headingsIn(row: readonly Piece[]): Piece[] | undefined {
  const line = row.map((word) => word.text).join(" ");
  if (!TIME_HEADING.test(line) || !CALL_HEADING.test(line) || TIME.test(line)) return undefined;
  const headings = phrasesOf(row, (last, word) => HEADING.test(word.text) && !/^call$/i.test(last.text));
  // Prose has these words too, but not as short cells.
  const short = headings.filter((heading) => !/ .* .* /.test(heading.text));
  return new Set(short.map(subjectOf).filter(Boolean)).size > 1 ? headings : undefined;
}

/** A cell belongs to the heading that it shares most width with, or is nearest to. */
function cellsUnder(headings: readonly Piece[], row: readonly Piece[]): Match[] {
  const startsColumn = (_: Piece, word: Piece): boolean =>
    headings.some(({ bbox }) => Math.abs(bbox[0] - word.bbox[0]) < 1);
  return phrasesOf(row, startsColumn).flatMap(({ text, start, end, bbox }) => {
    const shared = (heading: Piece): number =>
      Math.min(bbox[2], heading.bbox[2]) - Math.max(bbox[0], heading.bbox[0]);
    const subject = subjectOf(
      headings.reduce((best, heading) => (shared(heading) > shared(best) ? heading : best)),
    );
    const isFilled = subject === TIME_SUBJECT ? TIME.test(text) : /[\p{L}\d]/u.test(text);
    return subject && isFilled ? [{ start, end, code: CODE, subject }] : [];
  });
}

/** A table continued from the previous page has no headings, but its rows have a time, a number and places. */
function cellsByShape(row: readonly Piece[]): Match[] {
  const cells = phrasesOf(row, () => false);
  const time = cells.find(({ text }) => WHOLE_TIME.test(text));
  if (!time || !cells.some(({ text }) => PHONE.test(text))) return [];
  const places = cells.filter(({ text }) => PLACE.test(text));
  return [time, ...places].map((cell) => {
    const ofPlace = cell === places.at(-1) ? DESTINATION_SUBJECT : ORIGIN_SUBJECT;
    return { start: cell.start, end: cell.end, code: CODE, subject: cell === time ? TIME_SUBJECT : ofPlace };
  });
}

/** The time, origin and destination in each row of a phone bill's tables of calls. */
export function findCallDetails(layout: SearchableText): Match[] {
  if (!TIME.test(layout.text())) return [];
  let headings: Piece[] | undefined;
  return rowsOf(cellsOf(layout, /\S+/g)).flatMap((row) => {
    headings = headingsIn(row) ?? headings;
    const cells = headings ? cellsUnder(headings, row) : [];
    const isCall = cells.some(
      ({ subject, start, end }) => subject === TIME_SUBJECT && !PROSE.test(layout.text().slice(start, end)),
    );
    return isCall ? cells : cellsByShape(row);
  });
}
