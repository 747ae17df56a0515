import type { Reporter } from "@redact-audit/core/api/reporter";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import { counted, printableJson } from "@redact-audit/core/text/printable";

/** x-ray's shape: the covered text, by page number. */
export type CoveredText = Record<string, { bbox: Box; text: string }[]>;

const isError = (finding: Finding): boolean => finding.severity === "error";

/** The caller passes only findings of detectors whose `concealed` is "covered". */
export function coveredText(file: Pick<FileResult, "findings">): CoveredText {
  const pages: CoveredText = {};
  for (const { page, bbox, text } of file.findings.filter(isError)) {
    if (!page || !bbox || !text) continue;
    pages[page] ??= [];
    pages[page].push({ bbox, text });
  }
  return pages;
}

export const whyIncomplete = (file: FileResult): string =>
  `${file.path} could not be fully checked. ${file.incomplete
    .map(({ page, reason }) => (page ? `Page ${page}: ${reason}` : reason))
    .join(" ")}`;

/** For one file, x-ray's shape. For several, an object with that shape under each path. */
export const reporter: Reporter = ({ files }, { detectors, warn }) => {
  const isCovered = ({ detector }: Finding): boolean => detectors.get(detector)?.concealed === "covered";
  const shapes: [string, CoveredText][] = [];
  for (const file of files) {
    const shape = coveredText({ findings: file.findings.filter(isCovered) });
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
