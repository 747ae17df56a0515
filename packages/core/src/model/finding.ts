import type { Box } from "../geometry/box.ts";

/** An error fails the gate, a warning does on request, and info is shown only on request. */
export type Severity = "error" | "warning" | "info";

export const SEVERITY_RANK: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

export interface Finding {
  detector: string;
  severity: Severity;
  /** Counts from 1. */
  page?: number;
  /** The box of the text, not of its cover. */
  bbox?: Box;
  /** One box to a line, where the text takes more than one. */
  boxes?: Box[];
  /** The place in words, for what is not on a page: "bookmark 4". */
  location?: string;
  message: string;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
  /** Made from the file's hash, the detector and the place, never from the text. */
  fingerprint: string;
  /** What was recovered. Only there when the user asked to reveal it. */
  text?: string;
}

/** Something that could not be checked. */
export interface Incomplete {
  page?: number;
  reason: string;
}

/** Something that the set-up leaves out, and on how many pages. It changes no status. */
export interface Note {
  detector: string;
  message: string;
  pages: number;
}

/** What the audit of some pages, or of a whole file, came to. */
export interface Outcome {
  findings: Finding[];
  incomplete: Incomplete[];
  notes: Note[];
  /** How many findings `allow` held back. */
  allowed: number;
}
