import { readFileSync } from "node:fs";
import path from "node:path";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { LEAK, runCommand, SECRET, scratch } from "../command.fixture.ts";
import { printable } from "../text/printable.ts";
import { FORMATS } from "./formats.ts";
import { elementsOf, FILES, found, render, resultOf } from "./report.fixture.ts";

const rowsOf = (csv) => parse(csv, { columns: true, bom: true });

// These tests may themselves run in GitHub Actions.
beforeEach(() => void vi.stubEnv("GITHUB_STEP_SUMMARY", ""));
afterEach(() => void vi.unstubAllEnvs());

it("no format holds a secret without --reveal, and each does with it", async () => {
  const number = "219-48-7306";
  const visible = buildPdf((page) => page.text(`SSN: ${number}. Ask Ottoline Farnbourne.`));
  const secrets = [SECRET, number, "Ottoline Farnbourne"];
  const traces = /Marisol|Quintero|219-48|219487306|Ottoline|Farnbourne/i;
  const cwd = scratch({ "a.pdf": LEAK, "b.pdf": visible, "terms.txt": secrets[2] });
  const formats = [...FORMATS].filter(([, { reveals }]) => !reveals).map(([name]) => name);
  const outputsOf = async (...flags) => {
    const pairs = formats.flatMap((name) => ["--format", name, "--output", name]);
    const args = ["a.pdf", "b.pdf", "--terms", "terms.txt", "--verbose", ...pairs, ...flags];
    const { code, stderr } = await runCommand(cwd, args, { env: { GITHUB_STEP_SUMMARY: "summary" } });
    expect(code).toBe(1);
    expect(stderr).not.toMatch(traces);
    return [...formats, "summary"].map((name) => [name, readFileSync(path.join(cwd, name), "utf8")]);
  };
  // xray reveals, so beside it the run keeps the text, and each of the others must drop it.
  for (const flags of [[], ["--format", "xray"]]) {
    for (const [name, text] of await outputsOf(...flags)) {
      expect(text, name).toContain("b.pdf");
      expect(text, name).not.toMatch(traces);
    }
  }
  for (const [name, text] of await outputsOf("--reveal"))
    for (const secret of secrets) expect(text, name).toContain(secret);
});

it.each(["text", "sarif", "junit", "github"])("%s says what was held back", async (format) => {
  expect(await render(format, FILES)).toMatch(
    /allow list held back 2 findings.*baseline held back 1 finding/s,
  );
});

it("ndjson has a line for each file, and then the totals, as json has them", async () => {
  const { files, ...totals } = JSON.parse(await render("json", FILES));
  expect(
    (await render("ndjson", FILES))
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    ...files.map((file) => ({ type: "file", schemaVersion: 1, ...file })),
    { type: "summary", ...totals },
  ]);
  expect(totals).toMatchObject({ heldBack: { allow: 2, baseline: 1 }, summary: { heldBack: 3 } });
});

it("junit fails what fails the gate, and has an error for what was not checked", async () => {
  const elements = elementsOf(await render("junit", FILES));
  expect(elements[0]).toMatchObject({ tag: "testsuites", tests: "5", failures: "1", errors: "2" });
  expect(elements.slice(4).map(({ tag, name }) => name ?? tag)).toEqual([
    ...["in/leak.pdf", "failure", "in/leak.pdf (incomplete)", "error"],
    ...["warned.pdf", "system-out", "empty.pdf", "error", "clean.pdf", "system-out"],
  ]);
  expect(elementsOf(await render("junit", FILES, { failOn: "warning" }))[0].failures).toBe("2");
});

it("csv has a row for each finding and each gap, and a mark only where Excel needs one", async () => {
  const csv = await render("csv", FILES);
  expect(csv).toMatch(/^path,/);
  expect(rowsOf(csv)).toMatchObject([
    { path: "in/leak.pdf", status: "leak", page: "2", severity: "error", fingerprint: "f1" },
    { path: "in/leak.pdf", page: "3", severity: "incomplete", message: "Damaged." },
    { path: "warned.pdf", location: "bookmark 4", severity: "warning" },
    { path: "empty.pdf", status: "incomplete" },
  ]);
  expect(await render("csv", [resultOf("zoë.pdf", [found()])])).toMatch(/^\ufeffpath,/);
});

