import type { Refusal } from "../../server/refusal.ts";
import { one } from "../dom.ts";

export type Fields = Record<string, string | number | boolean | File | undefined>;

/** How often a busy server is asked before the user is told. */
const MOST_TRIES = 30;

/** The message is fit to show. */
export class ApiError extends Error {
  readonly status: number;
  readonly remedy: Refusal["remedy"];

  constructor(message: string, status = 0, remedy?: Refusal["remedy"]) {
    super(message);
    this.status = status;
    this.remedy = remedy;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof ApiError ? error.message : "The server's answer could not be read.";

// A link may bring the token after a #, which a browser sends to no one.
let token = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("token") ?? "";
if (token) history.replaceState(null, "", location.pathname);

const headers = (): HeadersInit => ({
  accept: "application/json",
  ...(token && { authorization: `Bearer ${token}` }),
});

function askForToken(): Promise<boolean> {
  const dialog = one<HTMLDialogElement>("dialog.token");
  const input = one<HTMLInputElement>("input", dialog);
  one("h2", dialog).textContent = token ? "That token is not right" : "This server needs its token";
  dialog.returnValue = "";
  if (!dialog.open) dialog.showModal();
  return new Promise((resolve) => {
    const answer = (): void => {
      token = dialog.returnValue ? input.value.trim() : "";
      resolve(token !== "");
    };
    dialog.addEventListener("close", answer, { once: true });
  });
}

/** Waits out a busy server, and asks the user for the token when one is needed. */
export async function post(route: string, fields: Fields, signal?: AbortSignal): Promise<Response> {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields))
    if (value !== undefined) body.set(name, value instanceof File ? value : String(value));
  for (let tries = 1; ; tries++) {
    const response = await fetch(`api/v1/${route}`, {
      method: "POST",
      headers: headers(),
      body,
      signal,
    }).catch(() => {
      throw new ApiError(
        "The server cannot be reached, or the file has moved or changed since you chose it.",
      );
    });
    if (response.ok) return response;
    const wait = Number(response.headers.get("retry-after"));
    if (wait > 0 && tries < MOST_TRIES) await new Promise((resolve) => setTimeout(resolve, wait * 1000));
    else if (response.status !== 401 || !(await askForToken())) {
      const { msg, remedy } = await response.json();
      throw new ApiError(msg, response.status, remedy);
    }
  }
}

/** It gets through even as the page closes. If it does not, the upload expires. */
export function dropUpload(id: string): void {
  fetch(`api/v1/uploads/${id}`, { method: "DELETE", headers: headers(), keepalive: true }).catch(() => {});
}
