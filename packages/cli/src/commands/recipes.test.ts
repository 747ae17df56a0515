// Runs the action, the hook and the GitLab job as their hosts would, on this checkout's command.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { DOCUMENT_EXTENSIONS } from "@redact-audit/backends";
import { outsideProgram } from "@redact-audit/core/testing/programs.fixture";
import { defaultLoaders } from "cosmiconfig";
import { describe, expect, it } from "vitest";
import { BIN, CLEAN, LEAK, runCommand, scratch } from "../command.fixture.ts";
import { GIT, repository } from "../inputs/git.fixture.ts";
import { elementsOf } from "../reporters/report.fixture.ts";

const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));
const BASH = outsideProgram("bash");

const read = (...parts) => readFileSync(path.join(...parts), "utf8");
const yamlOf = (name) => defaultLoaders[".yaml"](name, read(ROOT, name));
const bash = (script, cwd, env) =>
  spawnSync(BASH, ["-eo", "pipefail", "-c", script], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });

/** An old leak, and a newer commit that adds a sound file. */
function team() {
  const repo = repository({ "filings/old one.pdf": LEAK });
  repo.commit({ "filings/new.pdf": CLEAN });
  return repo;
}

it.each(readdirSync(path.join(ROOT, "examples/ci")))("the manual shows %s as it is", (name) => {
  expect(read(ROOT, "docs/ci.md")).toContain(read(ROOT, "examples/ci", name));
});

describe.skipIf(!GIT || !BASH)("the action", () => {
  const action = yamlOf("action.yml");

  function runAction(cwd, inputs) {
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    const fill = (text) =>
      text.replace(
        /\$\{\{ inputs\.(\S+) \}\}/,
        (_, name) => inputs[name] ?? action.inputs[name].default ?? "",
      );
    const step = action.runs.steps.find(({ id }) => id === "audit");
    const runner = scratch();
    const { status, stdout } = bash(step.run, path.join(cwd, fill(step["working-directory"])), {
      ...Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, fill(value)])),
      GITHUB_ACTION_PATH: ROOT,
      GITHUB_OUTPUT: path.join(runner, "output"),
      GITHUB_STEP_SUMMARY: path.join(runner, "summary"),
    });
    expect(read(runner, "output")).toBe(`exit-code=${status}\n`);
    return { status, stdout, summary: read(runner, "summary") };
  }

  it("fails the example's push, and passes its pull request", () => {
    const { cwd } = team();
    const { with: inputs } = yamlOf("examples/ci/github-workflow.yml").jobs.audit.steps[2];
    expect(runAction(cwd, { ...inputs, changed: "" })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("::error file=filings/old one.pdf,"),
      summary: expect.stringContaining("1 leaking"),
    });
    expect(JSON.parse(read(cwd, inputs.sarif)).runs[0].results).toHaveLength(1);
    expect(runAction(cwd, { ...inputs, changed: "HEAD^" }).status).toBe(0);
  });

  it("hands on its other inputs as they are", () => {
    const { cwd, write } = team();
    write({
      "filings/$(exit) b.json": '{"schemaVersion": 1, "entries": []}',
      "filings/c.yml": "detectors: { pii: off }",
    });
    const { status, stdout } = runAction(cwd, {
      "working-directory": "filings",
      paths: "old one.pdf\nn*.pdf\n",
      baseline: "$(exit) b.json",
      config: "c.yml",
      "fail-on": "never",
    });
    expect(status).toBe(0);
    expect(stdout).toMatch(/file=filings\/old one.pdf.*Skipped pii.*\$\(exit\) b.json.*2 files/s);
  });
});

describe.skipIf(!GIT || !BASH)("the GitLab job", () => {
  it("audits a merge request's changes in a shallow clone, and all of the default branch", () => {
    const { script, artifacts } = yamlOf("examples/ci/gitlab-ci.yml")["redact-audit"];
    const { cwd, git } = team();
    const [clone, bin] = [scratch(), scratch()];
    git("clone", "--depth", "1", `file://${cwd}`, clone);
    symlinkSync(BIN, path.join(bin, "audit"));
    const runJob = (base) => {
      const PATH = `${bin}${path.delimiter}${process.env.PATH}`;
      const { status } = bash(script.join("\n"), clone, { PATH, CI_MERGE_REQUEST_DIFF_BASE_SHA: base });
      return { status, ...elementsOf(read(clone, artifacts.reports.junit))[0] };
    };
    expect(runJob(git("rev-parse", "HEAD^"))).toMatchObject({ status: 0, tests: "1" });
    expect(runJob(undefined)).toMatchObject({ status: 1, tests: "2", failures: "1" });
  });
});

describe("the pre-commit hook", () => {
  const [hook] = yamlOf(".pre-commit-hooks.yaml");

  it("is the example's, and takes every kind of document", () => {
    expect(yamlOf("examples/ci/pre-commit-config.yaml").repos[0].hooks).toEqual([{ id: hook.id }]);
    const pattern = new RegExp(hook.files.replace("(?i)", ""));
    expect([...DOCUMENT_EXTENSIONS, ".md"].filter((extension) => !pattern.test(extension))).toEqual([".md"]);
  });

  it.each([
    [1, "--password=a.pdf"],
    [0, "drafts/a.pdf"],
  ])("exits %i for a leak in %s", async (code, name) => {
    const cwd = scratch({ [name]: LEAK, ".redactrc": "exclude: drafts" });
    const result = await runCommand(cwd, [...hook.entry.split(" ").slice(1), ...hook.args, name]);
    expect(result).toMatchObject({ code, stderr: "" });
  });
});
