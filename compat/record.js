// Records a release for compat.test.js: node compat/record.js NAME CHECKOUT
//
// CHECKOUT is that release after `npm run build`. Start compat/NAME/inputs as a copy of the last release's,
// and add what the new one introduced. It needs redis-server. Never change a recording to make a test pass.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Redis } from "ioredis";
import { startRedis } from "../scripts/bench/redis-server.js";
import { withoutWording } from "./compare.js";
import * as observe from "./observe.js";

const [name, checkout] = process.argv.slice(2);
if (!checkout) throw new Error("Usage: node compat/record.js NAME CHECKOUT");
const root = path.resolve(checkout);
const release = fileURLToPath(new URL(name, import.meta.url));
const cwd = mkdtempSync(path.join(tmpdir(), "redact-audit-"));
const save = (file, value, replacer) =>
  writeFileSync(path.join(release, file), `${JSON.stringify(value, replacer, 1)}\n`);

/** The offer and the task that a submitter leaves in Redis while it waits for a worker. */
async function queuedRun() {
  const server = await startRedis(cwd);
  const redis = new Redis(server.url);
  const args = [
    "--no-config",
    "--queue",
    server.url,
    "--detector",
    "solid-box",
    "--pages",
    "1",
    "files/leak.pdf",
  ];
  const submitter = spawn(process.execPath, [observe.binOf(root), ...args], { cwd, stdio: "ignore" });
  const exited = once(submitter, "exit");
  try {
    while (submitter.exitCode === null) {
      await sleep(100);
      const [waiting] = await redis.keys("*:wait");
      const [offer] = await redis.keys("*:offer:*");
      if (!waiting || !offer) continue;
      const task = await redis.hget(waiting.replace(/wait$/, await redis.lindex(waiting, 0)), "data");
      // The folder differs from one machine to the next.
      return JSON.parse(`{"offer":${await redis.get(offer)},"task":${task}}`.replaceAll(cwd, "/project"));
    }
    throw new Error("The submitter exited before it queued a task.");
  } finally {
    submitter.kill("SIGKILL");
    await exited;
    redis.disconnect();
    await server.stop();
  }
}

try {
  await observe.createProject(cwd, release, root, (folder) =>
    cpSync(path.join(root, "dist/types"), folder, { recursive: true }),
  );
  const { write, read } = observe.readJson(cwd, "commands.json");
  mkdirSync(path.join(cwd, "written"));
  for (const line of write) await observe.runAudit(root, cwd, line);
  cpSync(path.join(cwd, "written"), path.join(release, "written"), { recursive: true });

  const commands = {};
  for (const line of read) commands[line] = await observe.outcome(root, cwd, line);
  save("commands.json", commands, withoutWording);
  save("routes.json", await observe.routes(root, cwd), withoutWording);
  save("exports.json", { values: await observe.runtimeExports(root), types: await observe.typeExports(cwd) });
  save("flags.json", await observe.flags(root, cwd));
  save("config-keys.json", observe.configKeys(root));
  save("queue.json", await queuedRun());
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
