import type { Skipped, TermList } from "@redact-audit/analysis/plugin";
import { type LabelEntry, listOf } from "@redact-audit/core/config/config";
import { unknownName } from "@redact-audit/core/config/nearest";
import { parsePageRanges } from "@redact-audit/core/config/page-ranges";
import { errorAt, type Place, within } from "@redact-audit/core/config/usage-error";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import type { Catalog } from "./catalog.ts";
import { chooseDetectors } from "./choose-detectors.ts";
import type { Layer } from "./layers.ts";
import type { Choices, Settings } from "./settings.ts";
import { type Lists, readLines, resolveWritten, shownPath } from "./user-file.ts";

const DEFAULT_BACKEND = "mupdf";

/** A label of the config, and where it is written. */
type LabelRule = LabelEntry & { place: Place };

/** The settings for all files that match the same `overrides`. */
export interface Corpus {
  settings: Settings;
  /** For `fix`, with each term list by its name. They decide no audit, so they are not among the settings. */
  labels?: LabelRule[];
  skipped: Skipped[];
  /** The presets that were chosen, without those that they extend. */
  presets: string[];
  /** Whether anything but a preset chooses or sets detectors. */
  customized: boolean;
  /** For stderr. */
  notices: string[];
}

/** The keys of a flag's layer would mean nothing to the user. */
const placeOf = (layer: Layer, key: string) =>
  layer.place.source.startsWith("--") ? layer.place : within(layer.place, key);

/** Checks that a layer names only detectors and backends that exist. */
export function checkNames(layer: Layer, { detectors, backends }: Catalog): void {
  const { config } = layer;
  const check = (key: string, kind: string, name: string | undefined, known: Map<string, unknown>): void => {
    if (name !== undefined && !known.has(name))
      throw errorAt(placeOf(layer, key), unknownName(kind, name, known.keys()));
  };
  check("backend", "backend", config.backend, backends);
  for (const id of Object.keys(config.detectors ?? {})) check("detectors", "detector", id, detectors);
  for (const entry of config.allow ?? []) check("allow", "detector", entry.detector, detectors);
  for (const entry of config.labels ?? []) check("labels", "detector", entry.detector, detectors);
}

async function termsOf(layers: readonly Layer[], lists: Lists): Promise<TermList[]> {
  const terms = new Map<string, TermList>();
  for (const layer of layers) {
    for (const entry of listOf(layer.config.terms)) {
      const file = resolveWritten(layer.folder, entry);
      const lines = readLines(file, placeOf(layer, "terms"), lists);
      const { parseTermList } = await import("../terms/term-list.ts");
      terms.set(file, { name: shownPath(file), ...(await parseTermList(lines)) });
    }
  }
  return [...terms.values()];
}

/** Merges layers into settings. Later values win, and `terms` and `allow` add up. */
export async function resolveCorpus(
  catalog: Catalog,
  layers: readonly Layer[],
  choices: Choices,
  lists: Lists,
): Promise<Corpus> {
  const configs = layers.map((layer) => layer.config);
  const backend = configs.findLast((config) => config.backend)?.backend ?? DEFAULT_BACKEND;
  const { detectors, skipped, notices } = await chooseDetectors(catalog, layers, backend, choices, lists);
  const terms = await termsOf(layers, lists);
  // Not every command has a report in which to say so.
  for (const { name, lines } of terms)
    if (!lines.some(Boolean)) notices.push(`The term list ${name} is empty.`);
  const wasChosen = Boolean(choices.detectors?.length);
  for (const { id } of detectors) {
    if (wasChosen && terms.length === 0 && catalog.detectors.get(id)?.meta.needsTerms)
      notices.push(`${id} has nothing to look for. Give it a list with --terms.`);
  }
  const limits = configs.flatMap((config) => Object.entries(config.limits ?? {}));
  const settings: Settings = {
    backend,
    plugins: [...catalog.plugins.values()],
    detectors,
    stateless: detectors.every(({ id }) => catalog.detectors.get(id)?.meta.stateless),
    terms,
    allow: configs.flatMap((config) => config.allow ?? []),
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits.filter(([, value]) => value !== undefined)) },
    pages: choices.pages === undefined ? undefined : parsePageRanges(choices.pages),
    password: choices.password,
    reveal: choices.reveal ?? false,
    verbose: choices.verbose ?? false,
    ocr: choices.ocr ?? false,
  };
  const extended = layers.flatMap(({ preset, config }) => (preset ? listOf(config.extends) : []));
  const presets = layers.flatMap(({ preset }) => (preset && !extended.includes(preset) ? preset : []));
  const customized =
    wasChosen ||
    layers.some(({ preset, config }) => !preset && Object.keys(config.detectors ?? {}).length > 0);
  const labels = layers.flatMap(({ config, folder, place }) =>
    (config.labels ?? []).map((entry, index) => ({
      ...entry,
      terms: entry.terms && shownPath(resolveWritten(folder, entry.terms)),
      place: within(place, "labels", index),
    })),
  );
  return { settings, labels, skipped, presets: [...new Set(presets)], customized, notices };
}
