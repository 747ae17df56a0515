import path from "node:path";
import { pathToFileURL } from "node:url";
import { audit, fix, inspect, openDocument, UnreadableError, UsageError } from "@redact-audit/cli";
import {
  CLEAN,
  filing,
  LEAK,
  runJson,
  SECRET,
  scratch,
  startNode,
} from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { DIST } from "../files/installation.ts";

it("audit gives the command's report", async () => {
  const folder = scratch({ "a.pdf": LEAK, "b.pdf": CLEAN });
  const { code, stderr, ...report } = await runJson(folder, [folder]);
  expect(await audit(folder, { config: false })).toEqual(report);
});

it("audit takes bytes and a config of its own", async () => {
  const config = { detectors: { "solid-box": "warning" } };
  const { files } = await audit([LEAK], { config, reveal: true, jobs: 1 });
  expect(files[0].findings).toMatchObject([{ detector: "solid-box", severity: "warning", text: SECRET }]);
  await expect(audit(LEAK, { config: { detektors: {} } })).rejects.toThrow(UsageError);
});

it("inspect takes a path, a URL or bytes", async () => {
  const file = path.join(scratch({ "a.pdf": LEAK }), "a.pdf");
  for (const input of [file, pathToFileURL(file), LEAK]) {
    expect(await inspect(input)).toEqual({ 1: [{ bbox: expect.any(Array), text: SECRET }] });
  }
  expect(await inspect(CLEAN)).toEqual({});
  await expect(inspect(new Uint8Array())).rejects.toThrow(UnreadableError);
});

it("inspect reads no config, and lets its caller's process end", async () => {
  const cwd = scratch({ ".redactrc": "nonsense: 1", "a.pdf": LEAK });
  const script = `const { inspect } = await import("${pathToFileURL(`${DIST}index.js`)}");
    console.log((await inspect("a.pdf"))[1][0].text);`;
  const result = await startNode(cwd, ["--input-type=module", "-e", script]).done;
  expect(result).toEqual({ code: 0, stdout: `${SECRET}\n`, stderr: "" });
});

it.each([
  [audit, { reveal: "false" }, "options: reveal: it must be true or false."],
  [audit, { detectors: { pii: "off" } }, "options: detectors[0]: it must be text."],
  [fix, { pattern: SECRET }, 'options: there is no key "pattern". Did you mean "patterns"?'],
  [openDocument, { pasword: SECRET }, 'options: there is no key "pasword". Did you mean "password"?'],
])("refuses an option that it would misread: %#", async (call, options, message) => {
  await expect(call(LEAK, options)).rejects.toThrow(new UsageError(message));
});

it("takes pages as numbers, and one name for a list", async () => {
  const options = { config: false, pages: [1, 3], detectors: "solid-box" };
  const { files } = await audit(filing({ pages: 3, leaking: [2, 3] }), options);
  expect(files[0].findings.map(({ page }) => page)).toEqual([3]);
});

it("fix removes a phone number that starts with a plus", async () => {
  const phone = "+1 (555) 010-2030";
  const options = { config: false, patterns: [phone], reveal: true, dryRun: true };
  const { files } = await fix(filing({ line: `Call ${phone} today.` }), options);
  expect(files[0].findings.map(({ text }) => text)).toEqual([phone]);
});
