import { randomBytes } from "node:crypto";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { setExpiring } from "./expiring-hash.ts";
import { KEYS, PREFIX, type RunSpec, SESSION_SECONDS, type Task } from "./protocol.ts";
import { CHECKED_ALREADY } from "./server-check.ts";

/** BullMQ logs events for listeners, and there are none. */
const KEPT_EVENTS = 100;
const NAME_BYTES = 4;

export const newSession = (run: string): string => `${run}-${randomBytes(NAME_BYTES).toString("hex")}`;

export const runOf = (session: string): string => session.split("-")[0];

/** Errors reach whoever awaits a command, so the events that repeat them are dropped. */
export const queueOf = (redis: Redis, session: string): Queue<Task> =>
  new Queue<Task>(session, {
    connection: redis,
    prefix: PREFIX,
    ...CHECKED_ALREADY,
    streams: { events: { maxLen: KEPT_EVENTS } },
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
  }).on("error", () => {});

/** Opens a session to workers, or keeps it open. */
export async function renewSession(redis: Redis, session: string, spec: RunSpec): Promise<void> {
  await redis.set(KEYS.spec(session), JSON.stringify(spec), "EX", SESSION_SECONDS);
  await redis.sadd(KEYS.sessions, session);
}

/** Removes a session and its queue, whose keys cannot expire. The run's results stay. */
export async function clearSession(redis: Redis, session: string): Promise<void> {
  const queue = queueOf(redis, session);
  try {
    await redis.del(KEYS.spec(session), KEYS.checkIns(session));
    await queue.waitUntilReady();
    await queue.obliterate({ force: true });
    // A worker that is still connected would re-create this key, with no expiry.
    await setExpiring(redis, queue.toKey("meta"), "opts.maxLenEvents", KEPT_EVENTS, SESSION_SECONDS);
    await redis.srem(KEYS.sessions, session);
  } catch {
    // Another process is clearing it too, or will: it stays listed until one succeeds.
  } finally {
    await queue.close();
  }
}

/** The spec of each open session. Sessions whose submitters are gone are removed. */
export async function openSessions(redis: Redis): Promise<Map<string, string>> {
  const sessions = await redis.smembers(KEYS.sessions);
  const specs = sessions.length > 0 ? await redis.mget(sessions.map(KEYS.spec)) : [];
  const open = new Map<string, string>();
  for (const [index, spec] of specs.entries()) {
    if (spec) open.set(sessions[index], spec);
    else await clearSession(redis, sessions[index]);
  }
  return open;
}
