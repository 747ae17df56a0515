import { describe, expect, test } from "vitest";
import { docx, paragraph, run, zipOf } from "../../../backends/src/office/office.fixture.js";
import { auditBytes } from "../audit.fixture.ts";
import { pii } from "./index.ts";

const wordRow = (cells) =>
  `<w:tr>${cells.map((text) => `<w:tc>${paragraph(run(text))}</w:tc>`).join("")}</w:tr>`;

describe.each([
  ["a CSV", (rows) => zipOf({ "staff.csv": rows.map((row) => row.join(",")).join("\n") })],
  ["a Word table", (rows) => docx(`<w:tbl>${rows.map(wordRow).join("")}</w:tbl>`)],
])("%s", (_, build) => {
  const rowsOf = (lines) => lines.map((line) => line.split("|"));
  test.each([
    ["under its heading", ["Name|SSN|Invoice", "Ann Cole|536904417|536904418"], ["536904417"]],
    ["under another heading", ["Name|Invoice", "Ann Cole|536904417"], []],
    ["under a title and a heading", ["Payroll|", "Name|SSN", "Ann Cole|536904417"], ["536904417"]],
    ["below a record with none", ["Name|SSN", "Ravi Menon|pending", "Ann Cole|536904417"], ["536904417"]],
    ["without its leading zero", ["Name|SSN", "Ann Cole|36904417"], ["36904417"]],
    ["with dashes, once", ["Name|SSN", "Ann Cole|536-90-4417"], ["536-90-4417"]],
    [
      "under a later heading of a form",
      ["Name|SSN", "Ann Cole|none", "Bank|Account number", "First|536904417"],
      [],
    ],
  ])("has a number %s", async (_, lines, expected) => {
    const { findings } = await auditBytes(build(rowsOf(lines)), [pii]);
    expect(findings.map(({ text }) => text)).toEqual(expected);
  });
});

test.each([
  ["quoted cells", '"Name","SSN"\r\n"Cole, Ann","536904417"\r\n', ["536904417"]],
  ["semicolons below a title", "Payroll\n\nName;SSN\nAnn Cole;536904417", ["536904417"]],
  ["prose with commas", "Bring your card, with your SSN\nThe order is ready, 536904417", []],
])("a text file with %s", async (_, text, expected) => {
  const { findings } = await auditBytes(zipOf({ "staff.txt": text }), [pii]);
  expect(findings.map((finding) => finding.text)).toEqual(expected);
});
