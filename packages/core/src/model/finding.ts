import type { Box } from "../geometry/box.ts";

/** An error fails the gate, a warning does on request, and info is shown only on request. */
export type Severity = "error" | "warning" | "info";

export const SEVERITY_RANK: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

export interface Finding {
  detector: string;
  /** The stable name of this kind of finding. Reports from before codes were added have none. */
  code?: string;
  severity: Severity;
  /** Counts from 1. */
  page?: number;
  /** The box of the text, not of its cover. */
  bbox?: Box;
  /** One box to a line, where the text takes more than one. */
  boxes?: Box[];
  /** The place in words, for what is not on a page: "bookmark 4". */
  location?: string;
  /** The location of the attachment that it is in, if any. */
  attachment?: string;
  /** Only an earlier revision or an unreferenced object holds it, so rewriting the file drops it. */
  former?: boolean;
  message: string;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
  /** Made from the file's hash, the detector and the place, never from the text. */
  fingerprint: string;
  /** In the report of `fix`: the label for its bar. */
  label?: string;
  /** What was recovered. Only there when the user asked to reveal it. */
  text?: string;
}

/** Something that could not be checked. */
export interface Incomplete extends Pick<Finding, "code" | "page" | "former"> {
  reason: string;
}

/** The same, as it is first made: always with its code. */
export type Problem = Incomplete & { code: string };

/** A plugin may give a reason alone. */
export const problemOf = (problem: Problem | string): Problem =>
  typeof problem === "string" ? { code: "unreadable", reason: problem } : problem;

export const distinctProblems = (problems: readonly (Problem | string)[]): Problem[] => [
  ...new Map(problems.map(problemOf).map((problem) => [problem.reason, problem])).values(),
];

export const prefixed = (prefix: string, problem: Problem): Problem => ({
  ...problem,
  reason: prefix + problem.reason,
});

/** Holds back the findings that match every field given. */
export interface AllowRule extends Partial<Pick<Finding, "detector" | "code" | "page" | "fingerprint">> {
  /** The whole recovered text, whatever its case, spaces and punctuation. */
  text?: string;
  /** Why these findings are accepted. */
  reason?: string;
}

/** A finding that `allow` or a baseline held back. It never has the recovered text. */
export interface AcceptedFinding
  extends Pick<Finding, "detector" | "code" | "severity" | "page" | "location" | "message"> {
  by: "allow" | "baseline";
  /** In the words of whoever accepted it. */
  reason: string;
}

/** Something that the set-up leaves out, and on how many pages. It changes no status. */
export interface Note extends Pick<Finding, "detector" | "code"> {
  message: string;
  pages: number;
  /** What was left out could hold a secret, so a file with no other problem needs review. */
  review?: boolean;
  /** For a note that asks for review: the pages to look at. */
  pageNumbers?: number[];
  /** For a note that asks for review: the other places to look at, such as "attachment 2, page 1". */
  locations?: string[];
}

/** A place where something was taken out, or was meant to be. */
export interface Redaction extends Pick<Finding, "page" | "bbox" | "location"> {
  /** The exemption codes or grounds that are printed on it or beside it, such as "(b)(6)". Never other text. */
  label?: string;
  /** False if an error was found there, even one that `allow` held back. */
  holds: boolean;
}

/** What the audit of some pages, or of a whole file, found. */
export interface Outcome {
  findings: Finding[];
  incomplete: Problem[];
  notes: Note[];
  /** How many findings `allow` held back. */
  allowed: number;
  accepted?: AcceptedFinding[];
  redactions?: Redaction[];
}
