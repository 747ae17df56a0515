import { expect, it } from "vitest";
import { reporter } from "./text.ts";

it("folds like warnings, gives advice once, and says what was left out", () => {
  const detectors = new Map([
    ["solid-box", { advice: "Remove the text with a redaction tool, then audit the new file." }],
  ]);
  const writer = reporter.stream({ reveal: false, colour: false, columns: 66, detectors });
  const error = (page) => ({ detector: "solid-box", severity: "error", page, message: "Under a box." });
  const warning = (page) => ({ detector: "width-leak", severity: "warning", page, message: "A gap." });
  const file = writer.file({
    path: "a.pdf",
    findings: [error(1), error(2), error(2), ...[2, 3, 3, 7].map(warning)],
    incomplete: [8, 9].map((page) => ({ page, reason: "Damaged." })),
    notes: [{ detector: "pii", message: "No text to search.", pages: 2 }],
  });
  const end = writer.end({
    skipped: [{ detector: "residue", reason: "It is off in .redactrc." }],
    leftOut: { otherFiles: 1, excludedFiles: 0, pages: 0 },
    heldBack: { allow: 2, baseline: 0 },
    summary: { files: 2, clean: 1, leak: 1, incomplete: 0, errors: 3, warnings: 4 },
  });
  expect(file + end).toBe(`a.pdf
  page 1        error      Under a box.  solid-box
  page 2        error      Under a box. (2 places)  solid-box
  pages 2-3, 7  warning    A gap. And 3 more like it.  width-leak
  pages 8-9     unchecked  Damaged.
  What to do: Remove the text with a redaction tool, then audit
              the new file.

Skipped residue: It is off in .redactrc.
pii: No text to search. (2 pages)
Passed over 1 other file: only PDFs and images are audited.
The config's allow list held back 2 findings.
What was found is masked: --reveal shows it.
2 files: 1 leaking, 1 clean. 3 errors, 4 warnings.
`);
});
