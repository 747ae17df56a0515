import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import {
  filing,
  LEAK,
  probe,
  runCommand,
  SECRET,
  scratch,
  startAudit,
} from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { targetsOf } from "./targets.ts";

/** A word with a dot is an `--output`, and any other a `--format`. */
async function pairsOf(words, config = {}) {
  const reports = words.map((word) => (word.includes(".") ? { output: word } : { format: word }));
  return targetsOf({ reports }, await loadSetup({ config })).map(
    ({ format, output = "-" }) => `${format} ${output}`,
  );
}

it.each([
  [[], ["text -"]],
  [
    ["text", "sarif", "a.out"],
    ["text -", "sarif a.out"],
  ],
  [
    ["a.out", "json", "b.out", "csv"],
    ["json a.out", "csv b.out"],
  ],
  [
    ["a.sarif", "b.XML", "c.txt"],
    ["sarif a.sarif", "junit b.XML", "text c.txt"],
  ],
])("pairs %j", async (words, pairs) => {
  expect(await pairsOf(words)).toEqual(pairs);
});

it.each([
  [["json", "csv"], {}, "would both go to stdout"],
  [["json", "a.out", "csv", "./a.out"], {}, "would both go to ./a.out"],
  [[], { reports: [{ format: "xray", output: "a" }] }, "reports[0]: xray includes the recovered text"],
])("rejects %j with the config %j", async (words, config, message) => {
  await expect(pairsOf(words, config)).rejects.toThrow(message);
});

it("writes the config's reports beside it, and masks them even with --reveal", async () => {
  const top = scratch({
    "in/a.pdf": LEAK,
    ".redactrc": "reports: [{ format: csv, output: r.csv }]",
    "package.json": "{}",
  });
  expect((await runCommand(path.join(top, "in"), ["a.pdf", "--reveal"])).stdout).toContain(SECRET);
  const csv = readFileSync(path.join(top, "r.csv"), "utf8");
  expect(csv).toContain("a.pdf,leak,1");
  expect(csv).not.toContain(SECRET);
});

it.each([
  ["no/r.json", "cannot be written"],
  ["in", "cannot be written: it is a folder"],
  ["in/a.pdf", "would be overwritten"],
  ["list.txt", "would be overwritten"],
  ["terms.txt", "would be overwritten"],
  [".redactrc", "would be overwritten"],
])("rejects the output %s before any work, and writes no other", async (output, message) => {
  const files = {
    ".redactrc": "plugins: ./p.ts\nterms: terms.txt",
    "list.txt": "in",
    "p.ts": probe('fs.writeFileSync("audited", "");'),
    "terms.txt": "Quill",
  };
  const cwd = scratch({ ...files, "in/a.pdf": LEAK });
  const result = await runCommand(cwd, ["--files-from", "list.txt", "--output", "r.csv", "--output", output]);
  expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(files), "in"].sort());
});

it("says on stderr what was held back, when no format can", async () => {
  const cwd = scratch({ "a.pdf": LEAK, ".redactrc": "allow: [{ detector: solid-box, reason: a sample }]" });
  expect(await runCommand(cwd, ["a.pdf", "--format", "csv"])).toMatchObject({
    code: 0,
    stderr: "audit: The config's allow list held back 1 finding.\n",
  });
});

it("gives ndjson's first line while a later file is still being audited", async () => {
  const waits =
    'if (page.number === 2) while (!fs.existsSync("go")) await new Promise((r) => setTimeout(r, 20));';
  const cwd = scratch({
    "a.pdf": LEAK,
    "b.pdf": filing({ pages: 2 }),
    "p.ts": probe(waits),
    ".redactrc": "plugins: ./p.ts",
  });
  const { child, done } = startAudit(cwd, ["a.pdf", "b.pdf", "--format", "ndjson"]);
  const [first] = await once(child.stdout, "data");
  writeFileSync(path.join(cwd, "go"), "");
  expect(JSON.parse(first).path).toBe("a.pdf");
  expect(JSON.parse((await done).stdout.split("\n")[1])).toMatchObject({ path: "b.pdf", status: "clean" });
});
