import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { DIST } from "@redact-audit/runtime/files/installation";
import { filing, runCommand, runJson, scratch, startNode } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";

describe("audit init --plugin", () => {
  it("writes a plugin that runs at once, and a test that passes on plain Node", async () => {
    const cwd = scratch({ "a.pdf": filing({ line: "See SEALED-2041." }) });
    const { code, stdout } = await runCommand(cwd, ["init", "--plugin", "my-firm"]);
    expect(code).toBe(0);
    expect((await runJson(cwd, [])).files[0].findings).toMatchObject([{ detector: "my-firm/sealed" }]);

    const [install, test] = stdout.match(/(?<=^ {2}).+/gm);
    const root = path.resolve(DIST, "..");
    expect(install).toContain(root);
    // This link is all that npm makes of a folder.
    mkdirSync(path.join(cwd, "node_modules"));
    symlinkSync(root, path.join(cwd, "node_modules/redact-audit"), "junction");
    const run = await startNode(cwd, test.split(" ").slice(1)).done;
    expect(run).toMatchObject({ code: 0, stdout: expect.stringMatching(/pass 1\b/) });

    const second = await runCommand(cwd, ["init", "--plugin", "other"]);
    expect(second.stdout).toContain("List ./plugins/other.ts under its `plugins`");
    expect(second.stdout).not.toContain("npm install");
    expect(readFileSync(path.join(cwd, ".redactrc"), "utf8")).not.toContain("other");
  });

  it.each([
    ["../up", "lowercase letters"],
    ["acme", "plugins/acme.test.mjs already exists"],
  ])("refuses %s, and writes nothing", async (name, message) => {
    const cwd = scratch({ "plugins/acme.test.mjs": "mine" });
    const result = await runCommand(cwd, ["init", "--plugin", name]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd, { recursive: true })).toHaveLength(2);
  });
});
