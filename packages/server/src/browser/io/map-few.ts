import type { Progress } from "./api.ts";

/** A browser opens six connections to a server, and the displayed page needs some. */
export const REQUESTS_AT_ONCE = 2;

/** Maps a few items at a time, until `signal` stops it. */
export async function mapFew<Item, Result>(
  items: readonly Item[],
  { signal, onProgress }: { signal: AbortSignal; onProgress(progress: Progress): void },
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = items.entries();
  let done = 0;
  async function work(): Promise<void> {
    for (const [at, item] of waiting) {
      onProgress({ done, total: items.length });
      results[at] = await map(item);
      signal.throwIfAborted();
      done++;
    }
  }
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work));
  return results;
}
