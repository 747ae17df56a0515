// Runs the action, the hook and the GitLab job as their hosts would, on this checkout's command.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { formatsWith } from "@redact-audit/backends";
import { elementsOf } from "@redact-audit/reporters/report.fixture";
import { GIT, repository } from "@redact-audit/runtime/inputs/git.fixture";
import { BIN, CLEAN, LEAK, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { defaultLoaders } from "cosmiconfig";
import { describe, expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));
const BASH = outsideProgram("bash");

const ACTIONLINT = outsideProgram("actionlint");

const read = (...parts) => readFileSync(path.join(...parts), "utf8");
const yamlOf = (name) => defaultLoaders[".yaml"](name, read(ROOT, name));
const bash = (script, cwd, env) =>
  spawnSync(BASH, ["-eo", "pipefail", "-c", script], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });

/** An old leak, and a newer commit that adds a clean file. */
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
      summary: expect.stringContaining("Do not release: 1."),
    });
    expect(JSON.parse(read(cwd, inputs.sarif)).runs[0].results).toHaveLength(1);
    expect(runAction(cwd, { ...inputs, changed: "HEAD^" }).status).toBe(0);
  });

  it("passes its other inputs unchanged", () => {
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

it("the GitHub recipe has the permissions that upload-sarif needs in a private repository", () => {
  expect(yamlOf("examples/ci/github-workflow.yml").permissions).toEqual({
    contents: "read",
    "security-events": "write",
    actions: "read",
  });
});

describe.skipIf(!GIT || !ACTIONLINT)("actionlint", () => {
  const action = yamlOf("action.yml");
  /** It checks a local action's metadata and inputs. */
  const recipe = read(ROOT, "examples/ci/github-workflow.yml").replace("OWNER/redact-audit@main", "./");

  function lint(workflow) {
    const { cwd } = repository({
      "action.yml": read(ROOT, "action.yml"),
      ".github/workflows/a.yml": workflow,
    });
    const { status, stdout, stderr } = spawnSync(ACTIONLINT, ["-oneline"], { cwd, encoding: "utf8" });
    return { status, output: stdout + stderr };
  }

  it("passes the recipe with the action, and would catch a wrong input", () => {
    expect(lint(recipe)).toEqual({ status: 0, output: "" });
    expect(lint(recipe.replace("paths:", "pahts:")).output).toContain('"pahts" is not defined');
  });

  // It does not read the steps of a composite action.
  it("passes the action's steps, as a workflow with the same inputs", () => {
    const inputs = Object.fromEntries(Object.keys(action.inputs).map((name) => [name, { type: "string" }]));
    const outputs = Object.fromEntries(
      Object.entries(action.outputs).map(([name, { value }]) => [name, value]),
    );
    const jobs = { audit: { "runs-on": "ubuntu-latest", outputs, steps: action.runs.steps } };
    expect(lint(JSON.stringify({ on: { workflow_call: { inputs } }, jobs }))).toEqual({
      status: 0,
      output: "",
    });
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
    expect(
      [...formatsWith().flatMap(({ extensions }) => extensions), ".md"].filter(
        (extension) => !pattern.test(extension),
      ),
    ).toEqual([".md"]);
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
