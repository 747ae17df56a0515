import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildPdf } from "redact-audit/testing";
import { describe, expect, test } from "vitest";
import { attach, objectsOf } from "../../packages/fix/src/fix.fixture.ts";
import { runCommand, scratch } from "../../packages/testing/src/command.fixture.ts";

const PLUGIN = readFileSync(fileURLToPath(new URL("captions.ts", import.meta.url)), "utf8");
const NOTE = "NOTE The caller is Ada Okafor.";
const cue = (text) => `00:01.000 --> 00:04.000\n${text}\n`;
const CLEAN = `WEBVTT\n\n${cue("A caller reported the fire.")}`;
const LEAK = `WEBVTT\n\n${NOTE}\n\n${cue("A caller reported the fire.")}`;
const CONFIG = "plugins: [./captions.ts]\ndetectors: { captions/editor-note: error }";

/** A folder with the plugin and these files. `remove` replaces the format's own. */
function project(files, remove) {
  const plugin = remove
    ? PLUGIN.replace("formats: [webvtt]", `formats: [{ ...webvtt, remove: ${remove} }]`)
    : PLUGIN;
  const cwd = scratch({ "captions.ts": plugin, ".redactrc": CONFIG, ...files });
  const run = async (...args) => {
    const { code, stdout, stderr } = await runCommand(cwd, args);
    expect(stdout + stderr).not.toContain("Okafor");
    return { code, stdout };
  };
  const json = async (...args) => {
    const { code, stdout } = await run(...args, "--format", "json");
    return { code, ...JSON.parse(stdout) };
  };
  const read = (name) => (existsSync(path.join(cwd, name)) ? readFileSync(path.join(cwd, name)) : undefined);
  return { run, json, read };
}

const pdfWith = (captions, draw) => buildPdf((page, pdf) => [draw?.(page), attach(pdf, "a.vtt", captions)]);
const attachedTo = (pdf) =>
  objectsOf(pdf)
    .map(({ stream }) => String(stream))
    .filter((text) => text.startsWith("WEBVTT"));

test("an audit of a folder finds the note, and passes the same captions without it", async () => {
  const { code, files } = await project({ "in/a.vtt": LEAK, "in/b.vtt": CLEAN }).json("in");
  expect(code).toBe(1);
  expect(files).toMatchObject([
    {
      kind: "captions/webvtt",
      status: "leak",
      findings: [{ detector: "captions/editor-note", location: "block 2" }],
    },
    { kind: "captions/webvtt", status: "clean", findings: [] },
  ]);
});

test("search finds a name in the note, and masks it", async () => {
  const { stdout } = await project({ "in/a.vtt": LEAK, "in/b.vtt": CLEAN }).run("search", "Okafor", "in");
  expect(stdout).toMatch(/^in.a\.vtt: block 2: .*\[masked\]\n$/);
});

describe("fix", () => {
  test("removes the note and an identifier, and copies a clean file unchanged", async () => {
    const { json, run, read } = project({
      "in/a.vtt": `${LEAK}\n${cue("SSN 536-90-4399")}`,
      "in/b.vtt": CLEAN,
    });
    const { code, files } = await json("fix", "in", "--output", "out");
    expect([code, ...files.map(({ status }) => status)]).toEqual([0, "mended", "mended"]);
    expect(String(read("out/a.vtt"))).toBe(`${CLEAN.trimEnd()}\n\n${cue("SSN [REDACTED]")}`);
    expect(String(read("out/b.vtt"))).toBe(CLEAN);
    expect((await run("out")).code).toBe(0);
  });

  test("fixes captions that are attached to a PDF", async () => {
    const { run, read } = project({ "a.pdf": pdfWith(LEAK) });
    expect((await run("fix", "a.pdf", "--output", "b.pdf")).code).toBe(0);
    expect(attachedTo(read("b.pdf"))).toEqual([CLEAN]);
  });

  test("deletes attached captions that show a name removed from the page, and keeps others", async () => {
    const cover = (page) => page.box(page.text("The witness, Ada Okafor, left.").find("Ada Okafor"));
    const naming = `WEBVTT\n\n${cue("Ada Okafor reported the fire.")}`;
    const { run, read } = project({ "in/a.pdf": pdfWith(naming, cover), "in/b.pdf": pdfWith(CLEAN, cover) });
    expect((await run("fix", "in", "--output", "out")).code).toBe(0);
    expect([attachedTo(read("out/a.pdf")), attachedTo(read("out/b.pdf"))]).toEqual([[], [CLEAN]]);
  });

  const replacing = (text) =>
    `(bytes) => Buffer.from(decode(bytes).replace("NOTE", ${JSON.stringify(text)}))`;

  test.each([
    ["changes nothing", "(bytes) => bytes", 1, "unproved", "finding-remains"],
    ["only hides the note from the detector", replacing("STYLE NOTE"), 1, "unproved", "leftover-text"],
    ["turns the note into a caption", replacing(cue("NOTE").trimEnd()), 1, "unproved", "leftover-text"],
    ["returns another format", "() => new Uint8Array()", 3, "incomplete", "plugin-error"],
    ["throws", "(_, [{ text }]) => { throw new Error(text); }", 3, "incomplete", "internal-error"],
    ["is missing", "undefined", 2, "refused", "format-not-fixable"],
  ])("writes no copy if `remove` %s", async (_, remove, exitCode, status, problem) => {
    const { json, read } = project({ "in/a.vtt": LEAK, "in/b.pdf": pdfWith(LEAK) }, remove);
    const { code, files } = await json("fix", "in", "--output", "out");
    expect(code).toBe(exitCode);
    expect(files.map((file) => [file.status, file.problems[0].code])).toEqual(
      Array(2).fill([status, problem]),
    );
    expect([read("out/a.vtt"), read("out/b.pdf")]).toEqual([undefined, undefined]);
  });

  test("does not copy even a clean file if its format has no `remove`", async () => {
    const { run, read } = project({ "a.vtt": CLEAN }, "undefined");
    const { code, stdout } = await run("fix", "a.vtt", "--output", "b.vtt");
    expect([code, read("b.vtt")]).toEqual([2, undefined]);
    expect(stdout).toContain("Files in the format captions/webvtt can be audited but not fixed.");
  });
});
