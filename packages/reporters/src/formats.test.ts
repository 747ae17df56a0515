import { readFileSync } from "node:fs";
import path from "node:path";
import { printable } from "@redact-audit/core/text/printable";
import { LEAK, runCommand, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FORMATS } from "./formats.ts";
import { elementsOf, FILES, found, render, resultOf } from "./report.fixture.ts";

const rowsOf = (csv) => parse(csv, { columns: true, bom: true });

it("no format contains a secret without --reveal, and all but the record do with it", async () => {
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
      expect(text, name).toContain(name === "log" ? "a.pdf" : "b.pdf");
      expect(text, name).not.toMatch(traces);
    }
  }
  for (const [name, text] of await outputsOf("--reveal"))
    if (name === "log" || name === "certificate") expect(text, name).not.toMatch(traces);
    else for (const secret of secrets) expect(text, name).toContain(secret);
});

it.each(["text", "sarif", "junit", "github"])("%s says what was held back", async (format) => {
  expect(await render(format, FILES)).toMatch(
    /allow list held back 2 findings.*Held back 1 accepted finding/s,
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
    ...["in/leak.pdf", "failure", "system-out", "in/leak.pdf (incomplete)", "error"],
    ...[
      "warned.pdf",
      "system-out",
      "empty.pdf",
      "error",
      "system-out",
      "clean.pdf",
      "system-out",
      "system-out",
    ],
  ]);
  expect(elementsOf(await render("junit", FILES, { failOn: "warning" }))[0].failures).toBe("2");
});

it("csv has a row for each finding and each unchecked part, and a byte order mark only where Excel needs one", async () => {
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

it("xray lists a plugin's covered text, and warns of errors that are not covered text", async () => {
  const detectors = new Map([
    ["acme/sticker", { concealed: "covered" }],
    ["acme/tiny", { concealed: "hidden" }],
  ]);
  const findings = [...detectors.keys()].map((detector) =>
    found({ detector, bbox: [0, 0, 1, 1], text: detector }),
  );
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const output = await render("xray", [resultOf("a.pdf", findings)], { detectors, warn });
  expect(JSON.parse(output)).toEqual({ 2: [{ bbox: [0, 0, 1, 1], text: "acme/sticker" }] });
  expect(warnings).toEqual(["a.pdf has 1 error that this format cannot show. Use --format json."]);
});

it("passes codes and the file's kind through", async () => {
  const file = resultOf("a.pdf", [found({ code: "snug-bar" })], [{ code: "locked", reason: "Locked." }]);
  const files = [
    { ...file, kind: "pdf", notes: [{ detector: "pii", code: "no-text", message: "None.", pages: 1 }] },
  ];
  expect(JSON.parse(await render("json", files)).files).toEqual(files);
  expect(JSON.parse(await render("sarif", files)).runs[0].results[0].properties.code).toBe("snug-bar");
  const csv = await render("csv", files);
  expect(csv).toMatch(
    /^path,status,page,location,detector,severity,message,fingerprint,schemaVersion,code,verdict\r/,
  );
  expect(rowsOf(csv).map(({ code }) => code)).toEqual(["snug-bar", "locked"]);
});

it("reports a file that has no pages by location", async () => {
  const files = [{ ...resultOf("a.vtt", [found({ page: undefined, location: "block 2" })]), pages: 0 }];
  expect(await render("text", files)).toContain(
    "a.vtt  Do not release\n  block 2  error  Under a box.  solid-box\n",
  );
  const html = await render(
    "html",
    files,
    {},
    { browserAssets: () => ({ script: "", style: "" }), pictures: {} },
  );
  expect(html).toContain("<h3>In the file</h3>");
  expect(html).toContain("block 2 · Text under a box");
  expect(html).not.toMatch(/No picture|\d pages?/);
});

describe("github", () => {
  async function summaryOf(files) {
    const pages = [];
    const log = await render("github", files, {}, { appendJobSummary: (markdown) => pages.push(markdown) });
    return { commands: log.split("\n").filter((line) => line.startsWith("::")), page: pages.join("") };
  }

  it("annotates each finding and unchecked part, and adds to the job summary", async () => {
    const { commands, page } = await summaryOf(FILES);
    expect(commands).toEqual([
      "::error file=in/leak.pdf,line=1,title=solid-box::On page 2: Under a box. (in/leak.pdf)",
      "::error file=in/leak.pdf,line=1,title=incomplete::Could not check page 3: Damaged. (in/leak.pdf)",
      "::warning file=warned.pdf,line=1,title=residue::In bookmark 4: Under a box. (warned.pdf)",
      "::error file=empty.pdf,line=1,title=incomplete::Could not check all of the file: Empty. (empty.pdf)",
    ]);
    expect(page).toMatch(
      /^## redact-audit\n\n\*\*4 files: 1 error, 1 warning, 3 held back\. Do not release: 1\./,
    );
    expect(page).toContain("| in/leak.pdf | Do not release | page 2 | error | solid-box | Under a box. |\n");
  });

  it("appends to what earlier commands wrote in the job summary", async () => {
    const cwd = scratch({ "a.pdf": LEAK, summary: "Earlier.\n" });
    await runCommand(cwd, ["a.pdf", "--format", "github"], { env: { GITHUB_STEP_SUMMARY: "summary" } });
    expect(readFileSync(path.join(cwd, "summary"), "utf8")).toMatch(/^Earlier\.\n\n## redact-audit\n/);
  });

  it("keeps a name out of the command's properties and the page's markup", async () => {
    const { commands, page } = await summaryOf([resultOf("a,line=9::%0A|<b>[x](y)`@z.pdf", [found()])]);
    expect(commands[0]).toContain("file=a%2Cline=9%3A%3A%250A|<b>[x](y)`@z.pdf,line=1,");
    expect(page).toContain("&#124;&#60;b&#62;&#91;x&#93;(y)&#96;&#64;z.pdf");
  });

  it("keeps the page within GitHub's limit", async () => {
    const { page } = await summaryOf([
      resultOf(
        "a.pdf",
        Array.from({ length: 6000 }, (_, at) => found({ page: at + 1, message: "x".repeat(200) })),
      ),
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
  /** A message shows a text's lines and cells in one line. */
  function expectEachPart(message, text) {
    for (const part of text.split(/[\t\r\n]/)) expect(message).toContain(printable(part));
  }
  const readers = {
    text: expectEachPart,
    json: (output, text) => expect(JSON.parse(output).files[0].findings[0].text).toBe(text),
    ndjson: (output, text) => expect(JSON.parse(output.split("\n")[0]).findings[0].text).toBe(text),
    xray: (output, text) => expect(JSON.parse(output)[2][0].text).toBe(text),
    sarif: (output) => expect(JSON.parse(output).runs[0].results).toHaveLength(1),
    junit: (output, text) => expectEachPart(elementsOf(output)[5].message, text),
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
