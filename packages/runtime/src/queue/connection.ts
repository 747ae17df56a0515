import { UsageError } from "@redact-audit/core/config/usage-error";
import { Redis, ReplyError } from "ioredis";
import { firstLine } from "../files/system-error.ts";
import { checkServer } from "./server-check.ts";

/** A server that was started a moment before this process gets this long to begin listening. */
const CONNECT_SECONDS = 3;
/** One that has not refused the connection gets longer, as either machine may be busy. */
const ANSWER_SECONDS = 6;
/** A restart takes less than this. */
const OUTAGE_SECONDS = 30;
const RETRY_MILLISECONDS = 250;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "nothing is listening there",
  ENOTFOUND: "there is no such host",
};

/** Takes a message for the user that is not part of the report. */
export type Notify = (message: string) => void;

export interface Connection {
  /** Commands wait through an outage. */
  redis: Redis;
  /** The URL without its credentials. */
  shown: string;
  notify: Notify;
  /** Awaits work with Redis. It throws a `UsageError` if that fails, or an outage lasts too long. */
  ask<T>(work: Promise<T>): Promise<T>;
}

/** ioredis would treat a missing host as localhost, and a query as its own options. */
function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname + url.search))
    return url;
  throw new UsageError("--queue takes redis://[USER:PASSWORD@]HOST[:PORT][/DB], or rediss://… for TLS.");
}

/** What Redis answered, without the arguments that it quotes back: they may hold its password. */
export const answerOf = (error: unknown): string =>
  firstLine(error).replace(/,? with args.*|\.? script: .*|\.$/, "");

/** Whether an ACL refused a command or a key. Inside a script, each version of Redis has its own words for that. */
export const isDenied = (error: unknown): boolean =>
  /NOPERM|ACL failure|user executing the script can't/.test(firstLine(error));

function unusable(shown: string, error: unknown): UsageError {
  const advice = isDenied(error) ? " Allow that in the ACL of this Redis user." : "";
  return new UsageError(`Redis at ${shown} cannot be used: ${answerOf(error)}.${advice}`);
}

function untilReady(redis: Redis, shown: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let cause: string | undefined;
    let seconds = 0;
    const timer = setInterval(() => {
      if (++seconds < (cause ? CONNECT_SECONDS : ANSWER_SECONDS)) return;
      clearInterval(timer);
      const why = cause ?? "it does not answer";
      reject(new UsageError(`Redis cannot be reached at ${shown}: ${why}. Start it, or correct --queue.`));
    }, 1000);
    redis.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code) cause = CAUSES[error.code] ?? `the connection failed (${error.code})`;
      else if (error instanceof ReplyError) reject(unusable(shown, error));
    });
    redis.once("ready", () => {
      clearInterval(timer);
      resolve();
    });
  });
}

/** Pings, since a frozen server closes no connection. Seconds are ticks, so a laptop's sleep does not count as an outage. */
function watch(redis: Redis, shown: string, notify: Notify): Promise<never> {
  return new Promise((_, reject) => {
    let silent = 0;
    const answered = (): void => {
      if (silent > CONNECT_SECONDS) notify(`Redis at ${shown} is back.`);
      silent = 0;
    };
    setInterval(() => {
      if (silent === 0) redis.ping().then(answered, answered);
      if (silent === CONNECT_SECONDS)
        notify(`Redis cannot be reached at ${shown}. Trying again for ${OUTAGE_SECONDS} seconds.`);
      if (silent++ === CONNECT_SECONDS + OUTAGE_SECONDS)
        reject(new UsageError(`Redis at ${shown} did not come back.`));
    }, 1000).unref();
  });
}

/** Connects, or throws a `UsageError` within seconds. */
export async function connect(text: string, notify: Notify = () => {}): Promise<Connection> {
  const url = parseUrl(text);
  const shown = `${url.protocol}//${url.host}${url.pathname}`;
  const redis = new Redis(url.href, { maxRetriesPerRequest: null, retryStrategy: () => RETRY_MILLISECONDS });
  // Each BullMQ queue and worker listens to it.
  redis.setMaxListeners(0);
  await untilReady(redis, shown).catch((error) => {
    redis.disconnect();
    throw error;
  });
  const lost = watch(redis, shown, notify);
  lost.catch(() => {});
  const ask = <T>(work: Promise<T>): Promise<T> =>
    Promise.race([work, lost]).catch((error) => {
      throw error instanceof UsageError ? error : unusable(shown, error);
    });
  try {
    for (const warning of checkServer(await ask(redis.info()), shown)) notify(warning);
  } catch (error) {
    redis.disconnect();
    throw error;
  }
  return { redis, shown, notify, ask };
}
