// A plugin's format and traits, through every part of a run that must know of them.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, probe, runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { GIT, repository } from "./inputs/git.fixture.ts";
import { openDocument } from "./library/open-document.ts";
import { hasRedis, startQueue } from "./queue/queue.fixture.ts";

const CAPTIONS = new URL("../../../examples/plugins/captions.ts", import.meta.url);
const CUE = "WEBVTT\n\n00:01.000 --> 00:02.000\nGood evening.\n";
const NOTED = `${CUE}\nNOTE The source is Marisol Quintero.\n`;
const FILES = {
  ".redactrc": "plugins: [./captions.ts]",
  "captions.ts": readFileSync(CAPTIONS),
  "docs/clean.VTT": CUE,
  "docs/filing.pdf": CLEAN,
  "docs/no-extension": NOTED.replace("evening", "night"),
  "docs/noted.vtt": NOTED,
  "docs/readme.txt": "Not a document.",
};
const EXPECTED = [
  ["docs/clean.VTT", "captions/webvtt", "clean"],
  ["docs/filing.pdf", "pdf", "clean"],
  ["docs/no-extension", "captions/webvtt", "leak"],
  ["docs/noted.vtt", "captions/webvtt", "leak"],
];
const rowsOf = ({ files }) => files.map(({ path, kind, status }) => [path, kind, status]);

describe("a plugin's format", () => {
  it("is found in a folder, and accepted by a baseline", async () => {
    const cwd = scratch(FILES);
    const report = await runJson(cwd, ["docs"]);
    expect([rowsOf(report), report.leftOut.otherFiles]).toEqual([EXPECTED, 1]);
    await runCommand(cwd, ["baseline", "docs", "--output", "accepted.json"]);
    const accepted = await runJson(cwd, ["docs", "--baseline", "accepted.json"]);
    expect(accepted).toMatchObject({ code: 0, heldBack: { baseline: 2 }, baseline: { stale: [] } });
  });

  it.skipIf(!GIT)("is audited by --changed", async () => {
    const { cwd } = repository(FILES);
    writeFileSync(path.join(cwd, "docs/clean.VTT"), NOTED);
    const report = await runJson(cwd, ["docs", "--changed", "HEAD"]);
    expect(rowsOf(report)).toEqual([["docs/clean.VTT", "captions/webvtt", "leak"]]);
  });

  it("is not overwritten by a report", async () => {
    const cwd = scratch(FILES);
    const { code } = await runCommand(cwd, ["docs", "--output", "docs/noted.vtt"]);
    expect([code, readFileSync(path.join(cwd, "docs/noted.vtt"), "utf8")]).toEqual([2, NOTED]);
  });

  it("gives extract its visible texts", async () => {
    const cwd = scratch(FILES);
    const { code, stdout } = await runCommand(cwd, ["extract", "docs/noted.vtt", "--format", "json"]);
    const cue = "00:01.000 --> 00:02.000\nGood evening.";
    expect([code, JSON.parse(stdout).texts]).toEqual([0, [{ location: "block 2", text: cue }]]);
    const document = await openDocument(Buffer.from(NOTED), { config: path.join(cwd, ".redactrc") });
    expect(await document.text()).toBe(`${cue}\n`);
    const { matches, incomplete } = await document.search("Marisol");
    expect([matches, incomplete]).toEqual([[{ state: "residue", location: "block 3" }], []]);
  });

  it.each([
    ["throws", "(head) => { throw new Error(new TextDecoder().decode(head)); }"],
    ["is async", "async () => { throw new Error(); }"],
  ])("makes files incomplete when its recognize %s", async (_, recognize) => {
    const rest = `formats: [{ name: "memo", extensions: [".memo"], recognize: ${recognize}, open() {} }]`;
    const cwd = scratch({
      ".redactrc": "plugins: [./acme.ts]",
      "acme.ts": probe("", { rest }),
      "docs/a.memo": NOTED,
      "docs/no-extension": NOTED,
    });
    const report = await runJson(cwd, ["docs"]);
    const incomplete = [{ code: "plugin-error", reason: expect.stringContaining("acme/memo") }];
    expect(report).toMatchObject({ code: 3, files: [{ incomplete }, { incomplete }] });
    expect(JSON.stringify(report)).not.toContain("Marisol");
  });
});

