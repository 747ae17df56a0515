import type { Finding, Note, Problem } from "./finding.ts";

/** An original that was paired with a file is a different document. */
export const ORIGINAL_MISMATCH = "original-mismatch";

export const ORIGINAL_UNREADABLE = "original-unreadable";

export const unreadableOriginal = (path: string, { reason }: Problem): Problem => ({
  code: ORIGINAL_UNREADABLE,
  reason: `The original ${path} could not be read. ${reason}`,
});

/**
 * What was learned from one file before the audit. It is as secret as the originals are, so it stays in
 * memory: it must never be written or hashed.
 */
export interface FileKnowledge {
  path: string;
  /** The paths of the originals that pair with it. */
  originals: string[];
  /** By the detector's id. */
  values: Record<string, unknown>;
  incomplete: Problem[];
  notes: (Pick<Note, "detector" | "code" | "message"> & { review?: boolean | "if-redacted" })[];
}

/** Concealed text that a detector reported as an error. It never leaves an audit. */
export interface RecoveredText extends Pick<Finding, "page" | "bbox" | "location"> {
  text: string;
  /** As in the `meta` of the detector that found it. */
  concealed: "covered" | "hidden";
}
