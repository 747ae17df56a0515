import type { Finding, Incomplete, Redaction } from "./finding.ts";
import type { Skipped } from "./report.ts";

export type SanitizedKind =
  "metadata" | "comments" | "attachments" | "scripts" | "form-data" | "hidden-layers" | "off-page-content";

/** The result of fixing one file. Findings are masked unless the user asked to reveal them. */
export interface FixResult {
  /**
   * - `mended`: the copy passed verification.
   * - `planned`: it was a dry run.
   * - `unproved`: the copy failed verification.
   * - `refused`: the file is signed, its format cannot be fixed, or its copy could not be written.
   * - `incomplete`: part of the file could not be checked, so no copy could be verified.
   */
  status: "mended" | "planned" | "unproved" | "refused" | "incomplete";
  /** What was removed, or would be. */
  findings: Finding[];
  /** Why there is no copy. */
  problems: Incomplete[];
  /** The copy's findings that no edit can remove, such as a gap whose width hints at the removed text. */
  gaps: Finding[];
  /** The other warnings that the copy still draws. */
  warnings?: Finding[];
  /** With `sanitize`: how many things of each kind it removed. Off-page content is counted by the page. */
  sanitized?: Partial<Record<SanitizedKind, number>>;
  /** The redactions that the copy shows, old and new. */
  redactionLog?: Redaction[];
  /** What else the user should know about the copy. */
  notices: string[];
  /** The input's SHA-256, if it could be read. */
  sha256?: string;
  /** The verified copy's SHA-256. */
  outputSha256?: string;
  /** The verified copy. */
  bytes?: Uint8Array;
}

export interface FixedFile extends FixResult {
  path: string;
  /** Where the copy was written. A copy that was written has no `bytes`. */
  output?: string;
}

/** What `audit fix --format json` prints. */
export interface FixReport {
  schemaVersion: 1;
  /** The version of redact-audit that made the copies. */
  version: string;
  files: FixedFile[];
  skipped: Skipped[];
  /** Notices about the run as a whole. */
  notices: string[];
}
