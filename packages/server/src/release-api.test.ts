import { audit } from "@redact-audit/runtime/library/audit";
import { CLEAN, filing, LEAK, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, test } from "vitest";
import { answerOf, post, redacted, sharedServer } from "./server.fixture.ts";

const url = await sharedServer();
const call = (route, fields, init) => post(`${url}/api/v1/${route}`, fields, init);
const findingsOf = async (fields) => (await answerOf(call("audit", fields))).files[0].findings;
const copyOf = async (fields) => new Uint8Array(await (await call("fix", fields)).arrayBuffer());

const TWO_LEAKS = filing({ pages: 2, leaking: [1, 2] });
const TWO_SECRETS = filing({ leaking: [1], line: "Her Social Security number is 536-90-4399." });

describe("a client's choices", () => {
  test("a preset applies to its request alone", async () => {
    const file = filing({ line: "Date of birth: 04/17/1982" });
    expect(await findingsOf({ file, preset: "us-court" })).toMatchObject([{ detector: "pii" }]);
    expect(await findingsOf({ file })).toEqual([]);
  });

  test("a preset is a name, and never a path", async () => {
    expect(await answerOf(call("audit", { file: CLEAN, preset: "./package.json" }))).toMatchObject({
      status: 400,
      msg: expect.stringMatching(/^preset: Choose one of recommended, /),
    });
  });

  test("terms are found, masked and fixed", async () => {
    const fields = { file: filing({ line: "Ask Ivo Quill about it." }), terms: "Ada Marsh\r\nIvo Quill" };
    const findings = await findingsOf(fields);
    expect(findings).toMatchObject([{ detector: "known-terms", severity: "error" }]);
    expect(JSON.stringify(findings)).not.toContain("Quill");
    expect(await findingsOf({ ...fields, file: await copyOf(fields) })).not.toContainEqual(
      expect.objectContaining({ severity: "error" }),
    );
    expect(await findingsOf({ file: fields.file })).toEqual([]);
  });

  test.each([0, 1])("an accepted finding is held back, and fix leaves it and no other (%i)", async (kept) => {
    const findings = await findingsOf({ file: TWO_SECRETS });
    const fields = {
      file: TWO_SECRETS,
      accepted: JSON.stringify({ [findings[kept].fingerprint]: "Public" }),
    };
    expect(await answerOf(call("audit", fields))).toMatchObject({
      files: [{ findings: [findings[1 - kept]] }],
      heldBack: { baseline: 1 },
    });
    const { files } = await audit(await copyOf(fields), { config: false });
    expect(files[0].findings.filter(({ severity }) => severity === "error")).toMatchObject([
      { detector: findings[kept].detector },
    ]);
  });

  test("path names the file in the result", async () => {
    expect((await answerOf(call("audit", { file: CLEAN, path: "box/a.pdf" }))).files[0].path).toBe(
      "box/a.pdf",
    );
  });

  test("with progress, the report is the last line", async () => {
    const lines = (await (await call("audit", { file: LEAK, progress: true })).text()).trim().split("\n");
    expect(JSON.parse(lines.at(-1))).toEqual(await (await call("audit", { file: LEAK })).json());
  });
});

