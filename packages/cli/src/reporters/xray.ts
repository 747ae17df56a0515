import type { Reporter } from "@redact-audit/core/api/reporter";
import type { Box, FileResult, Finding } from "@redact-audit/core/plugin";
import { counted, printableJson } from "../text/printable.ts";

/** x-ray's shape: the covered text, by page number. */
export type CoveredText = Record<string, { bbox: Box; text: string }[]>;

export const COVER_DETECTORS = ["solid-box", "cross-hatch", "annotation-overlay", "ocr-under-box"];

const isError = (finding: Finding): boolean => finding.severity === "error";

export function coveredText(file: FileResult): CoveredText {
  const pages: CoveredText = {};
  for (const { detector, page, bbox, text } of file.findings.filter(isError)) {
    if (!COVER_DETECTORS.includes(detector) || !page || !bbox || !text) continue;
    pages[page] ??= [];
    pages[page].push({ bbox, text });
  }
  return pages;
}

export const whyIncomplete = (file: FileResult): string =>
  `${file.path} could not be checked in full. ${file.incomplete
    .map(({ page, reason }) => (page ? `Page ${page}: ${reason}` : reason))
    .join(" ")}`;

/** For one file, x-ray's shape. For several, an object with that shape under each path. */
export const reporter: Reporter = ({ files }, { warn }) => {
  const shapes: [string, CoveredText][] = [];
  for (const file of files) {
    const shape = coveredText(file);
    const shown = Object.values(shape).flat().length;
    const others = file.findings.filter(isError).length - shown;
    if (others > 0)
      warn(`${file.path} has ${counted(others, "error")} that this format cannot show. Use --format json.`);
    if (file.incomplete.length > 0) warn(whyIncomplete(file));
    // `{}` would say that the file is clean.
    if (shown > 0 || file.incomplete.length === 0) shapes.push([file.path, shape]);
  }
  const whole = files.length === 1 ? shapes[0]?.[1] : Object.fromEntries(shapes);
  return whole ? `${printableJson(whole)}\n` : "";
};
