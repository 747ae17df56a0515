import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { modelOf } from "@redact-audit/backends/ocr/languages";
import { scannedPdf } from "@redact-audit/detectors/scan.fixture";
import { LEAK, runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { expect, test } from "vitest";

/** Node runs this first in every process, the workers too. It notes when tesseract is loaded. */
const WATCH = `
  const Module = require("node:module");
  const load = Module._load;
  Module._load = (request, parent, ...rest) => {
    if (parent?.filename?.includes("tesseract.js")) require("node:fs").writeFileSync(__dirname + "/loaded", "");
    return load(request, parent, ...rest);
  };`;

async function audit(files) {
  const folder = scratch({ ...files, "watch.cjs": WATCH });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(path.join(folder, "watch.cjs"))}` };
  const { summary } = await runJson(folder, Object.keys(files), { env });
  return { leaks: summary.leak, isLoaded: existsSync(path.join(folder, "loaded")) };
}

test("tesseract is loaded only when there is something to read", async () => {
  const box = (page, bar) => page.box(bar);
  const unread = {
    "typed.pdf": LEAK,
    "scan.pdf": await scannedPdf({ noise: 4 }),
    "searchable.pdf": await scannedPdf({ layer: {} }),
  };
  expect(await audit(unread)).toEqual({ leaks: 1, isLoaded: false });
  expect(await audit({ "boxed.pdf": await scannedPdf({ after: box }) })).toEqual({
    leaks: 1,
    isLoaded: true,
  });
});

test("a language that is not installed is a config error, with the command that installs it", async () => {
  const folder = scratch({
    "filing.pdf": LEAK,
    ".redactrc": "detectors:\n  ocr-under-box: [error, { languages: [eng, cym] }]\n",
  });
  const { code, stdout, stderr } = await runCommand(folder, ["filing.pdf"]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain("npm install @tesseract.js-data/cym");
});

test.each([
  ["sound", (model) => model, []],
  [
    "cut short",
    (model) => model.subarray(0, 100_000),
    [{ code: "ocr-failed", reason: expect.stringContaining("Reinstall @tesseract.js-data/cym") }],
  ],
])("a second OCR model that is %s is loaded or reported", async (_, damage, incomplete) => {
  const model = gzipSync(damage(gunzipSync(readFileSync(modelOf("eng")))), { level: 0 });
  const folder = scratch({
    "boxed.pdf": await scannedPdf({ after: (page, bar) => page.box(bar) }),
    "node_modules/@tesseract.js-data/cym/4.0.0_best_int/cym.traineddata.gz": model,
    ".redactrc": "detectors:\n  ocr-under-box: [error, { languages: [eng, cym] }]\n",
  });
  expect(await runJson(folder, ["boxed.pdf"])).toMatchObject({ stderr: "", files: [{ incomplete }] });
});
