import { signal } from "@preact/signals";

// A link may bring the token after a #, which a browser never sends.
let token = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("token") ?? "";
if (token) history.replaceState(null, "", location.pathname);

let asking: Promise<boolean> | undefined;

/** Set while the user is being asked for the token. An empty answer declines. */
export const tokenPrompt = signal<{ wasWrong: boolean; answer(given: string): void }>();

export const authorization = (): string => token && `Bearer ${token}`;

/** Whether to try again after the server rejected `sent`. Requests that fail together share one prompt. */
export async function renewToken(sent: string): Promise<boolean> {
  if (sent !== authorization() && token) return true;
  asking ??= new Promise((resolve) => {
    const answer = (given: string): void => {
      token = given;
      tokenPrompt.value = asking = undefined;
      resolve(given !== "");
    };
    tokenPrompt.value = { wasWrong: token !== "", answer };
  });
  return asking;
}
