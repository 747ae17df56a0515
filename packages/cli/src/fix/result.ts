import type { Finding, Incomplete } from "@redact-audit/core/model/finding";

/** What the mending of one file came to. Findings are masked unless the user asked to reveal them. */
export interface Mending {
  /**
   * - `mended`: the copy passed its proof.
   * - `planned`: it was a dry run.
   * - `unproved`: the copy failed its proof.
   * - `refused`: the file is signed, or its copy could not be written.
   * - `incomplete`: some of the file could not be checked, so no copy could be proved.
   */
  status: "mended" | "planned" | "unproved" | "refused" | "incomplete";
  /** What went, or would go. */
  findings: Finding[];
  /** Why there is no copy. */
  problems: Incomplete[];
  /** The `width-leak` warnings of the copy: gaps that could give away what was removed. */
  gaps: Finding[];
  /** What else the user should know of the copy. */
  notices: string[];
  /** The proved copy. */
  bytes?: Uint8Array;
}

export interface MendOptions {
  /** Whether warnings fail the gate, and so must go too. */
  warnings?: boolean;
  /** Only lists what would go. */
  dryRun?: boolean;
  /** Mends a signed file, whose copy is then unsigned. */
  force?: boolean;
  /** Replaces a page that fails its proof with a picture of it. */
  rasterize?: boolean;
}

export const withoutCopy = (
  status: Mending["status"],
  problems: Incomplete[],
  findings: Finding[] = [],
): Mending => ({
  status,
  findings,
  problems,
  gaps: [],
  notices: [],
});

/** No edit can close the gap that it leaves, so this detector's findings are told and not mended. */
export const WIDTH_LEAK = "width-leak";

export const mustGo = ({ severity, detector }: Finding, warnings = false): boolean =>
  detector !== WIDTH_LEAK && (severity === "error" || (warnings && severity === "warning"));
