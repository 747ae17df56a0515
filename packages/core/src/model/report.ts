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
  /** How many findings `allow` held back. */
  allowed?: number;
  /** How many findings a baseline held back. */
  baselined?: number;
  /** How many pages `--pages` left out. */
  pagesLeftOut?: number;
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
  /** How many findings `allow` and a baseline held back, when they held any. */
  heldBack?: number;
}

/** An entry of a baseline whose finding is no longer there. */
export interface StaleEntry extends Pick<Finding, "detector" | "page" | "location" | "fingerprint"> {
  path: string;
}

/** The part of a corpus that `--shard` chose, with what `audit merge` needs to join the parts. */
export interface Shard {
  /** Counts from 1. */
  index: number;
  count: number;
  /** How many files the whole corpus has. */
  corpusFiles: number;
  /** A digest of their names and sizes. */
  corpus: string;
  /** A digest of the version, backend, detectors and pages. */
  checks: string;
  /** For each of its files, how many of other shards came just before it. Commas part them. */
  gaps: string;
}

/** What a report says of the run as a whole. */
export interface Totals {
  skipped: Skipped[];
  /** What was not audited. */
  leftOut: {
    /** Files in folders that are not documents. */
    otherFiles: number;
    /** Documents that the config's `exclude` names. */
    excludedFiles: number;
    /** With `--changed`, the documents that do not differ from the ref. */
    unchangedFiles?: number;
    /** Pages that `--pages` does not name. */
    pages: number;
  };
  shard?: Shard;
  /** How many findings are not in the report, by what held them back. */
  heldBack: { allow: number; baseline: number };
  /** The baseline, if the run had one. `pruned` says that its stale entries have been dropped. */
  baseline?: { path: string; stale: StaleEntry[]; pruned: boolean };
  summary: Summary;
}

/** What `--format json` prints. */
export interface Report extends Totals {
  schemaVersion: 1;
  files: FileResult[];
}
