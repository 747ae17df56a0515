import { renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, filing, LEAK, runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";

it("leaves it to the merge of all shards to say that a baseline's document is gone", async () => {
  const cwd = scratch({ "in/a.pdf": LEAK, "in/gone.pdf": filing({ pages: 2, leaking: [2] }) });
  await runCommand(cwd, ["baseline", "in", "--output", "accepted.json"]);
  renameSync(path.join(cwd, "in/a.pdf"), path.join(cwd, "in/moved.pdf"));
  writeFileSync(path.join(cwd, "in/a.pdf"), CLEAN);
  rmSync(path.join(cwd, "in/gone.pdf"));

  const accepted = ["--baseline", "accepted.json"];
  const staleIn = async (...reports) => {
    const { stdout } = await runCommand(cwd, ["merge", ...reports, ...accepted, "--format", "json"]);
    return JSON.parse(stdout).baseline.stale.map((entry) => entry.path);
  };
  for (const index of [1, 2]) {
    const { code, stderr, ...report } = await runJson(cwd, ["in", "--shard", `${index}/2`, ...accepted]);
    expect([code, report.baseline.stale]).toEqual([0, []]);
    writeFileSync(path.join(cwd, `${index}.json`), JSON.stringify(report));
  }
  expect(await staleIn("1.json", "2.json")).toEqual(["in/gone.pdf"]);
  // The job that merges may have the reports and no documents.
  rmSync(path.join(cwd, "in"), { recursive: true });
  expect([await staleIn("1.json"), await staleIn("2.json")]).toEqual([[], []]);
});
