import type { AcceptedFinding, Finding, Incomplete, Note, Redaction, Severity } from "./finding.ts";

export interface FileResult {
  path: string;
  /** Absent when the file's bytes could not be read. */
  sha256?: string;
  /** Its format, such as "pdf" or "png". Absent when it could not be opened. */
  kind?: string;
  pages: number;
  /** "leak" with any error, else "incomplete" with any entry there, else "clean". */
  status: "leak" | "incomplete" | "clean";
  /** Set on a "clean" file that has a warning, or a note that asks for review. */
  review?: boolean;
  findings: Finding[];
  incomplete: Incomplete[];
  /** How many redactions were found in it, properly applied or not. Absent when it could not be opened. */
  redactions?: number;
  /** How many of those have an error, if any do. */
  failedRedactions?: number;
  /** Each of them, if it has any. Reports from before they were listed have none. */
  redactionLog?: Redaction[];
  notes?: Note[];
  /** How many findings `allow` held back. */
  allowed?: number;
  /** How many findings a baseline held back. */
  baselined?: number;
  /** The findings that those two held back, each with its reason. */
  accepted?: AcceptedFinding[];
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
  /** The files whose `status` is "clean", those that need review among them. */
  clean: number;
  leak: number;
  incomplete: number;
  errors: number;
  warnings: number;
  /** How many of the clean files need review, when any do. */
  review?: number;
  /** How many findings `allow` and a baseline held back, when they held any. */
  heldBack?: number;
}

/** An entry of a baseline whose finding is no longer there. */
interface StaleEntry extends Pick<Finding, "detector" | "page" | "location" | "fingerprint"> {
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
  /** For each of its files, how many of other shards came just before it. Commas separate them. */
  gaps: string;
}

/** What files were checked with. It has no term and no option, since those may be secret. */
export interface CheckedWith {
  /** Of redact-audit. */
  version: string;
  backend: string;
  presets: string[];
  /** Whether a config or a flag sets detectors too, so that they may differ from the presets'. */
  customized: boolean;
  detectors: { id: string; severity: Severity }[];
  /** The names of the term lists. */
  termLists: string[];
  /** How many files of the run were compared with an original, if any were. */
  filesWithOriginals?: number;
  /** Whether `--ocr` was given. A preset may turn on OCR without it. */
  ocr: boolean;
}

/** What a report says of the run as a whole. */
export interface Totals {
  skipped: Skipped[];
  /** One entry, or more if the files had different settings. Reports from before this was recorded have none. */
  checkedWith?: CheckedWith[];
  /** What was not audited. */
  leftOut: {
    /** Files in folders that are not documents. */
    otherFiles: number;
    /** The paths of the first 1,000 of those. Reports from before they were named have none. */
    files?: string[];
    /** How many of the other files are originals, if any are. */
    originals?: number;
    /** Documents that the config's `exclude` names. */
    excludedFiles: number;
    /** With `--changed`, the documents that do not differ from the ref. With `--staged`, those that are not staged. */
    unchangedFiles?: number;
    /** Set with `--staged`: files were read from git's index, and not from the disk. */
    staged?: true;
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
