import type { Capability, DetectorMeta, Severity, Skipped } from "@redact-audit/analysis/plugin";
import { LEVELS, type Level } from "@redact-audit/core/config/config";
import { unknownName } from "@redact-audit/core/config/nearest";
import { describePlace, errorAt, type Place, within } from "@redact-audit/core/config/usage-error";
import { type Catalog, isFromPlugin } from "./catalog.ts";
import { optionsOf } from "./detector-options.ts";
import type { Layer } from "./layers.ts";
import type { Choices, DetectorSetting } from "./settings.ts";
import type { Lists } from "./user-file.ts";

const DEFAULT_NEEDS: readonly Capability[] = ["content"];
const FLAG: Place = { source: "--detector", keys: [] };

export interface DetectorChoice {
  detectors: DetectorSetting[];
  skipped: Skipped[];
  /** Names those skipped because the backend lacks a capability, which the user may not expect. */
  notices: string[];
}

interface Decision {
  level: Level;
  /** Why it is off. */
  reason: string;
  /** Where the user named it, if it is not just part of a preset. */
  namedAt?: Place;
}

function parseOnly(entries: readonly string[], catalog: Catalog): Map<string, Severity | undefined> {
  const severities = LEVELS.filter((level) => level !== "off");
  return new Map(
    entries
      .flatMap((entry) => entry.split(","))
      .map((entry) => {
        const [id, word] = entry.trim().split("=");
        if (!catalog.detectors.has(id))
          throw errorAt(FLAG, unknownName("detector", id, catalog.detectors.keys()));
        const severity = severities.find((level) => level === word);
        if (word !== undefined && !severity) throw errorAt(FLAG, unknownName("severity", word, severities));
        return [id, severity];
      }),
  );
}

function decideByConfig(id: string, meta: DetectorMeta, layers: readonly Layer[]): Decision {
  const layer = layers.findLast(({ config }) => config.detectors?.[id]);
  const entry = layer?.config.detectors?.[id];
  if (!layer || !entry)
    return { level: isFromPlugin(id) ? meta.severity : "off", reason: "No preset turns it on." };
  return {
    level: typeof entry === "string" ? entry : entry[0],
    reason: `It is off in ${describePlace(layer.place)}.`,
    namedAt: layer.preset ? undefined : within(layer.place, "detectors", id),
  };
}

function decideByFlag(chosen: Severity | undefined, meta: DetectorMeta, { level }: Decision): Decision {
  return { level: chosen ?? (level === "off" ? meta.severity : level), reason: "", namedAt: FLAG };
}

/** Which detectors run under these layers, and why each of the others does not. */
export async function chooseDetectors(
  catalog: Catalog,
  layers: readonly Layer[],
  backend: string,
  choices: Choices,
  lists: Lists,
): Promise<DetectorChoice> {
  const only = parseOnly(choices.detectors ?? [], catalog);
  const capabilities = catalog.backends.get(backend)?.capabilities ?? [];
  const choice: DetectorChoice = { detectors: [], skipped: [], notices: [] };
  for (const [id, { meta }] of catalog.detectors) {
    if (meta.optIn && !only.has(id) && !layers.some(({ config }) => config.detectors?.[id])) continue;
    if (only.size > 0 && !only.has(id)) {
      choice.skipped.push({ detector: id, reason: "It was not chosen with --detector." });
      continue;
    }
    const configured = decideByConfig(id, meta, layers);
    const { level, reason, namedAt } = only.has(id)
      ? decideByFlag(only.get(id), meta, configured)
      : configured;
    const lacking = (meta.needs ?? DEFAULT_NEEDS).find((need) => !capabilities.includes(need));
    const run = async (severity: Severity): Promise<void> => {
      choice.detectors.push({ id, severity, options: await optionsOf(id, meta, layers, lists) });
    };
    if (level === "off") {
      choice.skipped.push({ detector: id, reason });
      // Report a mistake in its options now, and not only once it is turned on.
      if (layers.some(({ config }) => typeof config.detectors?.[id] === "object"))
        await optionsOf(id, meta, layers, lists);
      if (choices.verbose && meta.infoWhenOff && !lacking) await run("info");
    } else if (lacking) {
      const need = `needs the capability "${lacking}", which the backend ${backend} lacks.`;
      if (namedAt) throw errorAt(namedAt, `${id} ${need} Choose another backend, or leave the detector out.`);
      choice.skipped.push({ detector: id, reason: `It ${need}` });
      choice.notices.push(`${id} is skipped: it ${need}`);
    } else await run(level);
  }
  return choice;
}
