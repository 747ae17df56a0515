import type { Reporter } from "@redact-audit/core/api/reporter";
import type { Note } from "@redact-audit/core/model/finding";
import { csvFile, csvLine } from "./text/csv-line.ts";
import { reviewNotes } from "./wording/review.ts";
import { VERDICT_WORDS, verdictOf } from "./wording/verdicts.ts";

const COLUMNS = [
  "path",
  "status",
  "page",
  "location",
  "detector",
  "severity",
  "message",
  "text",
  "fingerprint",
  "schemaVersion",
  "code",
  "verdict",
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

function rowsOfNote({ detector, code, message, pageNumbers = [], locations = [] }: Note): Row[] {
  const places = [...pageNumbers.map((page) => ({ page })), ...locations.map((location) => ({ location }))];
  return (places.length > 0 ? places : [{}]).map((place) => ({
    ...place,
    detector,
    code,
    message,
    severity: "review",
  }));
}

/** A row for each finding, for each thing that could not be checked, and for each place that needs review. */
export const reporter: Reporter = {
  stream({ reveal }) {
    const columns = COLUMNS.filter((column) => reveal || column !== "text");
    let table = csvLine(columns);
    return {
      file(file) {
        const { path, status, findings, incomplete } = file;
        const verdict = VERDICT_WORDS[verdictOf(file)];
        const unchecked = incomplete.map(({ code, page, reason }) => ({
          code,
          page,
          severity: "incomplete",
          message: reason,
        }));
        for (const entry of [...findings, ...unchecked, ...reviewNotes(file).flatMap(rowsOfNote)]) {
          const row: Row = { ...entry, path, status, verdict, schemaVersion: 1 };
          table += csvLine(columns.map((column) => row[column]));
        }
        return "";
      },
      end: () => csvFile(table),
    };
  },
};
