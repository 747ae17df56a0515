// What a person must look at, because the audit left it out.
import type { Note } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import { describePages, listSome } from "./results.ts";
import { VERDICT_WORDS, type Verdict } from "./verdicts.ts";

export const reviewNotes = ({ notes = [] }: FileResult): Note[] => notes.filter(({ review }) => review);

/** Such as "pages 2-3" or "object 12; object 14". It is empty for a note on the whole file. */
export const placesOfNote = ({ pageNumbers, locations = [] }: Note): string =>
  [pageNumbers && describePages(pageNumbers), listSome(locations, "; ")].filter(Boolean).join("; ");

/** Under a worse verdict, "Needs review" would read as a second verdict. */
export const headingOfNote = (note: Note, verdict: Verdict | undefined): string =>
  [verdict === "review" ? VERDICT_WORDS.review : "Also review", placesOfNote(note)]
    .filter(Boolean)
    .join(", ");

export function describeReview(note: Note): string {
  const places = placesOfNote(note);
  return `${VERDICT_WORDS.review}${places && `, ${places}`}: ${note.message}`;
}
