import { writeFileSync } from "node:fs";
import path from "node:path";
import { runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { audit } from "../library/audit.ts";

const NAME = "Marisol Quintero";
const covered = (page, options) =>
  page.box(page.text(`The witness is ${NAME}, of Fenby.`).find(NAME), options);
const BAR = [200, 400, 290, 414];

test("counts each redaction once, and those that fail", async () => {
  const pages = {
    never(page) {
      page.text("Nothing was taken out.");
      page.box(BAR, { color: [20, 50, 120] });
      page.box([0, 0, 612, 20]);
    },
    applied(page) {
      page.text("The witness is [REDACTED], of Fenby.");
      page.box(BAR);
      page.box(BAR);
    },
    mixed(page) {
      covered(page);
      page.box(BAR);
      page.text("Her Social Security number is 219-48-7306.");
    },
    white: (page) => covered(page, { color: [255, 255, 255] }),
    marked: (page) => page.annotation("Redact", page.text(`The witness is ${NAME}.`).find(NAME)),
  };
  const inputs = [...Object.values(pages).map((draw) => buildPdf(draw)), Buffer.from("%PDF-1.7 and no more")];
  const { files } = await audit(inputs, { config: false });
  expect(files.map(({ redactions, failedRedactions }) => [redactions, failedRedactions])).toEqual([
    [0, undefined],
    [2, undefined],
    [2, 1],
    [1, 1],
    [1, 1],
    [undefined, undefined],
  ]);
});

test("a warning asks for review until `allow` or a baseline holds it back, in an old report too", async () => {
  const config = { detectors: { "solid-box": "warning", "width-leak": "off" } };
  const cwd = scratch({ "a.pdf": buildPdf(covered), ".redactrc": JSON.stringify(config) });
  const verdictOf = ({ files: [{ status, review }], summary }) => [status, review, summary.review];
  const { code, stdout: _stdout, stderr: _stderr, ...report } = await runJson(cwd, ["a.pdf"]);
  expect([code, ...verdictOf(report)]).toEqual([0, "clean", true, 1]);

  const allow = [{ text: NAME, reason: "unsealed" }];
  const allowed = await audit(path.join(cwd, "a.pdf"), { config: { ...config, allow } });
  expect(verdictOf(allowed)).toEqual(["clean", undefined, undefined]);

  const old = JSON.stringify(report, (key, value) =>
    ["review", "redactions"].includes(key) ? undefined : value,
  );
  writeFileSync(path.join(cwd, "old.json"), old);
  const merged = async (...flags) =>
    JSON.parse((await runCommand(cwd, ["merge", "old.json", "--format", "json", ...flags])).stdout);
  expect(verdictOf(await merged())).toEqual(["clean", true, 1]);
  await runCommand(cwd, ["baseline", "a.pdf", "--baseline", "base.json"]);
  const held = await merged("--baseline", "base.json");
  expect(verdictOf(held)).toEqual(["clean", undefined, undefined]);
});
