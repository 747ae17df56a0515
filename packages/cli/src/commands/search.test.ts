import { describe, expect, it } from "vitest";
import { CLEAN, filing, LEAK, runCommand, scratch } from "../command.fixture.ts";

describe("audit search", () => {
  const corpus = () =>
    scratch({ "a.pdf": LEAK, "b.pdf": CLEAN, "c.pdf": filing({ line: "Quintero spoke." }) });

  it("gives each match's place and state, and masks what is concealed", async () => {
    const { code, stdout } = await runCommand(corpus(), ["search", "-iw", "quint\\w+", ".", "--jobs", "2"]);
    expect([code, stdout.replace(/\[[\d., ]+\]/g, "BOX")]).toEqual([
      0,
      "a.pdf: page 1 BOX: concealed: [masked]\nc.pdf: page 1 BOX: visible: Quintero\n",
    ]);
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
