import type { Reporter } from "@redact-audit/core/api/reporter";
import { printableJson } from "@redact-audit/core/text/printable";

const lineOf = (type: string, content: object): string =>
  `${printableJson({ type, schemaVersion: 1, ...content })}\n`;

/** A line for each file as soon as it is done, and then one for the run. */
export const reporter: Reporter = {
  stream: () => ({
    file: (file) => lineOf("file", file),
    end: (totals) => lineOf("summary", totals),
  }),
};
