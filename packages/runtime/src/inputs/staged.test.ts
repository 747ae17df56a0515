import { rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { CLEAN, LEAK, runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { GIT, repository } from "./git.fixture.ts";

const verdictsOf = ({ files }) => Object.fromEntries(files.map((file) => [file.path, file.status]));

describe.skipIf(!GIT)("--staged", () => {
  it("audits the index's bytes, whatever the working tree has", async () => {
    const { cwd, git, write } = repository({ "in/old.pdf": LEAK, "in/removed.pdf": LEAK });
    write({
      "in/fixed é.pdf": LEAK,
      "in/gone/a.pdf": LEAK,
      "in/no-extension": LEAK,
      "in/spoiled.pdf": CLEAN,
      "in/notes.md": "x",
      "other.pdf": LEAK,
    });
    rmSync(path.join(cwd, "in/removed.pdf"));
    symlinkSync("old.pdf", path.join(cwd, "in/link.pdf"));
    git("add", "--all");
    write({
      "in/fixed é.pdf": CLEAN,
      "in/no-extension": "x",
      "in/spoiled.pdf": LEAK,
      "in/untracked.pdf": LEAK,
    });
    rmSync(path.join(cwd, "in/gone"), { recursive: true });
    const report = await runJson(path.join(cwd, "in"), ["--staged"]);
    expect(verdictsOf(report)).toEqual({
      "fixed é.pdf": "leak",
      "gone/a.pdf": "leak",
      "no-extension": "leak",
      "spoiled.pdf": "clean",
    });
    expect(report).toMatchObject({
      code: 1,
      leftOut: { staged: true, unchangedFiles: 1, files: ["notes.md"] },
    });

    const named = await runJson(cwd, ["--staged", "in/gone", "in/sp*.pdf", "other.pdf", "in/untracked.pdf"]);
    expect(Object.keys(verdictsOf(named))).toEqual(["in/gone/a.pdf", "in/spoiled.pdf", "other.pdf"]);
  });

  it("follows the config, and reads what a Git LFS pointer stands for", async () => {
    const config = "exclude: drafts\noverrides: [{ files: public/**, detectors: { solid-box: warning } }]";
    const { cwd, git, write } = repository({ ".redactrc": config, ".gitattributes": "big.pdf filter=lfs" });
    git("config", "filter.lfs.clean", "cat >.git/stored; echo version https://git-lfs.github.com/spec/v1");
    git("config", "filter.lfs.smudge", "cat .git/stored");
    write({ "big.pdf": LEAK, "drafts/a.pdf": LEAK, "public/a.pdf": LEAK });
    git("add", "--all");
    expect(git("show", ":big.pdf")).toContain("git-lfs");
    expect(verdictsOf(await runJson(cwd, ["--staged"]))).toEqual({
      "big.pdf": "leak",
      "public/a.pdf": "clean",
    });
  });

  it("passes when no document is staged", async () => {
    const { cwd, write } = repository({ "a.pdf": CLEAN });
    write({ "a.pdf": LEAK });
    expect(await runCommand(cwd, ["--staged"])).toEqual({
      code: 0,
      stdout: "--staged left out 1 file with no staged change.\nNo document to audit.\n",
      stderr: "",
    });
  });

  it("exits 2 for what the index cannot answer", async () => {
    const { cwd } = repository({ "a.pdf": CLEAN });
    const outside = scratch({ "a.pdf": LEAK });
    for (const [folder, input, words] of [
      [outside, ".", "--staged: it works only within a git repository"],
      [cwd, outside, "is outside the git repository"],
      [cwd, "typo.pdf", "there is no such file"],
      [cwd, "-", "no URL or stdin"],
    ])
      expect(await runCommand(folder, ["--staged", input])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(words),
      });
  });
});
