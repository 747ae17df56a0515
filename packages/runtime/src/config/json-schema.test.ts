import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import Ajv from "ajv";
import { defaultLoaders } from "cosmiconfig";
import { expect, it } from "vitest";
import { configJsonSchema } from "./json-schema.fixture.ts";

const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));
const schema = configJsonSchema();
const validate = new Ajv({ strictTuples: false }).compile(schema);
const accepts = (yaml) => validate(defaultLoaders[".yaml"]("config", yaml));

it("redactrc.schema.json is current: `npm test -- json-schema --update` writes it", async () => {
  const biome = [`${ROOT}node_modules/@biomejs/biome/bin/biome`, "format", "--stdin-file-path=schema.json"];
  const input = JSON.stringify(schema);
  const formatted = execFileSync(process.execPath, biome, { cwd: ROOT, input, encoding: "utf8" });
  await expect(formatted).toMatchFileSnapshot(`${ROOT}redactrc.schema.json`);
});

it("takes every config among the examples", () => {
  const names = readdirSync(`${ROOT}examples`, { recursive: true }).filter((name) =>
    name.endsWith(".redactrc"),
  );
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !accepts(readFileSync(`${ROOT}examples/${name}`, "utf8")))).toEqual([]);
});

it.each([
  ["extends: [us-court, ./team.yaml, acme/strict]", "extends: us-cort"],
  ["backend: pdfjs", "backend: pdf"],
  ["baseline: accepted.json", "baselin: accepted.json"],
  ["detectors: { solid-box: off, acme/sealed: [error, { any: 1 }] }", "detectors: { solid-bx: off }"],
  [
    "detectors: { cross-hatch: [error, { threshold: 9 }] }",
    "detectors: { cross-hatch: [error, { treshold: 9 }] }",
  ],
  [
    "detectors: { width-leak: [info, { candidates: a.txt }] }",
    "detectors: { width-leak: [info, { candidates: 1 }] }",
  ],
  [
    "overrides: [{ files: a, detectors: { pii: [error, { kinds: [ssn] }] } }]",
    "overrides: [{ files: a, detectors: { pii: [error, { kinds: [snn] }] } }]",
  ],
  ["detectors: { pii: [error, { patterns: [{ name: id, regex: 'E\\d' }] }] }", "detectors: { pii: eror }"],
  ["allow: [{ detector: pii, reason: a sample }]", "allow: [{ detector: pii }]"],
  ["reports: [{ format: sarif, output: a }]", "reports: [{ format: sarf, output: a }]"],
])("takes %s, and not %s", (right, wrong) => {
  expect([accepts(right), accepts(wrong)]).toEqual([true, false]);
});
