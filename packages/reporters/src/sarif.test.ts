import path from "node:path";
import published from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import { LEAK, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, it } from "vitest";
import { FILES, found, render, resultOf } from "./report.fixture.ts";

// The schema is of draft 4, which differs from what Ajv reads only in these two keys.
const { $schema: _, id: __, ...schema } = published;
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

function runOf(text) {
  const log = JSON.parse(text);
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;

it("has what code scanning needs of a binary file", async () => {
  const { results, tool, invocations } = runOf(await render("sarif", FILES));
  expect(results).toMatchObject([
    {
      ruleId: "solid-box",
      level: "error",
      message: { text: "On page 2: Under a box." },
      locations: [{ physicalLocation: { region: { startLine: 1 } } }],
      partialFingerprints: { primaryLocationLineHash: "f1" },
    },
    { ruleId: "residue", level: "warning", message: { text: "In bookmark 4: Under a box." } },
  ]);
  expect(tool.driver.rules.find(({ id }) => id === "solid-box")).toMatchObject({
    help: { text: expect.stringContaining("redaction tool") },
    properties: { "security-severity": "8.0" },
  });
  const [{ executionSuccessful, toolExecutionNotifications, toolConfigurationNotifications }] = invocations;
  expect(executionSuccessful).toBe(true);
  expect(toolExecutionNotifications.map(({ message }) => message.text)).toEqual([
    "in/leak.pdf: Could not check page 3: Damaged.",
    "empty.pdf: Could not check all of the file: Empty.",
  ]);
  expect(toolConfigurationNotifications).toHaveLength(2);
});

it("is valid with no file, and with any name, text or detector", async () => {
  expect(runOf(await render("sarif", [])).results).toEqual([]);
  const finding = found({ detector: "acme/sealed", severity: "info", text: "{0} [a](b)" });
  const names = ["a: #1 [ë]%.pdf", "-", "https://example.org/a.pdf"];
  const { results, tool } = runOf(
    await render(
      "sarif",
      names.map((name) => resultOf(name, [finding])),
    ),
  );
  expect(results.map(uriOf)).toEqual(["a%3A%20%231%20%5B%C3%AB%5D%25.pdf", "-", "example.org/a.pdf"]);
  expect(results[0].message.text).toBe('On page 2: Under a box. "{{0}} \\[a\\](b)"');
  expect(tool.driver.rules.at(-1).id).toBe("acme/sealed");
});

it("gives paths from the top of the repository, wherever the command runs", async () => {
  const top = scratch({ ".git/HEAD": "", "in/a.pdf": LEAK, "b.pdf": LEAK, "c.pdf": LEAK });
  const outside = path.join(scratch({ "d.pdf": LEAK }), "d.pdf");
  const args = ["a.pdf", "../b.pdf", path.join(top, "c.pdf"), outside, "--format", "sarif"];
  const { results } = runOf((await runCommand(path.join(top, "in"), args)).stdout);
  expect(results.map(uriOf)).toEqual(["in/a.pdf", "b.pdf", "c.pdf", `file://${outside}`]);
});

it.each([
  [5000, []],
  [5001, [expect.stringContaining("5,001 results, and GitHub shows only the top 5,000")]],
  [25_001, [expect.stringContaining("rejects one with more than 25,000")]],
])("warns of GitHub's limits for %i results", async (count, expected) => {
  const file = FILES.find(({ findings }) => findings.length > 0);
  const warnings = [];
  await render("sarif", [{ ...file, findings: Array(count).fill(file.findings[0]) }], {
    warn: (text) => warnings.push(text),
  });
  expect(warnings).toEqual(expected);
});
