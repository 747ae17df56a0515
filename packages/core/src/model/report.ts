import type { Finding, Incomplete, Note } from "./finding.ts";

export interface FileResult {
  path: string;
  /** Absent when the file's bytes could not be had. */
  sha256?: string;
  pages: number;
  /** "leak" with any error, else "incomplete" with any entry there, else "clean". */
  status: "leak" | "incomplete" | "clean";
  findings: Finding[];
  incomplete: Incomplete[];
  notes?: Note[];
}

/** A detector that did not run. */
export interface Skipped {
  detector: string;
  reason: string;
}

export interface Summary {
  files: number;
  clean: number;
  leak: number;
  incomplete: number;
  errors: number;
  warnings: number;
}

/** What `--format json` prints. */
export interface Report {
  schemaVersion: 1;
  files: FileResult[];
  skipped: Skipped[];
  summary: Summary;
}
