import type { DetectorMeta, z } from "@redact-audit/analysis/plugin";
import { missingLanguages } from "@redact-audit/backends";
import { unknownName } from "@redact-audit/core/config/nearest";
import { errorAt, type Place, within } from "@redact-audit/core/config/usage-error";
import { validate } from "@redact-audit/core/config/validate";
import type { Layer } from "./layers.ts";
import { type Lists, readList, resolveWritten } from "./user-file.ts";

/** The keys that a schema takes, unless it takes any. `z.object` would silently drop a misspelled one. */
function knownKeys(schema: z.ZodType | undefined): string[] | undefined {
  if (!schema) return [];
  const { shape, catchall } = schema.def as Partial<z.ZodObject["def"]>;
  return shape && (!catchall || catchall._zod.def.type === "never") ? Object.keys(shape) : undefined;
}

function isPlainData(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

/** Merges a detector's options from each layer in turn, reads their lists, and checks them. */
export async function optionsOf(
  id: string,
  meta: DetectorMeta,
  layers: readonly Layer[],
  lists: Lists,
): Promise<Record<string, unknown>> {
  const options: Record<string, unknown> = {};
  const places = new Map<PropertyKey, Place>();
  const known = knownKeys(meta.options);
  let latest: Place = { source: `The options of ${id}`, keys: [] };
  for (const layer of layers) {
    const entry = layer.config.detectors?.[id];
    if (typeof entry !== "object") continue;
    latest = within(layer.place, "detectors", id);
    for (const [key, value] of Object.entries(entry[1] ?? {})) {
      if (known && !known.includes(key)) throw errorAt(latest, unknownName("option", key, known));
      const place = within(latest, key);
      if (!isPlainData(value))
        throw errorAt(place, "it is sent to other processes, so it cannot contain a function.");
      const isListFile = typeof value === "string" && meta.listOptions?.includes(key);
      options[key] = isListFile
        ? readList(resolveWritten(layer.folder, value), place, lists).filter(Boolean)
        : value;
      places.set(key, latest);
    }
  }
  if (!meta.options) return options;
  const locate = (keys: PropertyKey[]): Place => within(places.get(keys[0]) ?? latest, ...keys);
  const { languages } = Object(await validate(meta.options, options, locate));
  const missing = Array.isArray(languages) && missingLanguages(languages);
  if (missing) throw errorAt(locate(["languages"]), missing);
  return options;
}
