import { createHash } from "node:crypto";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import {
  CLEAN,
  filing,
  LEAK,
  runCommand,
  runJson,
  SECRET,
  scratch,
  startAudit,
} from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";

describe("exit codes", () => {
  it.each([
    [0, ["clean.pdf"]],
    [1, ["clean.pdf", "leak.pdf", "empty.pdf"]],
    [3, ["clean.pdf", "empty.pdf"]],
    [0, ["leak.pdf", "--fail-on", "never"]],
    [3, ["leak.pdf", "empty.pdf", "--fail-on", "never"]],
    [0, ["leak.pdf", "--detector", "solid-box=warning"]],
    [1, ["leak.pdf", "--detector", "solid-box=warning", "--fail-on", "warning"]],
    [3, ["clean.pdf", "--pages", "2-end"]],
  ])("is %i for %j", async (code, args) => {
    const cwd = scratch({ "clean.pdf": CLEAN, "leak.pdf": LEAK, "empty.pdf": "" });
    expect(await runCommand(cwd, args)).toMatchObject({ code, stderr: "" });
  });

  it.each([
    [[], "Nothing to audit"],
    [["a.pdf", "missing.pdf"], "missing.pdf: there is no such file"],
    [["*.tiff"], "No file matched *.tiff"],
    [["a.pdf", "--format", "jsno"], 'Did you mean "json"?'],
    [["a.pdf", "--pages", "3-1"], '"3-1" is not a page'],
    [["a.pdf", "--jobs", "0"], "--jobs"],
    [["a.pdf", "--pasword=hunter2"], "unknown option '--pasword'"],
    [["a.pdf", "-phunter2"], "unknown option '-p'"],
    [["--no-config", "fix", "a.pdf"], "Put the command before its flags"],
    [["a.pdf", "--output", "a.pdf"], "would be overwritten"],
    [["a.pdf", "--output", "no/report.txt"], "cannot be written"],
    [["http://localhost/a.pdf"], "only https"],
  ])("is 2 for %j", async (args, message) => {
    const result = await runCommand(scratch({ "a.pdf": CLEAN }), args);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("inputs", () => {
  const tree = {
    "in/b.PDF": LEAK,
    "in/a/deep/c.pdf": CLEAN,
    "in/notes.txt": "x",
    "in/d [1].pdf": CLEAN,
    "in/e": CLEAN,
  };
  const pathsOf = ({ files }) => files.map((file) => file.path);

  it("walks a folder to any depth in a stable order, and counts the other files", async () => {
    const cwd = scratch(tree);
    symlinkSync("..", path.join(cwd, "in/a/loop"));
    const report = await runJson(cwd, ["in", "--jobs", "2"]);
    expect(pathsOf(report)).toEqual(["in/a/deep/c.pdf", "in/b.PDF", "in/d [1].pdf", "in/e"]);
    expect(report.leftOut).toEqual({
      otherFiles: 1,
      files: ["in/notes.txt"],
      excludedFiles: 0,
      pages: 0,
    });
    expect(report.summary).toEqual({ files: 4, clean: 3, leak: 1, incomplete: 0, errors: 1, warnings: 0 });
  });

  it("takes globs and names with brackets, and audits a file once", async () => {
    const report = await runJson(scratch(tree), ["in/d [1].pdf", "in/*.pdf"]);
    expect(pathsOf(report)).toEqual(["in/d [1].pdf", "in/b.PDF"]);
  });

  it("reads a list from stdin", async () => {
    const report = await runJson(scratch(tree), ["--files-from", "-"], { input: "in/b.PDF\0in/e\0" });
    expect(pathsOf(report)).toEqual(["in/b.PDF", "in/e"]);
  });

  it("reads a document from stdin", async () => {
    const { files } = await runJson(scratch(), ["-"], { input: LEAK });
    const sha256 = createHash("sha256").update(LEAK).digest("hex");
    expect(files).toMatchObject([{ path: "-", sha256, pages: 1, status: "leak" }]);
  });

  it("audits only the pages that --pages names, and says so", async () => {
    const cwd = scratch({ "a.pdf": filing({ pages: 5, leaking: [1, 2, 5] }) });
    const { files, leftOut } = await runJson(cwd, ["a.pdf", "--pages", "2,4-end"]);
    expect(files[0].findings.map(({ page }) => page)).toEqual([2, 5]);
    expect(leftOut.pages).toBe(2);
  });
});

describe("reports", () => {
  it("gives x-ray's shape, and never {} for a file that was not checked", async () => {
    const cwd = scratch({ "leak.pdf": LEAK, "clean.pdf": CLEAN, "empty.pdf": "" });
    const run = (file) => runCommand(cwd, [file, "--format", "xray"]);
    expect(JSON.parse((await run("leak.pdf")).stdout)).toEqual({
      1: [{ bbox: expect.any(Array), text: SECRET }],
    });
    expect(await run("clean.pdf")).toMatchObject({ code: 0, stdout: "{}\n" });
    expect(await run("empty.pdf")).toMatchObject({
      code: 3,
      stdout: "",
      stderr: expect.stringContaining("is empty"),
    });
  });

  it("writes --output and nothing else", async () => {
    const cwd = scratch({ "a.pdf": LEAK });
    expect(await runCommand(cwd, ["a.pdf", "--format", "json", "--output", "r.json"])).toMatchObject({
      code: 1,
      stdout: "",
    });
    expect(JSON.parse(readFileSync(path.join(cwd, "r.json"), "utf8")).summary.leak).toBe(1);
    expect(readdirSync(cwd)).toEqual(["a.pdf", "r.json"]);
  });

  it("ends quietly when the pipe is closed", async () => {
    const { child, done } = startAudit(scratch({ "a.pdf": LEAK }), ["a.pdf"]);
    child.stdout.destroy();
    expect(await done).toMatchObject({ code: 141, stderr: "" });
  });
});

describe("other commands", () => {
  it("init writes a config that works, and overwrites none", async () => {
    const cwd = scratch({ "a.pdf": LEAK });
    expect((await runCommand(cwd, ["init"])).code).toBe(0);
    expect((await runJson(cwd, [])).summary.leak).toBe(1);
    expect((await runCommand(cwd, ["init"])).code).toBe(2);
  });

  it("explain lists detectors, and gives one's options", async () => {
    const cwd = scratch();
    expect((await runCommand(cwd, ["explain"])).stdout).toMatch(/solid-box +error/);
    expect((await runCommand(cwd, ["explain", "cross-hatch"])).stdout).toMatch(
      /threshold: .*\(default: 128\)/,
    );
    expect((await runCommand(cwd, ["explain", "under-black-bar"])).stdout).toMatch(
      /^under-black-bar \(error\)\n\nA black bar covers it\.\n\nGiven by: .*solid-box.*allow: \[\{ code: under-black-bar,/s,
    );
    expect((await runCommand(cwd, ["explain", "unread-data"])).stdout).toMatch(
      /^unread-data \(note\)\n\nBinary data.*What to do: Remove.*allow: \[\{ code: unread-data,/s,
    );
    expect((await runCommand(cwd, ["explain", "solidbox"])).stderr).toContain('Did you mean "solid-box"?');
  });

  it("prints help and its version", async () => {
    const cwd = scratch();
    expect(await runCommand(cwd, ["--help"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("--reveal"),
    });
    expect((await runCommand(cwd, ["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

it("does not pass when a plugin ends the process", async () => {
  const cwd = scratch({ ".redactrc": "plugins: [./p.mjs]", "p.mjs": "process.exit(0)", "a.pdf": LEAK });
  const result = await runCommand(cwd, ["a.pdf"]);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("ended the process") });
});

it("says so when known-terms is chosen and has no list", async () => {
  const { stderr } = await runCommand(scratch({ "a.pdf": CLEAN }), ["a.pdf", "--detector", "known-terms"]);
  expect(stderr).toContain("known-terms has nothing to look for");
});

it.runIf(process.platform === "linux")("asks for a new name for a file whose name is not UTF-8", async () => {
  const cwd = scratch();
  writeFileSync(Buffer.concat([Buffer.from(cwd), Buffer.from("/caf\xe9.pdf", "latin1")]), CLEAN);
  const { code, files } = await runJson(cwd, ["."]);
  expect([code, files[0].incomplete[0].reason]).toEqual([3, expect.stringContaining("Rename it")]);
});
