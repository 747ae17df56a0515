import { LEAK, runCommand, scratch } from "@redact-audit/testing/command.fixture";
import { describe, expect, it } from "vitest";
import { hasRedis, startQueue } from "./queue.fixture.ts";
import { checkServer } from "./server-check.ts";

it("refuses a Redis that is too old, and warns of one that is old", () => {
  const check = (version) =>
    checkServer(`redis_version:${version}\r\nmaxmemory_policy:noeviction\r\n`, "URL");
  expect(() => check("4.0.14")).toThrow("Upgrade it to 6.2");
  expect(["6.0.16", "6.2.0", "10.0.1"].map((version) => check(version).length)).toEqual([1, 0, 0]);
});

describe.skipIf(!hasRedis)("with Redis", () => {
  /** A queue, and the URL of a user who may do everything with our keys but `denied`. */
  async function queueWithout(denied, ...options) {
    const queue = await startQueue(...options);
    await queue.redis.acl("SETUSER", "clerk", "on", ">hunter2", "~redact-audit:*", "+@all", ...denied);
    return {
      ...queue,
      url: queue.server.url.replace("//", "//clerk:hunter2@"),
      cwd: scratch({ "a.pdf": LEAK }),
    };
  }

  it("works under the documented ACL, and warns once of an eviction policy", async () => {
    const { worker, submit, url, cwd } = await queueWithout(
      ["-@dangerous", "+info"],
      "--maxmemory-policy",
      "allkeys-lru",
    );
    const working = worker(cwd, ["--queue", url]);
    const submitted = await submit(cwd, ["a.pdf", "--queue", url]).done;
    expect(submitted.code).toBe(1);
    working.child.kill("SIGTERM");
    for (const { stderr } of [submitted, await working.done]) {
      expect(stderr.match(/^.*(noeviction|failed).*$/gm)).toEqual([
        expect.stringMatching(/^audit: .*allkeys-lru/),
      ]);
    }
  });

  it("does not start a worker that may not run INFO", async () => {
    const { url, cwd } = await queueWithout(["-info"]);
    const { code, stderr } = await runCommand(cwd, ["worker", "--queue", url]);
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/cannot be used: NOPERM.*'info'.*Allow that in the ACL/),
    ]);
    expect(stderr).not.toMatch(/hunter2|is ready/);
  });

  it("reports BullMQ's error once, and the submitter does not wait for that worker", async () => {
    const { worker, submit, url, cwd } = await queueWithout(["-rpoplpush", "-lmove"]);
    const working = worker(cwd, ["--queue", url]);
    await working.said(/is ready/);
    const { code, stderr } = await submit(cwd, ["a.pdf", "--wait", "4"]).done;
    // It is 3 if the worker checked in before the error.
    expect([2, 3]).toContain(code);
    expect(stderr).toContain("refuses this run: its Redis user lacks a permission");
    working.child.kill("SIGTERM");
    const stopped = await working.done;
    expect([stopped.code, stopped.stderr.match(/The queue failed in run/g).length]).toEqual([0, 1]);
  });
});
