import path from "node:path";

/** The absolute path of what a report calls `shown`. A download, stdin and bytes have none. */
export const localFileOf = (shown: string): string | undefined =>
  shown === "-" || shown === "(bytes)" || shown.startsWith("https://") ? undefined : path.resolve(shown);

/** A path, and then each folder above it. */
export function* upwardsFrom(file: string): Generator<string> {
  for (let place = file, below = ""; place !== below; below = place, place = path.dirname(place)) yield place;
}
