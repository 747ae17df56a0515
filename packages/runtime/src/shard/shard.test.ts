import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { reporter } from "@redact-audit/reporters/json";
import { CLEAN, LEAK, runCommand, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { loadSetup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import { auditResults } from "../run/audit-results.ts";
import { unreadResult } from "../run/file-result.ts";
import { tally } from "../run/tally.ts";
import { mergeReports } from "./merge.ts";
import { readReport } from "./saved-report.ts";
import { ShardInputs } from "./shard.ts";

const NAMES = Array.from(
  { length: 60 },
  (_, number) => `case-${number}/${number % 2 ? "document" : number}.pdf`,
);
const corpus = () => scratch(Object.fromEntries(NAMES.map((name, size) => [name, "x".repeat(size)])));

/** Writes the report of one shard, in which no file is really audited, and gives its path. */
async function shardReport(names, index, count, choices) {
  const setup = await loadSetup({ config: false, ...choices });
  const inputs = new ShardInputs(
    findInputs(names, setup),
    { index, count },
    (await setup.corpusOf()).settings,
  );
  const problem = { code: "read-failed", reason: "Not read." };
  const runner = { window: 1, audit: async (input) => unreadResult(input.path, problem) };
  const writer = reporter.stream();
  let text = writer.start();
  const totals = await tally(auditResults({ setup, inputs, runner }), (file) => {
    text += writer.file(file);
  });
  return path.join(scratch({ "report.json": text + writer.end(totals) }), "report.json");
}

const merged = (...reports) => [...mergeReports(reports.map(readReport)).files].map((file) => file.path);

it("splits a corpus the same way wherever it is stored and however it is listed", async () => {
  const [here, there] = [corpus(), corpus()];
  const listed = NAMES.map((name) => path.join(there, name)).reverse();
  const namesIn = (report, folder) =>
    [...readReport(report).files()].map((file) => path.relative(folder, file.path)).sort();
  const all = [];
  for (const index of [1, 2, 3]) {
    const names = namesIn(await shardReport([here], index, 3), here);
    expect(namesIn(await shardReport(listed, index, 3), there)).toEqual(names);
    expect(names.length).toBeGreaterThan(10);
    all.push(...names);
  }
  expect(all.sort()).toEqual(NAMES.toSorted());
});

describe("merging", () => {
  it("counts a copy of a report once, whatever its layout, and names each missing shard", async () => {
    const report = await shardReport([corpus()], 2, 3);
    const relaid = Buffer.from(
      `\ufeff${JSON.stringify(JSON.parse(readFileSync(report, "utf8")), null, 2)}`,
      "utf16le",
    );
    const own = [...readReport(report).files()].map((file) => file.path);
    expect(merged(path.join(scratch({ copy: relaid }), "copy"), report)).toEqual([
      ...own,
      "shard 1/3",
      "shard 3/3",
    ]);
  });

  it("refuses shards that are not from the same run", async () => {
    const folder = corpus();
    const first = await shardReport([folder], 1, 2);
    for (const [other, words] of [
      [await shardReport([folder], 2, 3), "a run of 2 shards, and the other from a run of 3"],
      [await shardReport([folder], 2, 2, { detectors: ["pii"] }), "detectors"],
      [await shardReport([corpus()], 1, 2), "both are shard 1/2"],
      [await shardReport([folder, scratch({ "new.pdf": "" })], 2, 2), "different files (60 and 61"],
    ])
      expect(() => merged(first, other)).toThrow(words);
  });

  it("refuses what is not a complete report, and quotes none of it", async () => {
    const text = readFileSync(await shardReport([corpus()], 1, 1), "utf8");
    const folder = scratch({
      empty: "",
      cut: text.slice(0, text.indexOf('"skipped"')),
      lessOne: text.replace(/ {4}\{.*\n/, ""),
      whitewashed: text.replace('"status":"incomplete"', '"status":"clean"'),
      other: JSON.stringify({ 1: [{ text: SECRET }] }),
      document: LEAK,
      newer: '{ "schemaVersion": 2 }',
    });
    for (const name of ["empty", "cut", "lessOne", "whitewashed", "other", "document"])
      expect(() => readReport(path.join(folder, name))).toThrow(
        /is not a complete --format json report: [\w ,.]+$/,
      );
    expect(() => readReport(path.join(folder, "newer"))).toThrow("has schemaVersion 2");
    expect(() => readReport(path.join(folder, "none"))).toThrow("no such file");
  });
});

it("merges shards into the same report as a single run, and is incomplete without one", async () => {
  const cwd = scratch({
    "docs/a.pdf": buildPdf((page) => page.box(page.text("The witness, XXXXXXXX, saw it.").find("XXXXXXXX"))),
    "docs/b.pdf": LEAK,
    "docs/c.pdf": "",
    "docs/d.txt": "",
    "reports/.keep": "",
  });
  const whole = await runCommand(cwd, ["docs", "--format", "json"]);
  const parts = [];
  for (const index of [1, 2, 3, 4]) {
    const { code, stdout } = await runCommand(cwd, [
      "docs",
      "--shard",
      `${index}/4`,
      "--format",
      "json",
      "--reveal",
      "--verbose",
    ]);
    parts.push({ name: `reports/${index}.json`, code, files: JSON.parse(stdout).files.length });
    writeFileSync(path.join(cwd, parts.at(-1).name), stdout);
  }
  expect(await runCommand(cwd, ["merge", "reports", "--format", "json"])).toEqual(whole);
  const { stdout } = await runCommand(cwd, ["merge", "reports/*.json", "--reveal", "--verbose"]);
  expect(stdout).toMatch(new RegExp(`error.*${SECRET}.*info.*XXXXXXXX`, "s"));

  const empty = parts.find(({ files }) => files === 0);
  expect(empty.code).toBe(0);
  const alone = await runCommand(cwd, ["merge", empty.name]);
  expect(alone).toMatchObject({ code: 3, stdout: expect.stringContaining("missing 3 files") });
  expect((await runCommand(cwd, ["merge", "reports", "--output", empty.name])).code).toBe(2);
});

it.each([
  [["--shard", "0/2"], "from 1"],
  [["--shard", "3/2"], "from 1"],
  [["--shard", "1/2", "--prune"], "--prune"],
  [["--resume", "0123"], "needs --queue"],
])("refuses %j", async (args, words) => {
  await expect(runJson(scratch({ "a.pdf": CLEAN }), [".", ...args])).rejects.toThrow(
    new RegExp(`exit 2.*${words}`),
  );
});
