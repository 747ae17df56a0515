// The one download of the whole release that may be in preparation.
import { signal } from "@preact/signals";
import type { Progress } from "../io/api.ts";
import { mapFew } from "../io/map-few.ts";
import { messageOf } from "../wording/plain.ts";
import { notice, notify } from "./notice.ts";

export const task = signal<{ title: string; progress?: Progress; stop(): void }>();

export async function runTask(title: string, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  if (task.value) return;
  const running = new AbortController();
  notice.value = undefined;
  task.value = { title, stop: () => running.abort() };
  await work(running.signal).catch((error) =>
    notify(
      running.signal.aborted ? "Stopped. Nothing was saved." : `Nothing was saved. ${messageOf(error)}`,
      "incomplete",
    ),
  );
  task.value = undefined;
}

/** Maps a few items at a time, and shows how many are done. */
export async function mapWithProgress<Item, Result>(
  items: readonly Item[],
  signal: AbortSignal,
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const onProgress = (progress?: Progress): void => {
    task.value &&= { ...task.value, progress };
  };
  const results = await mapFew(items, { signal, onProgress }, map);
  onProgress();
  return results;
}
