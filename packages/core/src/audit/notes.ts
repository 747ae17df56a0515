import type { Note } from "../model/finding.ts";
import type { UnreadPart } from "../model/stores.ts";

/** Stands in a note's `detector` when the note comes from the file's format, whichever detectors run. */
const FROM_FORMAT = "format";
const UNREAD = "Parts of the file that could hold content were not read.";

/** In place, since a long scan adds its pages one at a time. */
function append<T>(list: T[] | undefined, items: readonly T[]): T[] {
  const whole = list ?? [];
  for (const item of items) whole.push(item);
  return whole;
}

/** Adds a note to a file's list, as one with any earlier note that says the same. */
export function addNote(notes: Note[], note: Note): void {
  let known = notes.find(
    ({ detector, code, message }) =>
      detector === note.detector && code === note.code && message === note.message,
  );
  if (!known) {
    const { review: _review, pageNumbers: _pageNumbers, locations: _locations, ...rest } = note;
    known = { ...rest, pages: 0 };
    notes.push(known);
  }
  known.pages += note.pages;
  if (note.review) known.review = true;
  if (note.pageNumbers) known.pageNumbers = append(known.pageNumbers, note.pageNumbers);
  if (note.locations) known.locations = append(known.locations, note.locations);
}

/** One note for each kind of part. */
export function notesOfUnread(parts: readonly UnreadPart[]): Note[] {
  const byCode = new Map<string, Set<string>>();
  for (const { code, location } of parts) byCode.set(code, (byCode.get(code) ?? new Set()).add(location));
  return [...byCode].map(([code, locations]) => ({
    detector: FROM_FORMAT,
    code,
    message: UNREAD,
    pages: 0,
    review: true,
    locations: [...locations],
  }));
}