describe("github", () => {
  async function summaryOf(files) {
    const file = path.join(scratch({ summary: "Earlier.\n" }), "summary");
    vi.stubEnv("GITHUB_STEP_SUMMARY", file);
    const log = await render("github", files);
    return {
      commands: log.split("\n").filter((line) => line.startsWith("::")),
      page: readFileSync(file, "utf8"),
    };
  }

  it("annotates each finding and gap, and adds to the job summary", async () => {
    const { commands, page } = await summaryOf(FILES);
    expect(commands).toEqual([
      "::error file=in/leak.pdf,line=1,title=solid-box::On page 2: Under a box. (in/leak.pdf)",
      "::error file=in/leak.pdf,line=1,title=incomplete::Could not check page 3: Damaged. (in/leak.pdf)",
      "::warning file=warned.pdf,line=1,title=residue::In bookmark 4: Under a box. (warned.pdf)",
      "::error file=empty.pdf,line=1,title=incomplete::Could not check all of the file: Empty. (empty.pdf)",
    ]);
    expect(page).toMatch(/^Earlier\.\n\n## redact-audit\n\n\*\*4 files: 1 leaking/);
    expect(page).toContain("| in/leak.pdf | page 2 | error | solid-box | Under a box. |\n");
  });

  it("keeps a name out of the command's properties and the page's markup", async () => {
    const { commands, page } = await summaryOf([resultOf("a,line=9::%0A|<b>[x](y)`@z.pdf", [found()])]);
    expect(commands[0]).toContain("file=a%2Cline=9%3A%3A%250A|<b>[x](y)`@z.pdf,line=1,");
    expect(page).toContain("&#124;&#60;b&#62;&#91;x&#93;(y)&#96;&#64;z.pdf");
  });

  it("keeps the page within GitHub's limit", async () => {
    const { page } = await summaryOf([
      resultOf("a.pdf", Array(6000).fill(found({ message: "x".repeat(200) }))),
    ]);
    expect(page.length).toBeLessThan(2 ** 20);
    expect(page).toMatch(/The log has [\d,]+ more rows/);
  });
});

describe("a name or a text stays text", () => {
  const pieces = fc.constantFrom(
    ...[
      "::error::",
      "##[error]",
      "##vso[task]",
      "\n",
      "\r",
      "\t",
      "\0",
      "\x1b[2J",
      "\x9b",
      "\u202e",
      "\ud800",
      "\uffff",
    ],
    ...["<b>", "]]>", "&amp;", '"', "'", ",", ";", " ", "=1+1", "-2", "+3", "@SUM(A1)", "%0A", "\\", "é"],
  );
  const hostile = fc.array(pieces, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
  const readers = {
    text: (output, text) => expect(output).toContain(printable(text)),
    json: (output, text) => expect(JSON.parse(output).files[0].findings[0].text).toBe(text),
    ndjson: (output, text) => expect(JSON.parse(output.split("\n")[0]).findings[0].text).toBe(text),
    xray: (output, text) => expect(JSON.parse(output)[2][0].text).toBe(text),
    sarif: (output) => expect(JSON.parse(output).runs[0].results).toHaveLength(1),
    junit: (output, text) => expect(elementsOf(output)[5].message).toContain(printable(text)),
    github: (output) => expect(output.match(/^\s*::/gm)).toHaveLength(1),
    csv(output, text) {
      const [row] = rowsOf(output);
      expect(row.text.replaceAll("'", "")).toBe(printable(text).replaceAll("'", ""));
      for (const cell of Object.values(row)) expect(cell).not.toMatch(/(^|;)\s*[=+\-@]/);
    },
  };

  it.each(Object.keys(readers))("in %s", async (format) => {
    const property = fc.asyncProperty(hostile, hostile, async (name, text) => {
      const files = [resultOf(`${name}.pdf`, [found({ text, bbox: [0, 0, 1, 1] })])];
      const output = await render(format, files, { reveal: true });
      readers[format](output, text);
      expect(output.replace(/\r?\n/g, "")).not.toMatch(/[\p{Cc}\p{Cs}\u202e]|##(vso)?\[/u);
      if (format !== "github") expect(output).not.toMatch(/^\s*::/m);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
