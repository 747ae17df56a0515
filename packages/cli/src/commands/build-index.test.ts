import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import {
  CLEAN,
  filing,
  LEAK,
  probe,
  runCommand,
  scratch,
  startAudit,
} from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { zipOf } from "../../../backends/src/office/office.fixture.js";

const FILES = {
  "docs/a.pdf": LEAK,
  "docs/b.pdf": filing({ pages: 2, line: "Ms. Quin-tero spoke of the van." }),
  "docs/c.zip": zipOf({ "van.pdf": LEAK, "note.txt": "The van was blue." }),
};
const index = (cwd, ...args) => runCommand(cwd, ["index", "--index", "i.db", "--jobs", "1", ...args]);
const search = (cwd, ...args) => runCommand(cwd, ["search", "--index", "i.db", ...args]);
const bytesOf = (cwd) => readFileSync(path.join(cwd, "i.db"), "latin1");

describe("audit index", () => {
  it("gives the same matches as the files, and masks them in the same way", async () => {
    const cwd = scratch(FILES);
    expect(await index(cwd, "docs", "--reveal")).toMatchObject({ code: 0, stderr: "" });
    for (const [query, matches] of [
      [["-i", "QUINTERO, saw|van"], 10],
      [["\\bMari\\w+", "--reveal", "--pages", "1"], 2],
    ]) {
      const args = [...query, "--format", "json"];
      const direct = await runCommand(cwd, ["search", ...args, "docs", "--jobs", "1"]);
      expect(JSON.parse(direct.stdout).summary).toEqual({ files: 3, matches, incomplete: 0 });
      expect(await search(cwd, ...args)).toEqual(direct);
    }
    expect(bytesOf(cwd)).toContain("Marisol");
    expect((await search(cwd, "van", "--password", "x")).stderr).toContain("the password was not used");

    expect((await index(cwd)).stderr).toContain("no longer holds concealed text");
    expect(bytesOf(cwd)).not.toMatch(/marisol|ris|van\.pdf/i);
    expect(await search(cwd, "Marisol", "--reveal")).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("concealed text and residue were not searched"),
    });
    expect((await search(cwd, "witness", "docs/a.pdf", "--reveal", "-C", "2")).stdout).toMatch(
      /^docs\/a\.pdf: page 1 .*: visible: witness {2}\| The witness, \[masked\],\n$/,
    );
  });

  it("says when it is stale, reads only what changed, and drops what is gone", async () => {
    const cwd = scratch({
      ".redactrc": "exclude: [docs/skipped.pdf]",
      "docs/changed.pdf": CLEAN,
      "docs/gone.pdf": filing({ line: "Zanzibar" }),
      "docs/moved.pdf": LEAK,
      "docs/skipped.pdf": CLEAN,
      "docs/touched.pdf": filing({ pages: 2 }),
    });
    const file = (name) => path.join(cwd, "docs", name);
    await index(cwd, "docs");
    writeFileSync(file("changed.pdf"), filing({ line: "Timbuktu" }));
    rmSync(file("gone.pdf"));
    renameSync(file("moved.pdf"), file("renamed.pdf"));
    utimesSync(file("touched.pdf"), 1, 1);

    const stale = await search(cwd, "Timbuktu", "--format", "json");
    const { files, notices } = JSON.parse(stale.stdout);
    expect([
      stale.code,
      files.flatMap((each) => each.incomplete.map(({ code }) => [each.path, code])),
    ]).toEqual([
      2,
      [
        ["docs/changed.pdf", "stale-index"],
        ["docs/renamed.pdf", "not-indexed"],
      ],
    ]);
    expect(notices[1]).toContain("(docs/gone.pdf, docs/moved.pdf)");

    expect((await index(cwd)).stdout).toContain("3 files: 1 read, 2 unchanged, 2 dropped, 0 failed");
    expect(await search(cwd, "Timbuktu|Zanzibar", "-l")).toMatchObject({
      code: 0,
      stdout: "docs/changed.pdf\n",
    });
    expect(bytesOf(cwd)).not.toMatch(/zanz|nzi/i);
  });

  it("continues after it is killed, and refuses a second update meanwhile", async () => {
    const waits = `while (page.text().includes("Wait") && fs.existsSync("hold")) {
      fs.writeFileSync("waiting", "");
      await new Promise((resolve) => setTimeout(resolve, 50));
    }`;
    const cwd = scratch({
      ".redactrc": "plugins: [./acme.mjs]",
      "acme.mjs": probe(waits, { meta: 'concealed: "hidden"' }),
      "a.pdf": CLEAN,
      "b.pdf": filing({ line: "Wait here." }),
      hold: "",
    });
    await index(cwd, "a.pdf");
    writeFileSync(path.join(cwd, "a.pdf"), LEAK);
    const { child, done } = startAudit(cwd, ["index", "--index", "i.db", "--jobs", "1", "b.pdf"]);
    await expect.poll(() => existsSync(path.join(cwd, "waiting")), { timeout: 60_000 }).toBe(true);
    expect(await index(cwd)).toMatchObject({ code: 2, stderr: expect.stringContaining("already updating") });
    child.kill("SIGKILL");
    rmSync(path.join(cwd, "hold"));
    await done;

    expect((await search(cwd, "neighbor", "-c")).stdout).toBe("a.pdf:1\n");
    expect((await index(cwd, "b.pdf")).stdout).toContain("2 files: 1 read, 1 unchanged");
    expect((await search(cwd, "neighbor", "-c")).stdout).toBe("a.pdf:0\nb.pdf:1\n");
    expect(readdirSync(cwd).filter((name) => name.startsWith("i.db"))).toEqual(["i.db"]);
  });

  it("repeats in each search what it could not read, stops a slow pattern, and checks its format", async () => {
    const cwd = scratch({
      "a.pdf": filing({ line: "a".repeat(60) }),
      "b.pdf": "",
      "quick.yaml": "limits: { fileSeconds: 1 }",
    });
    expect(await index(cwd, ".")).toMatchObject({
      code: 3,
      stderr: expect.stringContaining("b.pdf: The file is empty"),
    });
    expect(await search(cwd, "(a+)+b", "--config", "quick.yaml")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/a\.pdf: .*fileSeconds.*\n.*b\.pdf: The file is empty/),
    });

    const newer = readFileSync(path.join(cwd, "i.db"));
    newer.writeUInt32BE(2, 60);
    writeFileSync(path.join(cwd, "i.db"), newer);
    expect(await search(cwd, "van")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("format version 2"),
    });
  });

  it("never overwrites a file that is not an index", async () => {
    const cwd = scratch({ "a.pdf": CLEAN, "i.db": "My notes" });
    expect(await index(cwd, "a.pdf")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("is not an index"),
    });
    expect(bytesOf(cwd)).toBe("My notes");
  });
});
