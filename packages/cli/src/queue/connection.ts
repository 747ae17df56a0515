import { UsageError } from "@redact-audit/core/config/usage-error";
import { Redis, ReplyError } from "ioredis";
import { warn } from "../terminal/streams.ts";
import { firstLine } from "../text/system-error.ts";

/** A server that was started a moment before this process gets this long to begin listening. */
const CONNECT_SECONDS = 3;
/** One that has not refused gets longer, as either machine may be busy. */
const ANSWER_SECONDS = 6;
/** A restart takes less than this. */
const OUTAGE_SECONDS = 30;
const RETRY_MILLISECONDS = 250;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "nothing is listening there",
  ENOTFOUND: "there is no such host",
};

export interface Connection {
  /** Commands wait through an outage. */
  redis: Redis;
  /** The URL without its credentials. */
  shown: string;
  /** Awaits work with Redis. It throws a `UsageError` if that fails, or an outage lasts too long. */
  ask<T>(work: Promise<T>): Promise<T>;
}

/** ioredis would take a missing host for localhost, and a query for options of its own. */
function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname + url.search))
    return url;
  throw new UsageError("--queue takes redis://[USER:PASSWORD@]HOST[:PORT][/DB], or rediss://… for TLS.");
}

/** Tells what Redis answered, without the arguments that it quotes back: they may hold its password. */
const unusable = (shown: string, error: unknown): UsageError =>
  new UsageError(
    `Redis at ${shown} cannot be used: ${firstLine(error).replace(/,? with args.*|\.? script: .*|\.$/, "")}.`,
  );

function untilReady(redis: Redis, shown: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let cause: string | undefined;
    let seconds = 0;
    const timer = setInterval(() => {
      if (++seconds < (cause ? CONNECT_SECONDS : ANSWER_SECONDS)) return;
      clearInterval(timer);
      const why = cause ?? "it does not answer";
      reject(new UsageError(`Redis cannot be reached at ${shown}: ${why}. Start it, or mend --queue.`));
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

/** Pings, since a frozen server closes no connection. Seconds are ticks, so a laptop's sleep is no outage. */
function watch(redis: Redis, shown: string): Promise<never> {
  return new Promise((_, reject) => {
    let silent = 0;
    const answered = (): void => {
      if (silent > CONNECT_SECONDS) warn(`Redis at ${shown} is back.`);
      silent = 0;
    };
    setInterval(() => {
      if (silent === 0) redis.ping().then(answered, answered);
      if (silent === CONNECT_SECONDS)
        warn(`Redis cannot be reached at ${shown}. Trying again for ${OUTAGE_SECONDS} seconds.`);
      if (silent++ === CONNECT_SECONDS + OUTAGE_SECONDS)
        reject(new UsageError(`Redis at ${shown} did not come back.`));
    }, 1000).unref();
  });
}

/** Connects, or throws a `UsageError` within seconds. */
export async function connect(text: string): Promise<Connection> {
  const url = parseUrl(text);
  const shown = `${url.protocol}//${url.host}${url.pathname}`;
  const redis = new Redis(url.href, { maxRetriesPerRequest: null, retryStrategy: () => RETRY_MILLISECONDS });
  // Each BullMQ queue and worker listens to it.
  redis.setMaxListeners(0);
  await untilReady(redis, shown).catch((error) => {
    redis.disconnect();
    throw error;
  });
  const lost = watch(redis, shown);
  lost.catch(() => {});
  const ask = <T>(work: Promise<T>): Promise<T> =>
    Promise.race([work, lost]).catch((error) => {
      throw error instanceof UsageError ? error : unusable(shown, error);
    });
  return { redis, shown, ask };
}
