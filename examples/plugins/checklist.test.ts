import { audit } from "redact-audit";
import { buildPdf } from "redact-audit/testing";
import { expect, test } from "vitest";
import { markdown } from "./checklist.ts";

const LEAK = buildPdf((page) => page.box(page.text("The witness is Ada Okafor, 41.").find("Ada Okafor")));
const context = { detectors: new Map([["solid-box", { advice: "Redact it properly." }]]) };

test("each finding is a task, and so is each file that was not checked", async () => {
  const report = await audit([LEAK, new Uint8Array()], { config: { detectors: { pii: "off" } } });
  report.files[0].path = "motion.pdf";
  report.files[1].path = "[click](x)\n@all.pdf";
  expect(markdown(report, context).split("\n\n")).toEqual([
    "# Redaction checklist",
    "Clean files: 0 of 2. Not run: pii.",
    "## motion.pdf",
    "- [ ] **page 1**: Text is still present under a black box.",
    "## &#91;click&#93;(x) &#64;all.pdf",
    expect.stringMatching(/^- \[ \] Not checked\. The file is empty\./),
    "## What to do",
    "- Redact it properly.\n",
  ]);
});

test("the text is shown when it is revealed", async () => {
  const report = await audit(LEAK, { config: false, reveal: true });
  expect(markdown(report, context)).toContain('"Ada Okafor"');
});
