import { readFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";

const WARNING = "audit: x.HTML ends in .html, but is written as text. Change --format, or the file's name.\n";

it("warns only of an output whose extension promises other content, and writes it as asked", async () => {
  const cwd = scratch({ "a.pdf": CLEAN });
  const outputs = Object.entries({ text: "x.HTML", sarif: "x.sarif.json", json: "x.out", junit: "x.xml" });
  const flags = outputs.flatMap(([format, output]) => ["--format", format, "--output", output]);
  expect(await runCommand(cwd, ["a.pdf", ...flags])).toMatchObject({ code: 0, stderr: WARNING });
  expect(readFileSync(path.join(cwd, "x.HTML"), "utf8")).toContain("No leak found.");
  expect(await runCommand(cwd, ["extract", "a.pdf", ...flags.slice(0, 4)])).toMatchObject({
    code: 0,
    stderr: WARNING,
  });
});

it("says that no format writes a PDF", async () => {
  const args = ["a.pdf", "--format", "certificate", "--output", "record.pdf"];
  expect((await runCommand(scratch({ "a.pdf": CLEAN }), args)).stderr).toBe(
    "audit: record.pdf ends in .pdf, but is written as certificate. No format writes such a file. Write .html to print from a browser, or .csv for a spreadsheet.\n",
  );
});
