// The rows of a redaction log. `audit` and `fix` write the same columns.
import type { Redaction } from "@redact-audit/core/model/finding";
import { csvFile, csvLine } from "../text/csv-line.ts";
import type { Holding } from "./holding.ts";

export interface LogRow extends Pick<Holding, "holds"> {
  file: string;
  /** Without one, the row says that something in the file could not be checked. */
  redaction?: Omit<Redaction, "holds">;
  /** The default is the redaction's. */
  page?: number;
  note?: string;
  /** The file's, in the words that people see. */
  verdict?: string;
}

const COLUMNS = ["file", "page", "place", "exemption", "holds", "note", "verdict", "schemaVersion"];

/** In whole points from the top left of the page, or in words where there is no page. */
function placeOf({ bbox, location = "" }: Omit<Redaction, "holds">): string {
  if (!bbox) return location;
  const [left, top, right, bottom] = bbox.map(Math.round);
  return `x ${left} to ${right}, y ${top} to ${bottom}`;
}

function lineOf({ file, redaction, page = redaction?.page, holds, note, verdict }: LogRow): string {
  return csvLine([file, page, redaction && placeOf(redaction), redaction?.label, holds, note, verdict, 1]);
}

/** The whole CSV, with its header row. */
export const formatLog = (rows: readonly LogRow[]): string =>
  csvFile(csvLine(COLUMNS) + rows.map(lineOf).join(""));
