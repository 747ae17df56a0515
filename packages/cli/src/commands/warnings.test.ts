import { readFileSync } from "node:fs";
import path from "node:path";
import { LEAK, runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";

const CONFIG = `
overrides: [{ files: warns.pdf, detectors: { solid-box: warning } }]
reports: [{ format: json, output: record.json }]`;
const project = () => scratch({ "fails.pdf": LEAK, "warns.pdf": LEAK, "empty.pdf": "", ".redactrc": CONFIG });
const severitiesOf = ({ files }) => files.flatMap(({ findings }) => findings.map(({ severity }) => severity));

it("--quiet lists no warnings, and keeps the verdicts, the counts and the config's reports", async () => {
  const cwd = project();
  const report = await runJson(cwd, ["fails.pdf", "warns.pdf", "empty.pdf", "--quiet"]);
  expect(severitiesOf(report)).toEqual(["error"]);
  expect(report).toMatchObject({
    code: 1,
    files: [{ status: "leak" }, { review: true }, { status: "incomplete" }],
    summary: { errors: 1, warnings: 1 },
  });
  expect(severitiesOf(JSON.parse(readFileSync(path.join(cwd, "record.json"), "utf8")))).toEqual([
    "error",
    "warning",
  ]);
});

it("--quiet still lists the warnings that fail the gate", async () => {
  const report = await runJson(project(), ["warns.pdf", "--quiet", "--fail-on", "warning"]);
  expect([report.code, severitiesOf(report)]).toEqual([1, ["warning"]]);
});

it.each([
  ["0", 1, "audit: Found 1 warning, and --max-warnings allows 0.\n"],
  ["1", 0, ""],
  ["-1", 0, ""],
  ["1.5", 2, expect.stringContaining("must be a whole number")],
])("--max-warnings %s exits %i for one warning, even with --quiet", async (limit, code, stderr) => {
  expect(await runCommand(project(), ["warns.pdf", "--quiet", "--max-warnings", limit])).toMatchObject({
    code,
    stderr,
  });
});
