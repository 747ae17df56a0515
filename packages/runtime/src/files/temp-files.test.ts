import { randomUUID } from "node:crypto";
import { readdirSync, utimesSync } from "node:fs";
import path from "node:path";
import { CLEAN, runCommand, scratch, startAudit } from "@redact-audit/testing/command.fixture";
import { expect, it, onTestFinished, vi } from "vitest";
import { isTempFile, tempFileBeside } from "./temp-files.ts";

it("a run removes a killed run's temporary file, and not a running one's", async () => {
  const stuck =
    "export default { name: 'a', apiVersion: 1, reporters: { stuck: () => new Promise(() => setInterval(() => {}, 1e3)) } };";
  const cwd = scratch({ "a.pdf": CLEAN, "a.js": stuck, "stuck.yaml": "plugins: ./a.js" });
  const tempFiles = () => readdirSync(cwd).filter(isTempFile);
  const { child, done } = startAudit(cwd, [
    "a.pdf",
    "--config",
    "stuck.yaml",
    "--format",
    "a/stuck",
    "--output",
    "a.out",
  ]);
  onTestFinished(() => void child.kill("SIGKILL"));
  await vi.waitUntil(() => tempFiles().length > 0 || child.exitCode !== null, { timeout: 170_000 });
  await runCommand(cwd, ["a.pdf", "--output", "b.json"]);
  expect(tempFiles()).toHaveLength(1);
  child.kill("SIGKILL");
  await done;
  await runCommand(cwd, ["a.pdf", "--output", "b.json"]);
  expect(tempFiles()).toEqual([]);
});

it("removes another machine's or an earlier release's after a week, and no other file", () => {
  const namesOf = () => ["", "0123abcd-999999-"].map((owner) => `.redact-audit-${owner}${randomUUID()}.tmp`);
  const [old, recent, users] = [namesOf(), namesOf(), ".redact-audit-notes.tmp"];
  const folder = scratch(Object.fromEntries([...old, ...recent, users].map((name) => [name, ""])));
  const longAgo = new Date(Date.now() - 8 * 24 * 3600 * 1000);
  for (const name of [...old, users]) utimesSync(path.join(folder, name), longAgo, longAgo);
  tempFileBeside(path.join(folder, "report.json"));
  expect(readdirSync(folder).sort()).toEqual([...recent, users].sort());
});
