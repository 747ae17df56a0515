import { CLEAN, filing, LEAK, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";

describe("audit search", () => {
  const corpus = () =>
    scratch({ "a.pdf": LEAK, "b.pdf": CLEAN, "c.pdf": filing({ line: "Quintero spoke." }) });

  it("gives each match's place and state, and masks what is concealed", async () => {
    const { code, stdout } = await runCommand(corpus(), [
      "search",
      "-iw",
      "quint\\w+",
      ".",
      "--jobs",
      "2",
      "-C",
      "0",
    ]);
    expect([code, stdout.replace(/\[[\d., ]+\]/g, "BOX")]).toEqual([
      0,
      "a.pdf: page 1 BOX: concealed: [masked]\nc.pdf: page 1 BOX: visible: Quintero\n",
    ]);
  });

  it("finds a list of terms as whole words, and writes CSV", async () => {
    const cwd = scratch({ "a.pdf": LEAK, "names.txt": "marisol quintero\n\nwit\nVAN\n" });
    const args = ["search", "--terms", "names.txt", "a.pdf", "--format", "csv", "-C", "3"];
    const rows = parse((await runCommand(cwd, args)).stdout, { columns: true });
    expect(rows).toMatchObject([
      { state: "concealed", before: "The witness,", text: "[masked]", term: "names.txt, line 1" },
      { state: "visible", before: "[masked], saw the", text: "van", term: "names.txt, line 4" },
    ]);
  });

  it("says in one line what --no-ocr skipped", async () => {
    const pixels = {
      width: 600,
      height: 800,
      channels: 1,
      data: Uint8Array.from({ length: 480_000 }, (_, at) => (at % 7 ? 255 : 0)),
    };
    const scan = buildPdf((page, pdf) =>
      [page, pdf.addPage()].map((each) => each.image(pixels, [0, 0, 612, 792])),
    );
    expect(await runCommand(scratch({ "a.pdf": scan }), ["search", "van", "a.pdf", "--no-ocr"])).toEqual({
      code: 2,
      stdout: "",
      stderr:
        "audit: OCR is off, so the search skipped 2 pages in 1 file that may show words not stored as text.\n",
    });
  });

  it("exits 1 when all was searched and nothing matches", async () => {
    expect(await runCommand(corpus(), ["search", "quintero", "."])).toEqual({
      code: 1,
      stdout: "",
      stderr: "",
    });
  });

  it("exits 2 when a file cannot be read, and keeps the other files' matches", async () => {
    const cwd = scratch({ "a.pdf": "", "b.pdf": LEAK });
    const { code, stdout, stderr } = await runCommand(cwd, [
      "search",
      "Quintero",
      ".",
      "--reveal",
      "--format",
      "json",
    ]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("a.pdf: The file is empty.")]);
    expect(JSON.parse(stdout)).toMatchObject({
      schemaVersion: 1,
      files: [{ matches: [] }, { matches: [{ state: "concealed", text: "Quintero" }], incomplete: [] }],
      summary: { files: 2, matches: 1, incomplete: 1 },
    });
  });

  it("stops a pattern that never finishes at the limit", async () => {
    const cwd = scratch({
      ".redactrc": "limits: { fileSeconds: 2 }",
      "a.pdf": filing({ line: "a".repeat(60) }),
    });
    const result = await runCommand(cwd, ["search", "(a+)+b", "a.pdf"]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("fileSeconds") });
  });
});
