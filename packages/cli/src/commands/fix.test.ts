import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, linkSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { textOf } from "@redact-audit/fix/fix.fixture";
import { builtIns } from "@redact-audit/runtime/config/catalog";
import { version } from "@redact-audit/runtime/files/installation";
import { BIN, CLEAN, LEAK, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { describe, expect, it } from "vitest";
import { fix, UsageError } from "../index.ts";
import { FixAdvice } from "../reports/fix-advice.ts";

const [qpdf, pdftotext, bash] = ["qpdf", "pdftotext", "bash"].map((name) => outsideProgram(name));
const sha256Of = (bytes) => createHash("sha256").update(bytes).digest("hex");
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes("."))
    .sort();

it("names the limit that stopped it, the stage, and the way out", async () => {
  const meta = { id: "stuck", description: "Never returns.", severity: "error" };
  const cwd = scratch({
    "a.pdf": LEAK,
    "acme.mjs": `export default { name: "acme", apiVersion: 1, detectors: [{
      meta: ${JSON.stringify(meta)}, create: () => ({ page() { for (;;); } }),
    }] };`,
    "slow.json": JSON.stringify({
      plugins: ["./acme.mjs"],
      detectors: { "acme/stuck": "error" },
      limits: { pageSeconds: 1 },
    }),
  });
  const { code, stdout } = await runCommand(cwd, [
    "fix",
    "a.pdf",
    "--config",
    "slow.json",
    "--output",
    "b.pdf",
  ]);
  expect([code, existsSync(path.join(cwd, "b.pdf"))]).toEqual([3, false]);
  expect(stdout.replace(/\s+/g, " ")).toContain(
    "a.pdf: not written, because it went over a limit file: Stopped while checking the input. The time for one " +
      "page or step is over the limit pageSeconds (1). If you trust the file, raise limits.pageSeconds.",
  );
});

it("writes a verified copy, lists what it removed and the gap, and leaves the input alone", async () => {
  const cwd = scratch({ "a.pdf": LEAK });
  const { code, stdout, stderr } = await runCommand(cwd, ["fix", "a.pdf", "--output", "b.pdf"]);
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toBe(`a.pdf: removed 1 finding. Wrote and verified b.pdf
  page 1: Text is still present under a black box.  solid-box
  page 1: warning: A gap gives away the exact width of the text that was removed.  width-leak
  SHA-256 of the input: ${sha256Of(LEAK)}
  SHA-256 of the copy:  ${sha256Of(readFileSync(path.join(cwd, "b.pdf")))}

Findings of width-leak are still in the copies. See audit explain width-leak.
Add --round-gaps to change the width of each gap.
Made by redact-audit ${version()}.
1 file: 1 written and verified.
`);
  expect(readFileSync(path.join(cwd, "a.pdf"))).toEqual(Buffer.from(LEAK));
  expect(filesIn(cwd)).toEqual(["a.pdf", "b.pdf"]);
});

it("copies a folder, except the file that it cannot check", async () => {
  const cwd = scratch({ "in/a.pdf": LEAK, "in/deep/a.pdf": CLEAN, "in/bad.pdf": "no", "in/notes.txt": "" });
  const { code, stdout } = await runCommand(cwd, ["fix", "in", "--output", "out", "--format", "json"]);
  const { files, notices } = JSON.parse(stdout);
  expect([code, ...files.map(({ status }) => status)]).toEqual([3, "mended", "incomplete", "mended"]);
  expect(notices).toEqual(["Did not check or copy 1 file of an unsupported type: in/notes.txt."]);
  expect(filesIn(path.join(cwd, "out"))).toEqual(["a.pdf", path.join("deep", "a.pdf")]);
});

it("lists what would be removed in a dry run, and never shows a pattern", async () => {
  const cwd = scratch({ "a.pdf": LEAK });
  const args = [
    "fix",
    "a.pdf",
    "--dry-run",
    "--output",
    "out/b.pdf",
    "--pattern",
    "Nothing",
    "--pattern",
    "Zebedee",
  ];
  const { code, stdout } = await runCommand(cwd, args);
  expect(code).toBe(0);
  expect(stdout).toMatch(/would remove 2 findings.*"--pattern 1".*--pattern 2 matched nothing/s);
  expect(stdout).not.toContain("--pattern 1 matched nothing");
  expect(stdout).not.toMatch(/Nothing|Zebedee|Marisol/);
  expect(readdirSync(cwd)).toEqual(["a.pdf"]);
});

