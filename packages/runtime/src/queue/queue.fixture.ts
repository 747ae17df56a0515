import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { scratch, startAudit } from "@redact-audit/testing/command.fixture";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { Redis } from "ioredis";
import { onTestFinished, vi } from "vitest";
import { startRedis } from "../../../../scripts/bench/redis-server.js";

export const hasRedis = Boolean(outsideProgram("redis-server"));

export const until = (condition) => vi.waitUntil(condition, { timeout: 170_000, interval: 20 });

/** Starts the command until the test ends. `said` waits for a pattern on its stderr, and gives the match. */
function start(cwd, args, options) {
  const { child, done } = startAudit(cwd, args, options);
  onTestFinished(() => void child.kill("SIGKILL"));
  let stderr = "";
  child.stderr.on("data", (text) => {
    stderr += text;
  });
  return { child, done, said: (pattern) => until(() => pattern.exec(stderr)) };
}

/** A Redis for one test, and the commands that use it. */
export async function startQueue(...options) {
  const folder = scratch();
  const server = await startRedis(folder, ...options);
  const redis = new Redis(server.url, { maxRetriesPerRequest: null, lazyConnect: true }).on(
    "error",
    () => {},
  );
  onTestFinished(() => {
    redis.disconnect();
    return server.stop();
  });
  return {
    server,
    redis,
    worker: (cwd, args = [], options) =>
      start(cwd, ["worker", "--queue", server.url, "--jobs", "1", ...args], options),
    submit(cwd, args, options) {
      const submitter = start(cwd, ["--queue", server.url, "--format", "json", ...args], options);
      return { ...submitter, id: async () => (await submitter.said(/--resume (\w+)/))[1] };
    },
    /** How many results a run has. */
    resultsOf: async (id) => (await redis.hlen(`redact-audit:run:${id}`)) - 1,
    /** Resolves when this many tasks wait for a worker. */
    untilWaiting: (count) =>
      until(async () => {
        const [list] = await redis.keys("*:wait");
        return list && (await redis.llen(list)) === count;
      }),
    /** The seconds for which each key is kept, where that is more than a minute. Forever is -1. */
    async lastingKeys() {
      const lives = await Promise.all(
        (await redis.keys("*")).map(async (key) => [key, await redis.ttl(key)]),
      );
      return Object.fromEntries(lives.filter(([, seconds]) => seconds === -1 || seconds > 60));
    },
    /** Every write that Redis has ever taken, from its log. */
    everWritten: () =>
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith(".aof"))
        .map((name) => readFileSync(path.join(folder, name), "latin1"))
        .join(),
  };
}

/** Each file's status, or the reason for which it is incomplete. */
export const verdictsOf = ({ stdout }) =>
  Object.fromEntries(
    JSON.parse(stdout).files.map((file) => [file.path, file.incomplete[0]?.reason ?? file.status]),
  );
