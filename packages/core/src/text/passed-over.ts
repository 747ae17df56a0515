import type { Totals } from "../model/report.ts";
import { counted } from "./printable.ts";

/** A report's `leftOut.files` has the first so many paths. */
export const MOST_PASSED_OVER = 1000;
/** A sentence has this many. */
const MOST_NAMED = 10;

/** Text files that a release may well consist of. In a folder, they are passed over without `textFiles`. */
export const TEXT_EXTENSIONS = [".txt", ".text", ".csv", ".tsv", ".tab"];

/** "2 files of an unsupported type: a.mp4, b.txt", or nothing if no file was passed over. */
export function describePassedOver({
  otherFiles,
  originals = 0,
  files = [],
}: Pick<Totals["leftOut"], "otherFiles" | "originals" | "files">): string | undefined {
  if (otherFiles === 0) return undefined;
  const kinds = [
    ...(originals > 0 ? [counted(originals, "unredacted original")] : []),
    ...(otherFiles > originals ? [`${counted(otherFiles - originals, "file")} of an unsupported type`] : []),
  ];
  const named = files.slice(0, MOST_NAMED);
  const more =
    otherFiles > named.length ? `, and ${(otherFiles - named.length).toLocaleString("en-US")} more` : "";
  return `${kinds.join(" and ")}${named.length > 0 ? `: ${named.join(", ")}${more}` : ""}`;
}
