import { rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { CLEAN, LEAK, runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { GIT, repository } from "./git.fixture.ts";

const pathsOf = ({ files }) => files.map((file) => file.path);

describe.skipIf(!GIT)("--changed", () => {
  it("audits what is committed, staged, edited, renamed or new, and nothing else", async () => {
    const old = ["same", "edited", "renamed", "deleted", "zoë\n'x"].map((name) => [`in/${name}.pdf`, LEAK]);
    const { cwd, git, write, commit } = repository({ ...Object.fromEntries(old), ".gitignore": "build/" });
    git("switch", "--create", "work");
    git("mv", "in/renamed.pdf", "in/moved.pdf");
    commit({ "in/committed é.pdf": CLEAN, "elsewhere.pdf": LEAK });
    write({ "in/staged.pdf": CLEAN });
    git("add", "--all");
    write({ "in/edited.pdf": CLEAN, "in/new.PDF": CLEAN, "in/notes.txt": "x", "in/build/ignored.pdf": LEAK });
    rmSync(path.join(cwd, "in/deleted.pdf"));
    const report = await runJson(path.join(cwd, "in"), ["--changed", "main"]);
    expect(pathsOf(report)).toEqual(["committed é.pdf", "edited.pdf", "moved.pdf", "new.PDF", "staged.pdf"]);
    expect(report.leftOut.unchangedFiles).toBe(3);
  });

  it("audits what git cannot confirm is unchanged", async () => {
    const outside = scratch({ "a.pdf": LEAK });
    const { cwd, commit } = repository({ "same.pdf": LEAK, ".gitignore": "build/" });
    symlinkSync(path.join(outside, "a.pdf"), path.join(cwd, "link.pdf"));
    commit({ "build/named.pdf": LEAK });
    const report = await runJson(cwd, ["--changed", "HEAD", "same.pdf", "link.pdf", "build", outside]);
    expect(pathsOf(report)).toEqual(["link.pdf", "build/named.pdf", path.join(outside, "a.pdf")]);
  });

  it("passes when no document changed, within the config's include and exclude", async () => {
    const { cwd, write } = repository({ "in/a.pdf": LEAK, ".redactrc": "include: in\nexclude: in/drafts" });
    write({ "README.md": "x", "other.pdf": LEAK, "in/drafts/b.pdf": LEAK });
    expect(await runCommand(cwd, ["--changed", "HEAD"])).toEqual({
      code: 0,
      stdout: "--changed left out 1 unchanged file.\nThe config excludes 1 file.\nNo document to audit.\n",
      stderr: "",
    });
  });

  it.each(["mian", "--output=x", ""])("exits 2 for the ref %j", async (ref) => {
    const result = await runCommand(repository({ "a.pdf": CLEAN }).cwd, [`--changed=${ref}`]);
    expect(result).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`git cannot find the ref "${ref}"`),
    });
  });

  it("exits 2 outside a repository", async () => {
    const result = await runCommand(scratch({ "a.pdf": CLEAN }), ["--changed", "HEAD"]);
    expect(result).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("only within a git repository"),
    });
  });
});

it("calls a Git LFS pointer incomplete, and says what it is", async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 1204\n`;
  const { code, files } = await runJson(scratch({ "a.pdf": pointer, "b.tiff": pointer }), ["."]);
  const result = {
    status: "incomplete",
    incomplete: [{ reason: expect.stringContaining("Git LFS pointer") }],
  };
  expect({ code, files }).toMatchObject({ code: 3, files: [result, result] });
});
