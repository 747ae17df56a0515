// A folder of mixed files, from the command line.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { docx, paragraph, run, zipOf } from "../../../backends/src/office/office.fixture.js";

const LETTER = docx(paragraph(run("Staff met "), run("Odalys Brightwater", '<w:highlight w:val="black"/>')));
const TABLE = 'Claim,SSN\n"Cole, Ann",523-41-7789\n';
const tree = {
  "in/order.pdf": buildPdf((page) => page.text("So ordered.")),
  "in/claims.csv": TABLE,
  "in/hearing.mp3": "ID3",
};
const statusesOf = ({ files }) => files.map((file) => `${file.path} ${file.kind} ${file.status}`);

describe("text files", () => {
  it("are passed over in a folder, and named", async () => {
    const cwd = scratch(tree);
    expect((await runJson(cwd, ["in"])).leftOut.files).toEqual(["in/claims.csv", "in/hearing.mp3"]);
    const named = "Skipped 2 files of an unsupported type: in/claims.csv, in/hearing.mp3.";
    expect((await runCommand(cwd, ["in"])).stdout).toContain(
      `${named}\nTo check text and CSV files too, name them`,
    );
    expect((await runCommand(cwd, ["search", "Cole", "in"])).stderr).toContain(named);
  });

  it.each([[["in/claims.csv"]], [["in/*.{csv,txt}"]], [["in", "--preset", "strict"]]])(
    "are audited with %j",
    async (args) => {
      expect(statusesOf(await runJson(scratch(tree), args))).toContain("in/claims.csv text leak");
    },
  );

  it("are not overwritten by a report when they are audited", async () => {
    const cwd = scratch(tree);
    expect((await runCommand(cwd, ["in", "--preset", "strict", "--output", "in/claims.csv"])).code).toBe(2);
    expect(readFileSync(path.join(cwd, "in/claims.csv"), "utf8")).toBe(TABLE);
  });

  it("get advice that needs no redaction tool", async () => {
    const { stdout } = await runCommand(scratch(tree), ["in/claims.csv"]);
    expect(stdout).toContain("What to do: Redact or delete it, or keep only");
  });

  it("do not include a text that is named as a PDF", async () => {
    const { files } = await runJson(scratch({ "a.pdf": "Not found" }), ["a.pdf"]);
    expect(files[0].incomplete.map(({ code }) => code)).toEqual(["unknown-format"]);
  });
});

describe("a Word file", () => {
  it("is audited in an archive in an archive, masked and with no advice to run fix", async () => {
    const cwd = scratch({
      "a.zip": zipOf({ "b.zip": zipOf({ "readme.txt": "Hello", "letter.docx": LETTER }) }),
    });
    const { code, stdout } = await runCommand(cwd, ["a.zip"]);
    expect([code, /Brightwater|audit fix/.test(stdout)]).toEqual([1, false]);
    expect(stdout).toContain("entry 1, entry 2, paragraph 1");
    // The finding itself says how to remove it.
    expect(stdout).not.toContain("What to do");
  });

  it("is refused by fix, with Word's advice, and never copied", async () => {
    const cwd = scratch({ "letter.docx": LETTER });
    const { code, stdout, stderr } = await runCommand(cwd, ["fix", "letter.docx", "--output", "out.docx"]);
    expect([code === 0, existsSync(path.join(cwd, "out.docx"))]).toEqual([false, false]);
    expect(stdout + stderr).toContain("In Word, delete what the audit found");
  });
});
