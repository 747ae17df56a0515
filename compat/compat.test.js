// Whatever a release exported or wrote must keep working. Each folder here is one release: see record.js.
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { runSpecSchema, taskSchema } from "../packages/runtime/src/queue/protocol.ts";
import { startNode } from "../packages/testing/src/command.fixture.ts";
import { buildTypes } from "../scripts/build-types.js";
import { breaks } from "./compare.js";
import * as observe from "./observe.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const RELEASES = readdirSync(path.join(ROOT, "compat"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

describe.each(RELEASES)("release %s", (name) => {
  const release = path.join(ROOT, "compat", name);
  const recorded = (file) => observe.readJson(release, `${file}.json`);
  const expectKept = (before, now) => expect(breaks(before, now)).toEqual([]);
  let cwd;

  beforeAll(async () => {
    cwd = realpathSync(mkdtempSync(path.join(tmpdir(), "redact-audit-")));
    await observe.createProject(cwd, release, ROOT, (folder) => buildTypes(ROOT, folder));
    cpSync(path.join(release, "written"), path.join(cwd, "written"), { recursive: true });
  });
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  test("its exported values and types remain", async () => {
    const now = { values: await observe.runtimeExports(ROOT), types: await observe.typeExports(cwd) };
    expectKept(recorded("exports"), now);
  });

  test("a program and a plugin written for it compile, with no types installed but ours and zod's", async () => {
    const tsc = [path.join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit"];
    const { done } = startNode(cwd, [...tsc, "--module", "nodenext", "program.ts", "plugin.ts"]);
    expect(await done).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("its flags remain", async () => expectKept(recorded("flags"), await observe.flags(ROOT, cwd)));

  test("its config keys remain", () => expectKept(recorded("config-keys"), observe.configKeys(ROOT)));

  test("its routes remain", async () => expectKept(recorded("routes"), await observe.routes(ROOT, cwd)));

  test("its queued runs still parse", () => {
    const { offer, task } = recorded("queue");
    expectKept({ offer, task }, { offer: runSpecSchema.parse(offer), task: taskSchema.parse(task) });
  });

  test.for(Object.entries(recorded("commands")))("audit %s", async ([line, before]) =>
    expectKept(before, await observe.outcome(ROOT, cwd, line)),
  );
});

describe("the comparison", () => {
  const before = { flags: ["-a"], files: [{ message: "<text>", bbox: [1, 2], count: 1 }], page: null };
  const withFile = (fields) => ({ ...before, files: [{ ...before.files[0], ...fields }] });

  test("allows additions and new wording", () => {
    const now = { ...withFile({ message: "New.", code: "new" }), flags: ["-b", "-a"], added: true };
    expect(breaks(before, now)).toEqual([]);
  });

  test.each([
    [{ ...before, flags: ["-b"] }, '.flags[0]: "-a" is gone'],
    [{ ...before, page: {} }, ".page: was null, is now {}"],
    [withFile({ message: undefined }), '.files[0].message: was "<text>", is now undefined'],
    [withFile({ bbox: [1, 1] }), ".files[0].bbox.1: was 2, is now 1"],
    [withFile({ count: "1" }), '.files[0].count: was 1, is now "1"'],
  ])("reports a loss or a change: %#", (now, expected) => expect(breaks(before, now)).toEqual([expected]));
});
