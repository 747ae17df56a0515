/** The command line or the config is wrong. The message names the place, the cause and the way out. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** Where a setting came from: a file or flag, and the keys that lead to it there. */
export interface Place {
  source: string;
  keys: readonly PropertyKey[];
}

export const within = (place: Place, ...keys: PropertyKey[]): Place => ({
  source: place.source,
  keys: [...place.keys, ...keys],
});

/** Such as `.redactrc: overrides[0].backend`. */
export function describePlace({ source, keys }: Place): string {
  const path = keys.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  return path ? `${source}: ${path.replace(/^\./, "")}` : source;
}

export const errorAt = (place: Place, problem: string): UsageError =>
  new UsageError(`${describePlace(place)}: ${problem}`);
