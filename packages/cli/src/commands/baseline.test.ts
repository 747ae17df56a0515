import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { GIT, repository } from "@redact-audit/runtime/inputs/git.fixture";
import { audit } from "@redact-audit/runtime/library/audit";
import {
  CLEAN,
  filing,
  LEAK,
  probe,
  runCommand,
  runJson,
  scratch,
} from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";

const OTHER_LEAK = filing({ pages: 2, leaking: [2] });
const read = (cwd, name = "accepted.json") => readFileSync(path.join(cwd, name), "utf8");
const entriesIn = (cwd) => JSON.parse(read(cwd)).entries;

describe.skipIf(!GIT)("adopting the gate", () => {
  it("goes from an old leak to a baseline, a new leak, and both fixed", async () => {
    const config = "include: filings\nbaseline: accepted.json\n";
    const { cwd, git, commit } = repository({ "filings/old.pdf": LEAK, ".redactrc": config });
    expect((await runJson(cwd, ["--no-baseline"])).code).toBe(1);

    expect(await runCommand(cwd, ["baseline", "--reason", "Filed in 2019."])).toMatchObject({ code: 0 });
    commit();
    expect(await runCommand(cwd, [])).toMatchObject({
      code: 0,
      stdout:
        "The baseline accepted.json held back 1 finding.\n1 file: 0 errors, 0 warnings, 1 held back. No leak found.\n",
    });

    git("switch", "--create", "work");
    git("mv", "filings/old.pdf", "filings/2019.pdf");
    commit({ "filings/new.pdf": OTHER_LEAK });
    expect(await runJson(cwd, ["--changed", "main"])).toMatchObject({
      code: 1,
      files: [
        { path: "filings/2019.pdf", status: "clean", findings: [], baselined: 1 },
        { path: "filings/new.pdf", status: "leak", findings: [{ page: 2 }] },
      ],
    });

    commit({ "filings/new.pdf": CLEAN });
    expect(await runJson(cwd, ["--prune"])).toMatchObject({ code: 0, baseline: { stale: [] } });
    expect(entriesIn(cwd)).toMatchObject([{ path: "filings/2019.pdf", reason: "Filed in 2019." }]);

    commit({ "filings/2019.pdf": CLEAN });
    expect(await runCommand(cwd, [])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("It has 1 stale entry, for filings/2019.pdf. --prune drops it."),
    });
    expect(git("status", "--porcelain")).toBe("");
    expect((await runCommand(cwd, ["--prune"])).stdout).toContain("Dropped 1 stale entry");
    expect(entriesIn(cwd)).toEqual([]);
  });
});

describe("audit baseline", () => {
  const record = (cwd, ...args) => runCommand(cwd, ["baseline", "--output", "accepted.json", ...args]);

  it("writes the same sorted file again, with the reasons and without the text", async () => {
    const cwd = scratch({ "b.pdf": LEAK, "a.pdf": OTHER_LEAK, "copy.pdf": LEAK });
    await record(cwd, "b.pdf", "copy.pdf", "a.pdf", "--reveal");
    expect(entriesIn(cwd).map(({ path, page }) => `${path} ${page}`)).toEqual(["a.pdf 2", "b.pdf 1"]);
    expect(read(cwd)).not.toMatch(/Marisol|Quintero|bbox/);
    const reasoned = read(cwd).replace('"reason": ""', '"reason": "Unsealed."');
    writeFileSync(path.join(cwd, "accepted.json"), reasoned);
    expect((await record(cwd, ".")).stdout).toBe(
      "accepted.json accepts 2 findings: 0 new, 2 kept, 0 stale removed.\n",
    );
    expect(read(cwd)).toBe(reasoned);
  });

  it("says how to turn the baseline on, when it is written and when a run does not use it", async () => {
    const cwd = scratch({ "a.pdf": LEAK });
    const advice =
      "To use it, add `baseline: .redact-baseline.json` to the config, or pass --baseline .redact-baseline.json.";
    expect(await runCommand(cwd, ["baseline", "."])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(advice),
    });
    expect(await runCommand(cwd, ["."])).toMatchObject({ code: 1, stderr: expect.stringContaining(advice) });
    expect(await runCommand(cwd, [".", "--no-baseline"])).toMatchObject({ code: 1, stderr: "" });
    writeFileSync(path.join(cwd, ".redactrc"), "baseline: .redact-baseline.json");
    expect(await runCommand(cwd, ["baseline", "."])).toMatchObject({ code: 0, stderr: "" });
  });

  it("keeps the entries of two runs that overlap", async () => {
    // Each run waits for the other, so both have read the file before either writes it.
    const meet = `fs.writeFileSync(process.pid + ".here", "");
      while (fs.readdirSync(".").filter((name) => name.endsWith(".here")).length < 2)
        await new Promise((resolve) => setTimeout(resolve, 20));`;
    const cwd = scratch({
      "a.pdf": LEAK,
      "b.pdf": OTHER_LEAK,
      "p.ts": probe(meet),
      ".redactrc": "plugins: ./p.ts",
    });
    const runs = await Promise.all(["a.pdf", "b.pdf"].map((name) => record(cwd, name, "--jobs", "1")));
    expect(runs.map(({ code }) => code)).toEqual([0, 0]);
    expect(entriesIn(cwd).map(({ path }) => path)).toEqual(["a.pdf", "b.pdf"]);
  });

  it("accepts nothing new with --prune, and a changed file loses its entries", async () => {
    const cwd = scratch({ "a.pdf": LEAK });
    await record(cwd, ".");
    const baseline = path.join(cwd, "accepted.json");
    expect((await audit(cwd, { baseline })).summary).toMatchObject({ errors: 0, heldBack: 1 });
    writeFileSync(path.join(cwd, "a.pdf"), filing({ leaking: [1], line: "Amended." }));
    expect((await audit(cwd, { baseline })).summary.errors).toBe(1);
    await record(cwd, ".", "--prune");
    expect(entriesIn(cwd)).toEqual([]);
  });

  it("cannot make an incomplete file clean", async () => {
    const cwd = scratch({
      "a.pdf": LEAK,
      "p.ts": probe('context.incomplete("Too faint.");'),
      ".redactrc": "plugins: ./p.ts",
    });
    expect(await record(cwd, ".")).toMatchObject({ code: 3, stderr: expect.stringContaining("Too faint.") });
    expect(await runJson(cwd, [".", "--baseline", "accepted.json"])).toMatchObject({
      code: 3,
      files: [{ status: "incomplete", baselined: 1 }],
    });
  });
});

it.each([
  ['{"schemaVersion": 2, "entries": []}', [".", "--baseline", "b.json", "--prune"], "from a newer version"],
  ['{"schemaVersion": 1, "entr', ["baseline", ".", "--output", "b.json"], "it is not JSON"],
  ["", [".", "--baseline", "gone.json"], "gone.json cannot be read"],
  ["", [".", "--prune"], "--prune needs a baseline"],
  ["", ["baseline", ".", "--output", "a.pdf"], "would be overwritten"],
  ["", ["baseline", ".", "--output", "no/b.json"], "cannot be written"],
  ['{"schemaVersion": 1, "entries": []}', [".", "--baseline", "b.json", "--output", "b.json"], "overwritten"],
])("exits 2, and leaves %j as it is, for %j", async (content, args, message) => {
  const cwd = scratch({ "a.pdf": LEAK, "b.json": content });
  expect(await runCommand(cwd, args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(cwd), read(cwd, "b.json")]).toEqual([["a.pdf", "b.json"], content]);
});
