import type { DetectorMeta } from "@redact-audit/core/api/detector";
import type { Finding, Problem } from "@redact-audit/core/model/finding";
import type { FixResult } from "@redact-audit/core/model/fix-report";
import type { Mark } from "@redact-audit/core/model/marks";

/** `number` is its position in the user's list, from 1. */
export type NumberedMark = Omit<Mark, "path"> & { number: number };

export interface FixFileOptions {
  /** Regions to redact, whatever is in them. */
  marks?: readonly NumberedMark[];
  /** What to print on each bar that has no label of its own, such as an exemption code. */
  label?: string;
  /** Moves words so that each gap is a multiple of 5 mm, and no longer has the width of what was removed. */
  roundGaps?: boolean;
  /** Also removes all metadata, comments, attachments, scripts, form data, hidden layers and off-page content. */
  sanitize?: boolean;
  /** Whether warnings fail the gate, and so must be removed too. */
  warnings?: boolean;
  /** Only lists what would be removed. */
  dryRun?: boolean;
  /** Fixes a signed file. The copy is unsigned. */
  force?: boolean;
  /** Replaces a page that fails verification with an image of it. */
  rasterize?: boolean;
}

export function withoutCopy(status: FixResult["status"], problems: Problem[], findings: Finding[] = []) {
  return { status, findings, problems, gaps: [], notices: [] } satisfies FixResult;
}

export const listPages = (pages: number[]): string =>
  `${pages.length > 1 ? "pages" : "page"} ${pages.join(", ")}`;

/** What fixing needs to know about the detector that made a finding. */
export type Traits = Pick<DetectorMeta, "concealed" | "removal">;

export const mustRemove = ({ severity }: Finding, traits: Traits | undefined, warnings = false): boolean =>
  traits?.removal !== "none" && (severity === "error" || (warnings && severity === "warning"));
