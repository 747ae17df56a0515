import { readFileSync } from "node:fs";
import path from "node:path";
import { filing, LEAK, runCommand, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { buildXlsx } from "../../../../scripts/samples/workbooks/xlsx.js";
import { zipOf } from "../../../backends/src/office/office.fixture.js";

describe("audit extract", () => {
  it("prints the chosen pages, and says that it left text out", async () => {
    const cwd = scratch({ "a.pdf": filing({ pages: 3, leaking: [2] }) });
    expect(await runCommand(cwd, ["extract", "a.pdf", "--pages", "2-end", "--region", "0,0,612,95"])).toEqual(
      {
        code: 0,
        stdout: "The witness, , saw the van.\n\fThe witness, a neighbor, saw the van.\n\f",
        stderr: "audit: Concealed text was left out of 1 page. Add --reveal to include it.\n",
      },
    );
  });

  it("writes JSON, in which revealed words are marked", async () => {
    const cwd = scratch();
    await runCommand(cwd, ["extract", "-", "--reveal", "--output", "a.json"], { input: LEAK });
    const { schemaVersion, pages, incomplete } = JSON.parse(readFileSync(path.join(cwd, "a.json"), "utf8"));
    expect([schemaVersion, incomplete]).toEqual([1, []]);
    const concealed = pages[0].blocks[0].lines[0].words.filter((word) => word.concealed === "box");
    expect(concealed.map(({ text }) => text).join(" ")).toBe(SECRET);
  });

  it("exits 3 with whole JSON for a file that it cannot read", async () => {
    const { code, stdout } = await runCommand(scratch({ "a.pdf": "" }), [
      "extract",
      "a.pdf",
      "--format",
      "json",
    ]);
    expect([code, JSON.parse(stdout)]).toMatchObject([
      3,
      { pages: [], incomplete: [{ reason: expect.stringContaining("empty") }] },
    ]);
  });

  it("takes many files, and goes on past one that it cannot read", async () => {
    const cwd = scratch({ "a.pdf": "", "b.pdf": LEAK, "c.zip": zipOf({ "sealed.pdf": LEAK }) });
    const { code, stdout } = await runCommand(cwd, ["extract", ".", "--format", "json", "--jobs", "1"]);
    const text = "The witness, , saw the van.\nNothing more is said.\n";
    expect([code, JSON.parse(stdout).files]).toMatchObject([
      3,
      [
        { path: "a.pdf", pages: [], incomplete: [{ code: "empty-file" }] },
        { path: "b.pdf", pages: [{ text }], incomplete: [] },
        { path: "c.zip", pages: [], texts: [{ location: "entry 1, page 1", text }], incomplete: [] },
      ],
    ]);
    expect(stdout).not.toMatch(/Quintero|sealed/);
  });

  it("writes tables as CSV in which no cell is a formula", async () => {
    const rows = [
      ["Name", "Sum"],
      ["Ruiz, Ana", "=1+2"],
      ["Okafor", "7"],
    ];
    const draw = (page) =>
      rows.map((row, at) =>
        row.map((text, column) => page.text(text, { x: 72 + 100 * column, y: 100 + 20 * at })),
      );
    const result = await runCommand(scratch({ "a.pdf": buildPdf(draw) }), [
      "extract",
      "a.pdf",
      "--tables",
      "--format",
      "csv",
    ]);
    expect(result).toEqual({ code: 0, stdout: 'Name,Sum\r\n"Ruiz, Ana",\'=1+2\r\nOkafor,7\r\n', stderr: "" });
  });

  it("gives each sheet as a table, with its hidden cells masked", async () => {
    const black = (value) => ({ value, font: "000000", fill: "000000" });
    const rows = [
      ["Claim", "Name", "Paid"],
      ["C-1", black("Ana Ruiz"), 7],
      ["C-2", "Ben Okafor", 8],
      ["C-4", "Di Marsh", black(10)],
    ];
    const cwd = scratch({ "a.xlsx": buildXlsx([{ rows, hiddenRows: [2] }, { rows: [["Total", 34]] }]) });
    const csv = async (...args) =>
      (await runCommand(cwd, ["extract", "a.xlsx", "--format", "csv", ...args])).stdout.split("\r\n");
    expect(await csv()).toEqual([
      "Claim,Name,Paid",
      "C-1,[masked],7",
      "C-4,Di Marsh,[masked]",
      "",
      "Total,34",
      "",
    ]);
    expect(await csv("--reveal")).toEqual([
      "Claim,Name,Paid",
      "C-1,[concealed: Ana Ruiz],7",
      "C-4,Di Marsh,[concealed: 10]",
      "",
      "[concealed: Ana Ruiz],",
      ",[concealed: 10]",
      "",
      "[concealed: C-2],[concealed: Ben Okafor],[concealed: 8]",
      "",
      "Total,34",
      "",
    ]);
  });

  it.each([
    [["a.pdf", "--word-tolerance", "wide"], "--word-tolerance: it must be a number"],
    [["a.pdf", "--pages", "9"], "none of the 1 page"],
    [["a.pdf", "--output", "a.pdf"], "a.pdf"],
    [["*.tif"], "No file matched *.tif."],
  ])("exits 2 for %j", async (args, message) => {
    const result = await runCommand(scratch({ "a.pdf": LEAK, "b.pdf": LEAK }), ["extract", ...args]);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