describe("kind, code, former and attachment", () => {
  /** A bundle whose old version holds a caption file. Each audit of one adds a dot to `log`. */
  const BUNDLE = `formats: [{
    name: "bundle",
    extensions: [".bundle"],
    recognize: (head) => new TextDecoder().decode(head).startsWith("BUNDLE"),
    open(bytes) {
      fs.appendFileSync("log", ".");
      const inner = bytes.subarray("BUNDLE".length);
      const attachment = { location: "part 1", name: "a.vtt", kind: "document", former: true, read: async () => inner };
      return { attachments: async () => [attachment] };
    },
  }]`;
  const bundles = () =>
    scratch({
      ...FILES,
      ".redactrc": "plugins: [./captions.ts, ./acme.ts]",
      "acme.ts": probe("", { rest: BUNDLE }),
      "docs/old.bundle": `BUNDLE${NOTED}`,
    });
  function expectAllFields(report) {
    expect(rowsOf(report)).toEqual([...EXPECTED, ["docs/old.bundle", "acme/bundle", "leak"]]);
    expect(report.files.at(-1).findings).toMatchObject([
      { code: "editor-note", former: true, attachment: "part 1" },
    ]);
  }

  it("survive the cache", async () => {
    const cwd = bundles();
    expectAllFields(await runJson(cwd, ["docs", "--cache", "cache"]));
    expectAllFields(await runJson(cwd, ["docs", "--cache", "cache"]));
    expect(readFileSync(path.join(cwd, "log"), "utf8")).toBe(".");
  });

  it("survive shards and merge, which also takes reports without them", async () => {
    const cwd = bundles();
    const names = ["1.json", "2.json"];
    for (const [index, name] of names.entries())
      await runCommand(cwd, ["docs", "--shard", `${index + 1}/2`, "--output", name]);
    const merge = async () =>
      JSON.parse((await runCommand(cwd, ["merge", ...names, "--format", "json"])).stdout);
    const merged = await merge();
    expectAllFields(merged);

    const withoutNewKeys = (key, value) =>
      ["kind", "code", "former", "attachment"].includes(key) ? undefined : value;
    for (const file of names.map((name) => path.join(cwd, name)))
      writeFileSync(file, JSON.stringify(JSON.parse(readFileSync(file, "utf8"), withoutNewKeys)));
    expect(await merge()).toEqual(JSON.parse(JSON.stringify(merged), withoutNewKeys));
  });

  it.skipIf(!hasRedis)("survive the queue, which audits a run from another release again", async () => {
    const [cwd, queue] = [bundles(), await startQueue()];
    queue.worker(cwd);
    const first = queue.submit(cwd, ["docs"]);
    expectAllFields(JSON.parse((await first.done).stdout));

    const key = `redact-audit:run:${await first.id()}`;
    const record = JSON.parse(await queue.redis.hget(key, "record"));
    record.offer.identity = { version: "0.0.1", build: "old", plugins: "old", config: "old" };
    await queue.redis.hset(key, "record", JSON.stringify(record));
    const altered = await queue.submit(cwd, ["--resume", await first.id(), "--pages", "1"]).done;
    expect(altered).toMatchObject({ code: 2, stderr: expect.stringContaining("its flags differ") });
    const resumed = await queue.submit(cwd, ["--resume", await first.id()]).done;
    expect(resumed.stderr).toContain("started by a different release");
    expectAllFields(JSON.parse(resumed.stdout));
  });
});

describe("a plugin's detector", () => {
  const WITNESS = `for (const { text, bbox } of await page.search(/neighbor/g))
    context.report({ code: "witness", message: "A witness.", text, bbox });
  for (const { text, bbox } of await page.search(/van/g))
    context.report({ code: "vehicle", message: "A vehicle.", text, bbox });`;
  const withProbe = (meta, config = "") =>
    scratch({
      ".redactrc": `plugins: [./acme.ts]\n${config}`,
      "acme.ts": probe(WITNESS, { meta }),
      "a.pdf": CLEAN,
    });
  const OFF = "detectors: { acme/probe: off }";

  it.each([
    ['concealed: "hidden"', "", "concealed: [masked]"],
    ['concealed: "covered"', OFF, "concealed: [masked]"],
    ["", "", "visible: neighbor"],
  ])("with %j and the config %j makes a match %j", async (meta, config, match) => {
    const cwd = withProbe(meta, config);
    const extracted = await runCommand(cwd, ["extract", "a.pdf"]);
    expect(extracted.stdout).toContain("The witness");
    expect(extracted.stdout.includes("neighbor")).toBe(meta === "");
    expect((await runCommand(cwd, ["search", "neighbor", "a.pdf"])).stdout).toContain(match);
  });

  it("has its findings allowed by code", async () => {
    const cwd = withProbe("", "allow: [{ code: witness, reason: named in open court }]");
    const [file] = (await runJson(cwd, ["a.pdf"])).files;
    expect(file).toMatchObject({ findings: [{ code: "vehicle" }], allowed: 1 });
  });

  it.each([
    ["infoWhenOff: true", ["info", "info"]],
    ["", []],
  ])("with %j, when it is off, gives %j under --verbose", async (meta, severities) => {
    const [file] = (await runJson(withProbe(meta, OFF), ["a.pdf", "--verbose"])).files;
    expect(file.findings.map(({ severity }) => severity)).toEqual(severities);
  });

  it("with needsTerms is named when it is chosen without a list", async () => {
    const { stderr } = await runCommand(withProbe("needsTerms: true"), ["a.pdf", "--detector", "acme/probe"]);
    expect(stderr).toBe("audit: acme/probe has nothing to look for. Give it a list with --terms.\n");
  });
});
