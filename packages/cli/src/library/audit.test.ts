import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { CLEAN, LEAK, runJson, SECRET, scratch, startNode } from "../command.fixture.ts";
import { audit, inspect, UnreadableError, UsageError } from "../index.ts";
import { DIST } from "../installation.ts";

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