describe("combine", () => {
  async function resultsOf(files, fields = {}) {
    const replies = Object.entries(files).map(async ([name, file]) =>
      (await call("audit", { file, ...fields }, { name })).text(),
    );
    return Buffer.from((await Promise.all(replies)).join(""));
  }

  test("makes one masked report, with pictures of the files that it is given", async () => {
    const file = await resultsOf({ "a.pdf": LEAK, "b.pdf": CLEAN }, { reveal: true });
    const { summary } = await answerOf(call("combine", { file, format: "json" }));
    expect(summary).toMatchObject({ files: 2, leak: 1, clean: 1 });
    const { upload } = await answerOf(call("uploads", { file: LEAK }));
    const report = await (await call("combine", { file, sources: JSON.stringify([{ upload }]) })).text();
    expect(report).toContain("data:image/png");
    expect(report).toContain("b.pdf");
    expect(report).not.toContain(SECRET);
    expect(await (await call("combine", { file })).text()).not.toContain("data:image/png");
  });

  test("writes the log and the certificate, with the audits' preset and the client's reasons", async () => {
    const file = await resultsOf({ "a.pdf": LEAK }, { preset: "us-court" });
    const [{ fingerprint }] = JSON.parse(file).files[0].findings;
    const accepted = JSON.stringify({ [fingerprint]: "Already public" });
    const certificate = await (await call("combine", { file, format: "certificate", accepted })).text();
    expect(certificate).toMatch(/<dd>US court filing<.*<td>Already public</s);
    const log = await (await call("combine", { file, format: "log" })).text();
    expect(log).toMatch(/^file,page,.*\r\na\.pdf,1,".*",,no,/);
    expect(await (await call("report", { file: LEAK, format: "log" }, { name: "a.pdf" })).text()).toBe(log);
  });

  test("writes a baseline that the command reads", async () => {
    const file = await resultsOf({ "a.pdf": TWO_LEAKS });
    const [{ fingerprint }] = JSON.parse(file).files[0].findings;
    const accepted = JSON.stringify({ [fingerprint]: "Already public" });
    const baseline = await (await call("combine", { file, format: "baseline", accepted })).text();
    expect(JSON.parse(baseline).entries).toMatchObject([
      { path: "a.pdf", page: 1, reason: "Already public" },
    ]);
    const folder = scratch({ "a.pdf": TWO_LEAKS, "baseline.json": baseline });
    const { files } = await runJson(folder, ["a.pdf", "--baseline", "baseline.json"]);
    expect(files[0]).toMatchObject({ findings: [{ page: 2 }], baselined: 1 });
  });

  test.each([LEAK, Buffer.from("{}"), Buffer.from(" ")])(
    "rejects what is not a result (%#)",
    async (file) => {
      expect(await answerOf(call("combine", { file }))).toMatchObject({ status: 400, error: true });
    },
  );
});

test("words gives boxes and no text", async () => {
  const reply = await (await call("words", { file: LEAK, find: "THE  van" })).text();
  const { lines, matches } = JSON.parse(reply);
  expect(lines.map(({ length }) => length)).toEqual([7, 4]);
  expect(matches).toEqual([[lines[0][5][0], lines[0][5][1], expect.any(Number), lines[0][6][3]]]);
  expect(reply).not.toMatch(/Quintero|witness/);
});

test("widths says when a candidate fits only in capitals", async () => {
  const { gaps } = await answerOf(
    call("widths", { file: redacted("ADA MARSH"), candidates: "ADA MARSH\nAda Marsh" }),
  );
  expect(gaps[0].candidates).toMatchObject([
    { fits: true, capitals: false },
    { fits: true, capitals: true },
  ]);
  expect(gaps[0].candidates[1].typedWidth).toBeLessThan(gaps[0].width - 5);
});

describe("fix with marks", () => {
  const file = filing({ line: "Ask Ivo Quill about it." });
  const marksOf = (...marks) => JSON.stringify({ schemaVersion: 1, marks });
  const matchesIn = async (bytes, find) => (await answerOf(call("words", { file: bytes, find }))).matches;

  test("redacts each region, under its own label or else the request's", async () => {
    const [[first], [last]] = [await matchesIn(file, "Ivo"), await matchesIn(file, "Quill")];
    const marks = marksOf({ page: 1, bbox: first, label: "(b)(6)" }, { page: 1, bbox: last });
    const copy = await copyOf({ file, marks, label: "(b)(5)" });
    const { redactionLog } = (await audit(copy, { config: false })).files[0];
    expect(redactionLog.map(({ label }) => label)).toEqual(["(b)(6)", "(b)(5)"]);
    const counts = [];
    for (const word of ["Ask", "Ivo", "Quill", "about"]) counts.push((await matchesIn(copy, word)).length);
    expect(counts).toEqual([1, 0, 0, 1]);
  });

  test.each([
    [{ marks: "Ivo Quill" }, 400, /^(?!.*Ivo).*not valid JSON/],
    [{ marks: marksOf({ page: 2, bbox: [1, 1, 9, 9] }) }, 422, /Mark 1 is on page 2/],
    [{ label: "非公開" }, 400, /^label: /],
  ])("gives no copy for a wrong mark or label (%#)", async (fields, status, words) => {
    expect(await answerOf(call("fix", { file, ...fields }))).toMatchObject({
      status,
      msg: expect.stringMatching(words),
    });
  });
});
