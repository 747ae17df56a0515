import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkEngineVersion } from "./engine-version.ts";

test("an engine of another version is refused, with both versions named", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "engine-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(path.join(folder, "package.json"), '{ "name": "engine", "version": "2.0.1" }');
  expect(() => checkEngineVersion(folder, "2.0.1")).not.toThrow();
  expect(() => checkEngineVersion(folder, "2.0.0")).toThrow("needs engine 2.0.0, but 2.0.1 is installed");
});
