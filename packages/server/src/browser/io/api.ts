import type { Report } from "@redact-audit/core/model/report";
import { HttpError } from "../../http/http-error.ts";
import { pause, waitForServer } from "./outage.ts";
import { authorization, renewToken } from "./token.ts";

export type Fields = Record<string, string | number | boolean | File | readonly File[] | undefined>;

export interface Progress {
  done: number;
  total: number;
}

/** How many times to retry a busy server before the user is told. */
const MOST_TRIES = 30;
/** A request that breaks its connection this often may be the cause. */
const MOST_BREAKS = 3;
/** The statuses of a proxy that cannot reach the server. */
const GATEWAY_FAILURES = [502, 504];

let lessonsExpired = (): void => {};

/** Calls `listener` when the server can no longer read what it learned from the originals. */
export function onLessonsExpired(listener: () => void): void {
  lessonsExpired = listener;
}

const headersWith = (token: string): HeadersInit => ({
  accept: "application/json",
  ...(token && { authorization: token }),
});

function formOf(fields: Fields): FormData {
  const form = new FormData();
  for (const [name, values] of Object.entries(fields))
    for (const value of [values ?? []].flat())
      form.append(name, value instanceof File ? value : String(value));
  return form;
}

/** A browser reports a file that it can no longer read as a network failure. */
async function checkReadable(fields: Fields): Promise<void> {
  for (const file of Object.values(fields).flat()) {
    if (!(file instanceof File)) continue;
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        throw new HttpError(0, `${file.name} has moved or changed since you added it. Add it again.`);
      });
  }
}

async function errorOf(response: Response): Promise<HttpError> {
  const unknown = { msg: `The server answered with error ${response.status}.` };
  const { msg, remedy } = await response.json().catch(() => unknown);
  if (remedy === "learned") {
    lessonsExpired();
    return new HttpError(0, "The server was restarted. Try again when the files have been checked again.");
  }
  return new HttpError(response.status, msg ?? unknown.msg, remedy);
}

/** Posts a form and reads the reply. It waits out an outage or a busy server, and asks for the token if need be. */
export async function post<Reply>(
  route: string,
  fields: Fields,
  read: (response: Response) => Promise<Reply>,
  signal?: AbortSignal,
): Promise<Reply> {
  for (let tries = 1, breaks = 0; ; tries++) {
    const token = authorization();
    try {
      const init = { method: "POST", headers: headersWith(token), body: formOf(fields), signal };
      const response = await fetch(`api/v1/${route}`, init);
      if (response.ok) return await read(response);
      if (GATEWAY_FAILURES.includes(response.status)) throw new TypeError("The proxy got no answer.");
      const wait = Number(response.headers.get("retry-after"));
      if (wait > 0 && tries < MOST_TRIES) await pause(wait * 1000);
      else if (response.status !== 401) throw await errorOf(response);
      else if (!(await renewToken(token))) throw new HttpError(401, "This server needs an access token.");
    } catch (error) {
      if (error instanceof HttpError || signal?.aborted) throw error;
      await checkReadable(fields);
      if (++breaks === MOST_BREAKS) throw new HttpError(0, "The connection to the server kept breaking.");
      await waitForServer();
    }
  }
}

export const asJson = <Reply>(response: Response): Promise<Reply> => response.json();

/** Reads the audit route's lines of progress, and then its report. */
export const withProgress =
  (onProgress: (progress: Progress) => void) =>
  async ({ body }: Response): Promise<Report> => {
    const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      const lines = chunk.value.split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      for (const line of lines) {
        const message = JSON.parse(line);
        if (!message.progress) return message;
        onProgress(message.progress);
      }
    }
    throw new TypeError("The reply ended before its report.");
  };

/** Returns the id under which the server keeps the file. */
export const holdUpload = async (file: File): Promise<string> =>
  (await post("uploads", { file }, asJson<{ upload: string }>)).upload;

/** It gets through even as the page closes. If it does not, the upload expires. */
export function dropUpload(id: string): void {
  const init = { method: "DELETE", headers: headersWith(authorization()), keepalive: true };
  fetch(`api/v1/uploads/${id}`, init).catch(() => {});
}
