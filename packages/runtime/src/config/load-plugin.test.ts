import {
  CLEAN,
  filing,
  LEAK,
  probe,
  runCommand,
  runJson,
  SECRET,
  scratch,
} from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";

const withPlugin = (source, config = "", files = {}) =>
  scratch({ ".redactrc": `plugins: [./acme.ts]\n${config}`, "acme.ts": source, "a.pdf": LEAK, ...files });
const ofProbe = (file) => file.findings.filter((finding) => finding.detector === "acme/probe");

const SMALLEST = `import { defineDetector, definePlugin } from "redact-audit/plugin";

const sealed = defineDetector({
  meta: { id: "sealed", description: "Finds sealed case numbers.", severity: "error" },
  create: (context) => ({
    async page(page) {
      for (const match of await page.search(/SEALED-\\d{4}/g)) {
        context.report({ message: "A sealed case number.", text: match.text, bbox: match.bbox });
      }
    },
  }),
});

export default definePlugin({ name: "acme", apiVersion: 1, detectors: [sealed] });`;

const commonJs = (source) =>
  source
    .replace(/import (\{.*\}) from (".*");/, "const $1 = require($2);")
    .replace(/import .*/, "")
    .replace("export default", "module.exports =");

describe("a plugin", () => {
  const SEALED = `for (const match of await page.search(/SEALED-\\d{4}/g)) {
    context.report({ message: "A sealed case number.", text: match.text, bbox: match.bbox });
  }`;

  it.each([
    ["./acme.ts", { "acme.ts": probe(SEALED) }],
    ["./top.mjs", { "top.mjs": 'export { default } from "./part.mjs";', "part.mjs": probe(SEALED) }],
    ["./acme.cjs", { "acme.cjs": commonJs(probe(SEALED)) }],
    ["./acme.mjs", { "acme.mjs": probe(SEALED) }],
    [
      "acme",
      {
        "node_modules/acme/package.json": '{"type":"module","exports":"./a.js"}',
        "node_modules/acme/a.js": probe(SEALED),
      },
    ],
  ])("runs in every worker as %s", async (entry, files) => {
    const sealed = filing({ line: "See SEALED-2041." });
    const cwd = scratch({ ".redactrc": `plugins: [${entry}]`, "a.pdf": sealed, "b.pdf": CLEAN, ...files });
    const report = await runJson(cwd, ["a.pdf", "b.pdf", "--jobs", "2", "--reveal"]);
    expect(report.files.map((file) => ofProbe(file).map(({ text }) => text))).toEqual([["SEALED-2041"], []]);
  });

  it.each(["mupdf", "pdfjs"])("runs in its minimal form, with two workers, on %s", async (backend) => {
    const sealed = filing({ line: "See SEALED-2041." });
    const cwd = withPlugin(SMALLEST, "", { "a.pdf": sealed, "b.pdf": CLEAN, "c.pdf": sealed });
    const { code, files } = await runJson(cwd, [".", "--jobs", "2", "--backend", backend]);
    const found = [{ detector: "acme/sealed", severity: "error", page: 1 }];
    expect({ code, files }).toMatchObject({
      code: 1,
      files: [found, [], found].map((findings) => ({ findings })),
    });
    expect(JSON.stringify(files)).not.toContain("SEALED");
  });

  it("adds presets, reporters and options read from a list", async () => {
    const source = probe("context.report({ message: context.options.names.join() });", {
      meta: 'options: z.object({ names: z.array(z.string()).default([]) }), listOptions: ["names"]',
      rest: `presets: { loud: { detectors: { "acme/probe": ["error", { names: "names.txt" }] } } },
        reporters: { brief: (report) => report.files[0].findings.map((f) => f.severity + " " + f.message).join() }`,
    });
    const cwd = withPlugin(source, "extends: acme/loud", {
      "a.pdf": CLEAN,
      "names.txt": "\ufeffAda\r\n\r\nBo",
    });
    expect(await runCommand(cwd, ["a.pdf", "--format", "acme/brief"])).toMatchObject({
      code: 1,
      stdout: "error Ada,Bo",
    });
    expect((await runCommand(cwd, ["explain"])).stdout).toMatch(/acme\/probe +error +Probes\./);
  });

  it("lists its codes for `audit explain`", async () => {
    const meta = 'codes: { "sealed-case": { severity: "warning", reason: "It cites a sealed case." } }';
    const cwd = withPlugin(probe("", { meta }));
    expect((await runCommand(cwd, ["explain", "sealed-case"])).stdout).toContain(
      "sealed-case (warning)\n\nIt cites a sealed case.\n\nGiven by: acme/probe\n",
    );
    expect(await runCommand(cwd, ["explain", "seald-case"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "sealed-case"?'),
    });
  });

  it("cannot print into the report, or print the document unless asked", async () => {
    const cwd = withPlugin(`console.log("loaded");${probe("console.log(page.text());")}`);
    expect(await runJson(cwd, ["a.pdf"])).toMatchObject({ code: 1, stderr: "loaded\n" });
    expect((await runJson(cwd, ["a.pdf", "--reveal"])).stderr).toContain(SECRET);
  });

  it("adds a backend, whose missing capability skips a preset's detector and refuses a named one", async () => {
    const backend =
      'backends: [{ name: "bare", capabilities: [], open: async () => { throw new Error(); } }]';
    const cwd = withPlugin(probe("", { rest: backend }), "backend: acme/bare");
    const { skipped, stderr } = await runJson(cwd, ["a.pdf"]);
    expect(skipped).toContainEqual({
      detector: "solid-box",
      reason: expect.stringContaining("acme/bare lacks"),
    });
    expect(stderr).toContain("solid-box is skipped");
    expect(await runCommand(cwd, ["a.pdf", "--detector", "solid-box"])).toMatchObject({
      code: 2,
      stdout: "",
    });
  });
});

describe("a bad plugin", () => {
  it.each([
    ["does not parse", "\nexport default {{", "(acme.ts, line 2)"],
    ["exports nothing", "export const x = 1;", "acme.ts has no apiVersion"],
    [
      "is from another release",
      probe("").replace("apiVersion: 1", "apiVersion: 2"),
      "acme.ts has apiVersion 2",
    ],
    ["repeats an id", probe("").replace("[probe]", "[probe, probe]"), 'repeats the id "acme/probe"'],
    ["has a wrong key", probe("", { rest: "reporter: {}" }), 'Did you mean "reporters"?'],
  ])("exits 2 when it %s", async (_, source, message) => {
    const result = await runCommand(withPlugin(source), ["a.pdf"]);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  it("exits 2 when it is missing", async () => {
    const result = await runCommand(scratch({ ".redactrc": "plugins: [./gone.ts]" }), ["."]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('"./gone.ts" was not found') });
  });

  it.each([
    ["throws", "throw new Error(page.text());", "internal-error"],
    ["loops", "for (;;);", "detector-hung"],
    ["never settles", "await new Promise(() => {});", "detector-hung"],
    [
      "throws later",
      "setTimeout(() => { throw new Error(page.text()); }); await new Promise(() => {});",
      "detector-hung",
    ],
  ])("is named when it %s, and the other findings are kept", async (_, body, code) => {
    const files = { "a.pdf": filing({ pages: 3, leaking: [1, 2, 3] }) };
    const cwd = withPlugin(probe(`if (page.number === 2) { ${body} }`), "limits: { pageSeconds: 3 }", files);
    const report = await runJson(cwd, ["a.pdf"]);
    expect(report.files[0].findings.map(({ page }) => page)).toEqual([1, 2, 3]);
    expect(report.files[0].incomplete).toEqual([
      { page: 2, code, reason: expect.stringContaining("acme/probe") },
    ]);
    expect(JSON.stringify(report)).not.toContain("Quintero");
  });
});
