import { appendFileSync } from "node:fs";
import path from "node:path";
import { probe, scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { loadSetup } from "../config/setup.ts";
import { admissionBy } from "./admission.ts";
import { runSpecOf } from "./submission.ts";

const FILES = {
  ".redactrc":
    "{ plugins: [./acme.ts], terms: [./sealed.txt], overrides: [{ files: [a/**], backend: pdfjs }] }",
  "acme.ts": probe(""),
  "sealed.txt": "Thessaly Okonkwo",
};

const machine = (files = {}) => ({ config: path.join(scratch({ ...FILES, ...files }), ".redactrc") });

async function specWith(flags) {
  const choices = { ...machine(), ...flags };
  return runSpecOf("run", choices, await loadSetup(choices));
}

const refusalOf = async (own, made) => (await (await admissionBy(own))(JSON.stringify(made))).refusal;

it("takes a run with the same setup in another folder, and the flags that come with it", async () => {
  const made = await specWith({ pages: "2", reveal: true, detectors: ["solid-box"] });
  const { setup } = await (await admissionBy({ ...machine(), password: "unasked" }))(JSON.stringify(made));
  expect((await setup.corpusOf()).settings).toMatchObject({
    pages: [[2, 2]],
    reveal: true,
    detectors: [{ id: "solid-box" }],
    password: undefined,
  });
});

it.each([
  ["a plugin's code", { "acme.ts": probe("void page;") }, {}, "its plugins differ"],
  ["a term", { "sealed.txt": "Thessaly Okonjo" }, {}, "term lists differ"],
  ["an override's files", { ".redactrc": FILES[".redactrc"].replace("a/", "b/") }, {}, "its config"],
  ["a preset", {}, { preset: "strict" }, "its config"],
  ["a flag of its own", {}, { detectors: ["pii"] }, "flags"],
])("refuses a run that differs in %s", async (_, files, flags, words) => {
  expect(await refusalOf({ ...machine(files), ...flags }, await specWith())).toContain(words);
});

it("refuses a run of another version, build or protocol, and one whose password it lacks", async () => {
  const made = await specWith();
  const refusals = [
    [{ identity: { ...made.identity, version: "99.0.0" } }, "the run's is 99.0.0"],
    [{ identity: { ...made.identity, build: "other" } }, "different builds"],
    [{ protocol: 2 }, "the run is from a different version"],
    [{ hasPassword: true }, "REDACT_AUDIT_PASSWORD"],
  ];
  for (const [change, words] of refusals)
    expect(await refusalOf(machine(), { ...made, ...change })).toContain(words);
});

it("refuses every run once a plugin has changed under it", async () => {
  const own = machine();
  const admit = await admissionBy(own);
  appendFileSync(path.join(path.dirname(own.config), "acme.ts"), "\n");
  expect((await admit(JSON.stringify(await specWith(own)))).refusal).toContain("restart it");
});
