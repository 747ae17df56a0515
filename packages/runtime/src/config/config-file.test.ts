import { chmodSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { scratch } from "@redact-audit/testing/command.fixture";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { findConfigFile, hasConfigFile, readConfigFile } from "./config-file.ts";

const OURS = "gate: { failOn: warning }";
const NOBODY = 65534;

function project(files) {
  const folder = scratch({ "package.json": "{}", ...files });
  vi.spyOn(process, "cwd").mockReturnValue(folder);
  return (name) => path.join(folder, name);
}

afterEach(() => vi.restoreAllMocks());

describe("a config that cannot be read is an error", () => {
  const expectRefusal = (words) =>
    expect(findConfigFile()).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringContaining(words),
    });

  it("a broken link, even with another config beside it", async () => {
    symlinkSync("gone.yaml", project({ ".redactrc.yml": OURS })(".redactrc"));
    await expectRefusal("The config .redactrc cannot be read: it is a link to a file that does not exist.");
  });

  it("a folder, which Docker makes when it mounts a missing file", async () => {
    mkdirSync(project({})(".redactrc"));
    await expectRefusal("it is a folder");
  });

  it.skipIf(process.platform === "win32")("no permission", async () => {
    const inProject = project({ ".redactrc": OURS });
    chmodSync(inProject("."), 0o755);
    // Root may read anything, so the test becomes another user, once the modules are loaded.
    await findConfigFile();
    chmodSync(inProject(".redactrc"), 0);
    if (process.geteuid() === 0) {
      process.seteuid(NOBODY);
      onTestFinished(() => process.seteuid(0));
    }
    await expectRefusal("permission is denied");
  });

  it.each([
    [{ ".redactrc": "$import: base.yaml" }, ".redactrc: $import: there is no file base.yaml."],
    [{ ".redactrc": "$import: a.yaml", "a.yaml": "$import: [b.yaml]" }, "a.yaml: $import: there is no file"],
    [{ ".redactrc": "$import: a.yaml", "a.yaml": "$import: .redactrc" }, "imports itself in a loop"],
    [{ ".redactrc": "$import: a.txt", "a.txt": "Ada Quill" }, "a.txt is not a config"],
    [{ ".redactrc": "$import: 1" }, "it must be a path"],
    [{ "package.json": '{ "redact": { "gate": ' }, "package.json: line"],
  ])("%j", async (files, words) => {
    project(files);
    await expectRefusal(words);
  });
});

it("merges imports in order, under the config's own keys", async () => {
  project({
    ".redactrc": "$import: [base/a.yaml, b.json]\nterms: [own.txt]\ndetectors: { pii: warning }",
    "base/a.yaml":
      "$import: empty.yaml\nterms: [a.txt]\nbackend: pdfjs\ndetectors: { pii: off, residue: off }",
    "base/empty.yaml": "# Nothing yet.",
    "b.json": '{ "backend": "mupdf" }',
  });
  expect((await findConfigFile()).content).toEqual({
    terms: ["a.txt", "own.txt"],
    backend: "mupdf",
    detectors: { pii: "warning", residue: "off" },
  });
});

it.each([
  { ".config/config.js": 'require("fs").writeFileSync(__dirname + "/ran", "");' },
  { ".config/config.ts": "export default <" },
  { ".config": "A file, not a folder." },
  { "package.json": '\ufeff{ "name": "a", "name": "b" }' },
  { "package.json": "<<<<<<< HEAD" },
  { ".redactrc": "# Nothing yet." },
])("is not affected by %j", async (others) => {
  const at = project({ ...others, ".redactrc.yml": OURS });
  const expected = { path: at(".redactrc.yml"), content: { gate: { failOn: "warning" } } };
  expect(await findConfigFile()).toEqual(expected);
  expect(await readConfigFile(expected.path)).toEqual(expected);
  expect(existsSync(at(".config/ran"))).toBe(false);
  project(others);
  expect([await findConfigFile(), await hasConfigFile()]).toEqual([undefined, false]);
});

it("reads its key in a package.json that has a byte order mark and a repeated key", async () => {
  project({ "package.json": '\ufeff{ "name": "a", "name": "b", "redact": { "backend": "pdfjs" } }' });
  expect([(await findConfigFile()).content, await hasConfigFile()]).toEqual([{ backend: "pdfjs" }, true]);
});
