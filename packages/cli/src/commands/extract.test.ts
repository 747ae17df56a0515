import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { filing, LEAK, runCommand, SECRET, scratch } from "../command.fixture.ts";

describe("audit extract", () => {
  it("prints the chosen pages, and says that it left text out", async () => {
    const cwd = scratch({ "a.pdf": filing({ pages: 3, leaking: [2] }) });
    expect(await runCommand(cwd, ["extract", "a.pdf", "--pages", "2-end", "--region", "0,0,612,95"])).toEqual(
      {
        code: 0,
        stdout: "The witness, , saw the van.\n\fThe witness, a neighbour, saw the van.\n\f",
        stderr: "audit: Concealed text was left out of 1 page. --reveal puts it in.\n",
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

  it.each([
    [["a.pdf", "--word-tolerance", "wide"], "--word-tolerance: it must be a number"],
    [["a.pdf", "--pages", "9"], "none of the 1 page"],
    [["a.pdf", "--output", "a.pdf"], "a.pdf"],
    [["."], "holds several documents"],
  ])("exits 2 for %j", async (args, message) => {
    const result = await runCommand(scratch({ "a.pdf": LEAK, "b.pdf": LEAK }), ["extract", ...args]);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
