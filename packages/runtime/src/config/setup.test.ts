import path from "node:path";
import { CLEAN, LEAK, runCommand, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { loadSetup } from "./setup.ts";

async function load(files, choices = {}) {
  const folder = scratch(files);
  const setup = await loadSetup({ config: path.join(folder, Object.keys(files)[0]), ...choices });
  return { ...setup, at: (file) => setup.corpusOf(path.join(folder, file)) };
}
const detector = ({ settings }, id) => settings.detectors.find((entry) => entry.id === id);

describe("a wrong config", () => {
  it.each([
    ["detector: {}", '.redactrc: there is no key "detector". Did you mean "detectors"?'],
    ["detectors: { solid-bx: off }", 'detectors: there is no detector "solid-bx". Did you mean "solid-box"?'],
    [
      "detectors: { solid-box: warn }",
      'detectors.solid-box: "warn" is not valid here. Did you mean "warning"?',
    ],
    ["detectors: { solid-box: [eror] }", 'Did you mean "error"?'],
    ["detectors: { cross-hatch: [error, { treshold: 1 }] }", 'Did you mean "threshold"?'],
    ["detectors: { cross-hatch: [off, { threshold: 999 }] }", ".redactrc: detectors.cross-hatch.threshold: "],
    [
      "overrides: [{ files: a, backend: mupfd }]",
      'overrides[0].backend: there is no backend "mupfd". Did you mean "mupdf"?',
    ],
    ["extends: recomended", 'Did you mean "recommended"?'],
    ["extends: ./.redactrc", "extends itself"],
    ["allow: [{ text: abc }]", "allow[0].reason: it is required."],
    ["allow: [{ reason: why not }]", "it would allow everything"],
    ["allow: [{ text: 0123, reason: r }]", "Put it in quotes."],
    ["limits: { pageSecond: 1 }", 'Did you mean "pageSeconds"?'],
    ["limits: { pages: '9' }", "it must be a number, without quotes."],
    ["allow: [{ text: abc, reason: }]", "allow[0].reason: it has no value."],
    ["```yaml\nbackend: mupdf\n```", "Remove the ``` lines"],
    ["extends:\u00a0strict\nbackend: mupdf", "nonbreaking spaces"],
    ['// Ours\n{ "backend": "mupdf" }', "A comment starts with #."],
    ["terms: [gone.txt]", "gone.txt cannot be read"],
    ["include: [**/*.pdf]", "Put a glob that starts with * in quotes."],
  ])("%s", async (config, message) => {
    await expect(load({ ".redactrc": config })).rejects.toThrow(message);
  });

  it("is not quoted, since it may hold secrets", async () => {
    const result = await runCommand(scratch({ ".redactrc": `allow: [{ text: ${SECRET}\n` }), ["."]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(".redactrc: line 2") });
    expect(result.stderr).not.toContain(SECRET);
  });
});

it("reads a term list by a Windows path, and says when one is empty", async () => {
  const { at } = await load({ ".redactrc": "terms: .\\lists\\a.csv", "lists/a.csv": "Name,Role\r\n" });
  expect((await at("a.pdf")).notices).toEqual([expect.stringMatching(/a\.csv is empty\.$/)]);
});

describe("merging", () => {
  it.each([
    [".redactrc", Buffer.from("\ufeffgate:\r\n  failOn: never\r\nallow:\r\n", "utf16le")],
    [".redactrc.json", '{\n\t"gate": {"failOn": "never"}\n}'],
    ["package.json", '{ "redact": { "gate": { "failOn": "never" } } }'],
    [
      "redact.config.ts",
      'import { defineConfig } from "redact-audit/plugin"; export default defineConfig({ gate: { failOn: "never" as const } });',
    ],
    ["redact.config.js", 'module.exports = { gate: { failOn: "never" } };'],
  ])("finds %s from a folder below it", async (name, content) => {
    const folder = scratch({ [name]: content, "below/a.pdf": LEAK });
    expect(await runCommand(path.join(folder, "below"), ["a.pdf"])).toMatchObject({ code: 0, stderr: "" });
  });

  it("lets later entries win, and keeps options that they do not give", async () => {
    const { at } = await load({
      ".redactrc":
        "extends: ./base/b.yaml\noverrides: [{ files: [scans/], detectors: { cross-hatch: info, solid-box: off } }]",
      "base/b.yaml": "detectors: { cross-hatch: [warning, { threshold: 9 }] }\nterms: names.txt",
      "base/names.txt": "Ada\r\n\r\nBo",
    });
    expect(detector(await at("a.pdf"), "cross-hatch")).toMatchObject({
      severity: "warning",
      options: { threshold: 9 },
    });
    const scans = await at("scans/deep/a.pdf");
    expect(detector(scans, "cross-hatch")).toMatchObject({ severity: "info", options: { threshold: 9 } });
    expect(scans.skipped).toContainEqual({
      detector: "solid-box",
      reason: expect.stringContaining("overrides[0]"),
    });
    expect(scans.settings.terms[0].lines).toEqual(["Ada", "", "Bo"]);
  });

  it("lets flags win over the config", async () => {
    const { at } = await load({ ".redactrc": "detectors: { solid-box: off }" }, { detectors: ["solid-box"] });
    const { settings, skipped } = await at("a.pdf");
    expect(settings.detectors).toMatchObject([{ id: "solid-box", severity: "error" }]);
    expect(skipped).toContainEqual({ detector: "cross-hatch", reason: "It was not chosen with --detector." });
  });

  it("gives the findings of a detector that is off as info, on request", async () => {
    const cwd = scratch({ ".redactrc": "detectors: { solid-box: off }", "a.pdf": LEAK });
    const boxes = async (args) =>
      (await runJson(cwd, args)).files[0].findings.filter((f) => f.detector === "solid-box");
    expect(await boxes(["a.pdf"])).toEqual([]);
    expect(await boxes(["a.pdf", "--verbose"])).toMatchObject([{ severity: "info" }]);
  });
});

describe("a corpus", () => {
  const files = {
    "court/.redactrc": `include: [filings/**/*.pdf]\nexclude: [filings/drafts/**]
allow: [{ text: ${SECRET}, files: filings/old, reason: unsealed }]`,
    "court/filings/a.pdf": CLEAN,
    "court/filings/new.pdf": LEAK,
    "court/filings/old/b.pdf": LEAK,
    "court/filings/drafts/c.pdf": LEAK,
  };

  it("is relative to its config, and says what it left out and held back", async () => {
    const report = await runJson(scratch(files), ["--config", "court/.redactrc"]);
    expect(report.files.map((file) => `${file.path} ${file.status}`)).toEqual([
      "court/filings/a.pdf clean",
      "court/filings/new.pdf leak",
      "court/filings/old/b.pdf clean",
    ]);
    expect(report).toMatchObject({ leftOut: { excludedFiles: 1 }, heldBack: { allow: 1 } });
  });

  it("loads no config from an input's folder", async () => {
    expect((await runJson(scratch(files), ["court"])).summary.leak).toBe(3);
  });

  it("prints the config of one file, masked", async () => {
    const { stdout } = await runCommand(path.join(scratch(files), "court"), [
      "--print-config",
      "filings/old/b.pdf",
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      detectors: { "solid-box": "error" },
      allow: [{ text: "[masked]" }],
    });
  });
});
