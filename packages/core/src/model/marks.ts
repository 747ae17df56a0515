import type { Box } from "../geometry/box.ts";

/** A region that someone chose to redact. */
export interface Mark {
  /** Counts from 1. */
  page: number;
  /** As in a finding: from the top left of the page as displayed, in points, or in pixels for an image file. */
  bbox: Box;
  /** What to print on its bar. */
  label?: string;
  /** The input that it is for. Only a run with one input may leave it out. */
  path?: string;
}

/** What the file that `--marks` names holds. */
export interface MarksFile {
  schemaVersion: 1;
  marks: readonly Mark[];
}