it("exits 2 with no --output", async () => {
  expect(await runCommand(scratch({ "a.pdf": LEAK }), ["fix", "a.pdf"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--output"),
  });
});

describe("outputs", () => {
  it.each([
    ["that exists", ["a.pdf"], "old.pdf", false, /exists.*--force/],
    ["that is the input", ["a.pdf"], "a.pdf", true, /is an input/],
    ["that is a link to the input", ["a.pdf"], "link.pdf", true, /is an input/],
    ["that is the input's folder", ["."], ".", true, /is an input/],
    ["that is a file, for a folder", ["."], "old.pdf", true, /need a folder/],
    ["below a file", ["a.pdf"], "old.pdf/b.pdf", true, /part of its path is a file/],
  ])("refuses an output %s", async (_, inputs, output, force, message) => {
    const cwd = scratch({ "a.pdf": LEAK, "old.pdf": CLEAN });
    linkSync(path.join(cwd, "a.pdf"), path.join(cwd, "link.pdf"));
    const at = (name) => path.join(cwd, name);
    await expect(fix(inputs.map(at), { config: false, output: at(output), force })).rejects.toThrow(message);
    expect([readFileSync(at("a.pdf")), readFileSync(at("old.pdf"))]).toEqual(
      [LEAK, CLEAN].map((bytes) => Buffer.from(bytes)),
    );
  });

  it("replaces an output with force, and does not fix earlier copies inside the input folder", async () => {
    const cwd = scratch({ "a.pdf": LEAK, "out/a.pdf": LEAK });
    await fix(cwd, { config: false, output: path.join(cwd, "out"), force: true });
    expect(filesIn(path.join(cwd, "out"))).toEqual(["a.pdf"]);
    expect(await textOf(readFileSync(path.join(cwd, "out/a.pdf")))).not.toContain("Marisol");
  });

  it("keeps two inputs with the same name apart", async () => {
    const cwd = scratch({ "x/a.pdf": LEAK, "y/a.pdf": CLEAN });
    await fix([`${cwd}/x/a.pdf`, `${cwd}/y/a.pdf`], { config: false, output: `${cwd}/out` });
    expect(filesIn(`${cwd}/out`)).toEqual([path.join("x", "a.pdf"), path.join("y", "a.pdf")]);
  });

  it("refuses a broken pattern without quoting it", async () => {
    const error = await fix(LEAK, { config: false, patterns: ["Zebedee("] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(/^--pattern 1 is not a JavaScript regular expression(?!.*Zebedee)/i);
  });
});

it.skipIf(!qpdf || !pdftotext)(
  "gives a copy that qpdf passes, and in which no other tool finds the secret",
  async () => {
    const output = path.join(scratch(), "b.pdf");
    await fix(LEAK, { config: false, output });
    expect(spawnSync(qpdf, ["--check", output]).status).toBe(0);
    expect(spawnSync(qpdf, ["--qdf", output, "-"]).stdout.toString()).toMatch(
      /^%PDF(?!.*(?:Marisol|4d617269))/s,
    );
    expect(spawnSync(pdftotext, [output, "-"]).stdout.toString().match(/\w+/g).sort().join(" ")).toBe(
      "Nothing Redacted The is more said saw the van witness",
    );
  },
);

describe("the report's closing command", () => {
  it.skipIf(!bash)("works when pasted, with the flags that matter and no password", async () => {
    const name = "-it's $a (1).pdf";
    const cwd = scratch({
      [name]: buildPdf((page) => page.text("Ask Zebedee Crane.")),
      "my names.txt": "Zebedee Crane",
      "clean.pdf": CLEAN,
    });
    const { stdout } = await runCommand(cwd, [
      ".",
      "--terms",
      "my names.txt",
      "--backend",
      "pdfjs",
      "--password",
      "hunter2",
    ]);
    const command = stdout.trimEnd().split("\n").at(-1);
    expect(stdout).not.toContain("hunter2");
    expect(command).toMatch(/^ {2}audit fix .* --backend pdfjs --terms 'my names.txt'$/);
    const pasted = spawnSync(bash, ["-c", `audit() { "${process.execPath}" "${BIN}" "$@"; }; ${command}`], {
      cwd,
    });
    expect(pasted.status).toBe(0);
    expect(await textOf(readFileSync(path.join(cwd, "-it's $a (1).fixed.pdf")))).toBe("Ask .");
    expect(existsSync(path.join(cwd, "clean.fixed.pdf"))).toBe(false);
  });

  it("names the files that fail the gate, and is absent when only a gap does", () => {
    const advise = (failOn, ...findings) => {
      const advice = new FixAdvice({ preset: "strict", config: false }, { failOn, catalog: builtIns() });
      for (const [index, finding] of findings.entries())
        advice.add({ path: `${index}\n.pdf`, findings: [finding] });
      return advice.describe();
    };
    const [error, warning] = ["error", "warning"].map((severity) => ({ detector: "pii", severity }));
    expect(advise("warning", error, warning)).toBe(
      "\nTo write fixed copies:\n  audit fix $'0\\u000a.pdf' $'1\\u000a.pdf' --output fixed/ --no-config --preset strict\n",
    );
    expect(advise("error", warning)).toBe("");
    expect(advise("warning", { ...warning, detector: "width-leak" })).toBe("");
  });
});
