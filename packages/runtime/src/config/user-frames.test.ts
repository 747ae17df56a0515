import { CLEAN, runCommand, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";

const PLUGIN = `import { definePlugin } from "redact-audit/plugin";
import { check } from "./lib/check.ts";
type Unused = {
  line: number;
};
const meta = { id: "a", description: "A.", severity: "error" } as const;
export default definePlugin({
  name: "acme",
  apiVersion: 1,
  detectors: [{ meta, create: () => ({ page: () => check() }) }],
  reporters: { broken: (report: any) => report.no.such },
});`;
// The message imitates a line of the stack.
const CHECK = `export function check(): void {

  throw new TypeError("\\n    at " + process.cwd() + "/${SECRET}.ts:1:1");
}`;
const project = (files) =>
  scratch({
    "a.pdf": CLEAN,
    "acme.ts": PLUGIN,
    "lib/check.ts": CHECK,
    ".redactrc": "plugins: ./acme.ts",
    ...files,
  });

it("names the file and line at which a detector threw, and shows the message only with --reveal", async () => {
  const reasonWith = async (...flags) =>
    (await runJson(project(), ["a.pdf", ...flags])).files[0].incomplete[0].reason;
  expect(await reasonWith()).toBe(
    "The detector acme/a failed. It threw a TypeError (lib/check.ts, line 3). The message may quote the file, so only --reveal shows it.",
  );
  expect(await reasonWith("--reveal")).toContain(`${SECRET}.ts:1:1 (lib/check.ts, line 3)`);
});

it("names them for a reporter, and for a plugin that throws as it loads", async () => {
  expect((await runCommand(project(), ["a.pdf", "--format", "acme/broken"])).stderr).toContain(
    "(acme.ts, line 11)",
  );
  const cwd = project({ "acme.ts": "\nthrow new Error('No key.');" });
  expect((await runCommand(cwd, ["a.pdf"])).stderr).toContain("No key. (acme.ts, line 2)");
});
