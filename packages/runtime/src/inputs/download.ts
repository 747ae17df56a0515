import type { IncomingMessage } from "node:http";
import { get } from "node:https";
import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { version } from "../files/installation.ts";
import { checkSize, readStream } from "./read.ts";

const MAX_REDIRECTS = 10;
const OK = 200;
const REDIRECTS = [301, 302, 303, 307, 308];
/** Node's timers take no more than this many milliseconds. */
const MAX_TIMER = 2 ** 31 - 1;

const milliseconds = (seconds: number): number => Math.min(Math.ceil(seconds * 1000), MAX_TIMER);

const failed = (reason: string): UnreadableError => new UnreadableError({ code: "download-failed", reason });

async function follow(start: URL, request: (url: URL) => Promise<IncomingMessage>): Promise<IncomingMessage> {
  let url = start;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const response = await request(url);
    const { statusCode = 0, headers } = response;
    if (statusCode === OK) return response;
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || !headers.location) {
      throw failed(`The download failed: the server answered with status ${statusCode}.`);
    }
    url = new URL(headers.location, url);
    if (url.protocol !== "https:") {
      throw failed("The server redirected to an address that is not https, so the download was stopped.");
    }
  }
  throw failed(`The download was redirected more than ${MAX_REDIRECTS} times.`);
}

/** Fetches an https URL. It may take `fileSeconds` in all, and stall for `pageSeconds`. */
export async function download(url: URL, limits: Limits): Promise<Uint8Array> {
  const abort = new AbortController();
  const giveUp = (limit: keyof Limits, what: string) => () =>
    abort.abort(new UnreadableError(pastLimit(limit, limits, what)));
  const timer = setTimeout(
    giveUp("fileSeconds", "The time for the download"),
    milliseconds(limits.fileSeconds),
  );
  const options = {
    signal: abort.signal,
    timeout: milliseconds(limits.pageSeconds),
    headers: { "user-agent": `redact-audit/${version()}` },
  };
  const request = (target: URL): Promise<IncomingMessage> =>
    new Promise((resolve, reject) => {
      get(target, options, resolve)
        .on("error", reject)
        .on("timeout", giveUp("pageSeconds", "The wait for the server"));
    });
  try {
    const response = await follow(url, request);
    checkSize(Number(response.headers["content-length"] ?? 0), limits);
    return await readStream(response, limits);
  } catch (error) {
    if (abort.signal.aborted) throw abort.signal.reason;
    if (error instanceof UnreadableError) throw error;
    // Only the code: a message may hold the whole URL.
    throw failed(`The download failed (${(error as NodeJS.ErrnoException).code ?? "no reply"}).`);
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}
