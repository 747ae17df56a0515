import type { Reporter } from "@redact-audit/core/api/reporter";
import { printableJson } from "@redact-audit/core/text/printable";

/** One JSON document, with one line for each file. */
export const reporter: Reporter = {
  stream() {
    let count = 0;
    return {
      start: () => '{\n  "schemaVersion": 1,\n  "files": [',
      file: (file) => `${count++ > 0 ? "," : ""}\n    ${printableJson(file)}`,
      end: (totals) => `\n  ],${printableJson(totals, 2).slice(1)}\n`,
    };
  },
};
