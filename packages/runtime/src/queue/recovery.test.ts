import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, filing, LEAK, probe, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { hasRedis, startQueue, until, verdictsOf } from "./queue.fixture.ts";

/** A config whose plugin runs `body` on each page that says TRAP, and logs every page. */
const trapped = (body) => ({
  ".redactrc": "plugins: [./acme.ts]",
  "acme.ts": probe(`fs.appendFileSync("log", "."); if ((await page.search(/TRAP/g)).length > 0) { ${body} }`),
});
const TRAP = filing({ line: "TRAP" });
const HOLD =
  'fs.writeFileSync("held", ""); while (fs.existsSync("hold")) await new Promise((go) => setTimeout(go, 20));';

/** Ends the locks of a dead worker, which Redis would do by itself some seconds later. */
async function expireLocks(redis) {
  for (const key of await redis.keys("*:lock")) await redis.del(key);
}

describe.skipIf(!hasRedis)("a run on a queue", () => {
  it("gives the local report for 2,000 files, though a worker and Redis are killed midway", async () => {
    const queue = await startQueue();
    const contentOf = (number) => {
      if (number % 250 === 7) return `broken ${number}`;
      return Buffer.concat([number % 50 === 3 ? LEAK : CLEAN, Buffer.from(`%${number}\n`)]);
    };
    const cwd = scratch(
      Object.fromEntries(Array.from({ length: 2000 }, (_, number) => [`${number}.pdf`, contentOf(number)])),
    );
    const args = [".", "--detector", "solid-box"];
    const [doomed, survivor] = [queue.worker(cwd), queue.worker(cwd)];
    await Promise.all([doomed.said(/is ready/), survivor.said(/is ready/)]);
    const submitter = queue.submit(cwd, args);
    const id = await submitter.id();

    await doomed.said(/Joined/);
    await until(async () => (await queue.resultsOf(id)) > 300);
    doomed.child.kill("SIGKILL");
    await until(async () => (await queue.resultsOf(id)) > 600);
    await queue.server.stop();
    await submitter.said(/Redis cannot be reached/);
    await queue.server.start();
    expect(await queue.resultsOf(id)).toBeLessThan(1900);

    const [queued, local] = await Promise.all([
      submitter.done,
      runCommand(cwd, ["--format", "json", ...args]),
    ]);
    expect(JSON.parse(local.stdout).summary).toMatchObject({ files: 2000, leak: 40, incomplete: 8 });
    expect([queued.code, queued.stdout]).toEqual([1, local.stdout]);
  }, 600_000);

  it("blames only the file that kills every worker", async () => {
    const queue = await startQueue();
    const kill = 'process.kill(process.ppid, "SIGKILL"); await new Promise((go) => setTimeout(go, 60_000));';
    const cwd = scratch({ ...trapped(kill), "a.pdf": TRAP, "b.pdf": LEAK, "c.pdf": CLEAN });
    const submitter = queue.submit(cwd, ["."]);
    await queue.untilWaiting(3);
    let deaths = 0;
    while ((await Promise.race([queue.worker(cwd).done, submitter.done])).code === null) {
      deaths++;
      await expireLocks(queue.redis);
    }
    expect(deaths).toBe(3);
    expect(verdictsOf(await submitter.done)).toEqual({
      "a.pdf": expect.stringContaining("Every worker that took this file crashed"),
      "b.pdf": "leak",
      "c.pdf": "clean",
    });
  });

  it("ends incomplete when its workers never come back, and can be resumed", async () => {
    const queue = await startQueue();
    const cwd = scratch({ ...trapped(HOLD), hold: "", "a.pdf": TRAP });
    const worker = queue.worker(cwd);
    await worker.said(/is ready/);
    const submitter = queue.submit(cwd, ["a.pdf", "--wait", "4"]);
    await until(() => existsSync(path.join(cwd, "held")));
    worker.child.kill("SIGKILL");
    const run = await submitter.done;
    expect([run.code, verdictsOf(run)]).toEqual([
      3,
      { "a.pdf": expect.stringContaining("All the workers stopped") },
    ]);

    rmSync(path.join(cwd, "hold"));
    queue.worker(cwd);
    expect((await queue.submit(cwd, ["--resume", await submitter.id()]).done).code).toBe(0);
  });

  it("is resumed by its id, and audits again only what has changed", async () => {
    const queue = await startQueue();
    const cwd = scratch({ ...trapped(HOLD), "docs/a.pdf": CLEAN, "docs/b.pdf": LEAK, "docs/c.pdf": CLEAN });
    const killed = queue.submit(cwd, ["docs"]);
    const id = await killed.id();
    await queue.untilWaiting(3);
    killed.child.kill("SIGKILL");
    queue.worker(cwd);
    await until(async () => (await queue.resultsOf(id)) === 3);
    writeFileSync(path.join(cwd, "docs/c.pdf"), LEAK);

    const [resumed, unknown, altered] = await Promise.all(
      [[id], ["0123"], [id, "--pages", "1"]].map((args) => queue.submit(cwd, ["--resume", ...args]).done),
    );
    expect(verdictsOf(resumed)).toEqual({
      "docs/a.pdf": "clean",
      "docs/b.pdf": "leak",
      "docs/c.pdf": "leak",
    });
    expect(resumed.stderr).toContain("3 files done, 2 of them before it was resumed");
    expect(readFileSync(path.join(cwd, "log"), "utf8")).toHaveLength(4);
    expect(unknown).toMatchObject({ code: 2, stderr: expect.stringContaining('has no run "0123"') });
    expect(altered).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot continue the run") });

    // What the killed submitter left is removed once its session has expired.
    await queue.redis.del(await queue.redis.keys("redact-audit:offer:*"));
    await until(async () => Object.keys(await queue.lastingKeys()).join() === `redact-audit:run:${id}`);
  });

  it("goes on when Redis comes back empty, and a stopped worker finishes its file", async () => {
    const queue = await startQueue("--appendonly", "no");
    const cwd = scratch({ ...trapped(HOLD), hold: "", "a.pdf": TRAP });
    const submitter = queue.submit(cwd, ["a.pdf"]);
    await submitter.said(/Waiting for a worker/);
    await queue.server.stop();
    await queue.server.start();
    const worker = queue.worker(cwd);
    await until(() => existsSync(path.join(cwd, "held")));
    worker.child.kill("SIGTERM");
    await worker.said(/Stopping/);
    rmSync(path.join(cwd, "hold"));
    expect((await worker.done).code).toBe(0);
    expect(verdictsOf(await submitter.done)).toEqual({ "a.pdf": "clean" });
  });
});
