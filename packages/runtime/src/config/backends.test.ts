import path from "node:path";
import { pathToFileURL } from "node:url";
import { LEAK, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { expect, test } from "vitest";

/** Preloaded in every process, it makes importing mupdf fail. */
const WITHOUT_MUPDF = {
  "register.mjs": `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`,
  "hooks.mjs": `export function resolve(name, context, next) {
    if (name === "mupdf") throw new Error("mupdf is not installed");
    return next(name, context);
  }`,
};

async function auditWithoutMupdf(config) {
  const folder = scratch({ ...WITHOUT_MUPDF, ".redactrc": config, "a/1.pdf": LEAK, "b/1.pdf": LEAK });
  const env = { NODE_OPTIONS: `--import "${pathToFileURL(path.join(folder, "register.mjs"))}"` };
  const { files, skipped } = await runJson(folder, ["--reveal", "a", "b"], { env });
  expect(skipped).toEqual([]);
  return files.map(({ status, findings, incomplete }) => [status, findings[0]?.text, incomplete.length]);
}

test("with `backend: pdfjs` every detector runs, and mupdf is never loaded", async () => {
  expect(await auditWithoutMupdf("backend: pdfjs")).toEqual([
    ["leak", SECRET, 0],
    ["leak", SECRET, 0],
  ]);
});

test("`overrides` picks a backend for each corpus", async () => {
  expect(await auditWithoutMupdf("overrides: [{ files: [b/**], backend: pdfjs }]")).toEqual([
    ["incomplete", undefined, 1],
    ["leak", SECRET, 0],
  ]);
});
