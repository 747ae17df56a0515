import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, LEAK, probe, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";

function cachedCorpus() {
  const cwd = scratch({
    ".redactrc": "plugins: [./p.ts]\nterms: [t.txt]",
    "p.ts": `import "./part.ts";${probe('fs.appendFileSync("audits", "x");')}`,
    "part.ts": "export {};",
    "t.txt": "Oyelaran",
    "a.pdf": LEAK,
    "empty.pdf": "",
  });
  const at = (name) => path.join(cwd, name);
  const entries = () =>
    readdirSync(at("cache"), { recursive: true })
      .filter((name) => name.endsWith(".json"))
      .map((name) => at(`cache/${name}`));
  /** The report, and whether the file was really audited. */
  const run = async (...args) => {
    writeFileSync(at("audits"), "");
    const report = await runJson(cwd, ["a.pdf", "empty.pdf", "--cache", "cache", ...args]);
    return { report, audited: readFileSync(at("audits"), "utf8") !== "" };
  };
  return { at, entries, run };
}

it("gives the same report without an audit, and stores no secret and nothing incomplete", async () => {
  const { entries, run } = cachedCorpus();
  const [{ report }] = await Promise.all([run(), run()]);
  expect(await run()).toEqual({ report, audited: false });
  expect((await run("--reveal")).audited).toBe(true);
  expect(entries()).toHaveLength(1);
  expect(readFileSync(entries()[0], "utf8")).not.toContain("Quintero");
});

it("audits again when the content, a term list, a plugin's import or a flag changes", async () => {
  const { at, run } = cachedCorpus();
  await run();
  for (const [name, content] of [
    ["a.pdf", CLEAN],
    ["t.txt", "Okafor"],
    ["part.ts", "export const a = 1;"],
  ]) {
    writeFileSync(at(name), content);
    expect([name, (await run()).audited]).toEqual([name, true]);
  }
  expect((await run("--verbose")).audited).toBe(true);
});

it("treats a damaged entry as a miss", async () => {
  const { entries, run } = cachedCorpus();
  const first = await run();
  const [entry] = entries();
  writeFileSync(entry, readFileSync(entry, "utf8").replace('"leak"', '"clean"'));
  expect(await run()).toEqual(first);
  rmSync(path.dirname(entry), { recursive: true });
  writeFileSync(path.dirname(entry), "");
  expect(await run()).toEqual(first);
});
