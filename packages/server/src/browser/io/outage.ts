import { signal } from "@preact/signals";

const POLL_MILLISECONDS = 1000;

export const isOffline = signal(false);

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

const isUp = (): Promise<boolean> =>
  fetch("health").then(
    ({ ok }) => ok,
    () => false,
  );

async function poll(): Promise<void> {
  while (!(await isUp())) {
    isOffline.value = true;
    await pause(POLL_MILLISECONDS);
  }
  isOffline.value = false;
  polling = undefined;
}

let polling: Promise<void> | undefined;

/** Resolves once the server answers, which may be at once. */
export function waitForServer(): Promise<void> {
  polling ??= poll();
  return polling;
}
