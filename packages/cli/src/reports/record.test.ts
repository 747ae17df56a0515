import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { CLEAN, LEAK, runCommand, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { lockedPdf } from "@redact-audit/testing/conformance/locked-pdf";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";

const SSN = "460-78-2211";
const RELEASE = buildPdf((page) => {
  page.text(`SSN: ${SSN}`);
  page.box([160, 188, 260, 204]);
  page.text("(b)(6)", { x: 170, y: 200, color: [255, 255, 255] });
  page.box([160, 288, 260, 304]);
});
const FILES = {
  "in/clean.pdf": CLEAN,
  "in/leak.pdf": LEAK,
  "in/release.pdf": RELEASE,
  "in/torn.pdf": "%PDF-1.7",
  ".redactrc": `extends: foia\nallow: [{ text: "${SSN}", reason: "${SSN} is the <b>sample</b> on the form" }]`,
};
const rowsOf = (log) => log.trim().split("\r\n");
const wordsOf = (page) => page.replace(/<style>.*<\/style>|<[^>]*>/gs, " ").replace(/\s+/g, " ");
const withoutDate = (page) => page.replace(/\d{4}-\d\d-\d\d \d\d:\d\d UTC/, "DATE");

async function record(folder, ...args) {
  const outputs = ["--format", "log", "--output", "log.csv", "--format", "certificate", "--output", "c.html"];
  await runCommand(folder, [...args, ...outputs]);
  const [log, certificate] = ["log.csv", "c.html"].map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  return { log, certificate: withoutDate(certificate) };
}

test("the log and the certificate record a run, and are the same from the cache and from shards", async () => {
  const folder = scratch(FILES);
  const first = await record(folder, "in", "--cache", "cache");
  expect(rowsOf(first.log)).toEqual([
    "file,page,place,exemption,holds,note,verdict,schemaVersion",
    expect.stringMatching(
      /^in\/leak.pdf,1,"x \d+ to \d+, y \d+ to \d+",,no,Text is still .*,Do not release,1$/,
    ),
    'in/release.pdf,1,"x 160 to 260, y 188 to 204",(b)(6),yes,,Needs review,1',
    'in/release.pdf,1,"x 160 to 260, y 288 to 304",,yes,No exemption is cited on or beside this redaction.,Needs review,1',
    expect.stringMatching(
      /^in\/torn.pdf,,,,unknown,"?Could not check all of the file: .*,Not fully checked,1$/,
    ),
  ]);
  const words = wordsOf(first.certificate);
  for (const phrase of [
    "audit Do not release Content",
    "Date DATE",
    "Settings Public records (FOIA) Checks Text under hatching or scribble; Text under a box;",
    `in/release.pdf 1 2 Needs review ${createHash("sha256").update(RELEASE).digest("hex")} 1 warning, 1 accepted`,
    "in/leak.pdf 1 1 (1 failed) Do not release",
    "What was not checked in/torn.pdf : Could not check",
    "(Personal identifier, error) [masked] is the &#60;b&#62;sample",
  ])
    expect(words).toContain(phrase);

  expect(await record(folder, "in", "--cache", "cache")).toEqual(first);
  for (const part of [1, 2])
    await runCommand(folder, ["in", "--shard", `${part}/2`, "--output", `${part}.json`]);
  expect(await record(folder, "merge", "1.json", "2.json", "--no-config")).toEqual(first);
  const revealed = await record(folder, "in", "--reveal");
  expect(revealed).toEqual(first);
  expect(JSON.stringify(revealed)).not.toMatch(new RegExp(`${SECRET}|${SSN}`));
}, 60_000);

test("a failed redaction that a baseline accepts still does not hold, and the certificate gives the reason", async () => {
  const folder = scratch({ "leak.pdf": LEAK });
  await runCommand(folder, ["baseline", "leak.pdf", "--baseline", "b.json", "--reason", "Already public"]);
  const { log, certificate } = await record(folder, "leak.pdf", "--baseline", "b.json");
  expect(rowsOf(log)[1]).toMatch(/,no,"An error was found here, and was accepted.",No leak found,1$/);
  expect(wordsOf(certificate)).toMatch(
    /Not counted: 1 accepted finding.*leak.pdf , page 1 Text .* Already public/,
  );
});

test("no redaction is said to hold when nothing looked under it", async () => {
  const { log, certificate } = await record(
    scratch({ "leak.pdf": LEAK }),
    "leak.pdf",
    "--detector",
    "barcode",
  );
  expect(rowsOf(log)[1]).toMatch(/,unknown,"Not checked by cross-hatch, solid-box/);
  expect(wordsOf(certificate)).toContain(
    "What was not checked Skipped Text under hatching or scribble, Text under a box,",
  );
});

test("the certificate has no flag and no detector's id", async () => {
  const folder = scratch({ "locked.pdf": lockedPdf("Nothing much", "hunter2", "owner") });
  const words = wordsOf((await record(folder, "locked.pdf", "--ocr")).certificate);
  expect(words).toContain("Scans Also searched, with text recognition (OCR)");
  expect(words).toContain("Could not check all of the file: The file is locked.");
  expect(words).not.toMatch(/--\w|solid-box|\bpii\b|backend/);
});

test("only foia asks for exemptions, and a run without it keeps their baseline entries", async () => {
  const folder = scratch({ "a.pdf": RELEASE });
  await runCommand(folder, [
    "baseline",
    "a.pdf",
    "--preset",
    "foia",
    "--baseline",
    "b.json",
    "--reason",
    "Known",
  ]);
  const { files, skipped, baseline } = await runJson(folder, ["a.pdf", "--baseline", "b.json"]);
  expect(files[0].accepted.map(({ detector }) => detector)).toEqual(["pii"]);
  expect(readFileSync(`${folder}/b.json`, "utf8")).toContain("missing-exemption");
  expect([skipped, baseline.stale]).toEqual([[], []]);
});
