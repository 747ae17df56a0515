import { listOf } from "@redact-audit/core/config/config";
import { unknownName } from "@redact-audit/core/config/nearest";
import { parsePageRanges } from "@redact-audit/core/config/page-ranges";
import { errorAt, within } from "@redact-audit/core/config/usage-error";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import type { Skipped, TermList } from "@redact-audit/core/plugin";
import type { Catalogue } from "./catalogue.ts";
import { chooseDetectors } from "./choose-detectors.ts";
import type { Layer } from "./layers.ts";
import type { Choices, Settings } from "./settings.ts";
import { type Lists, readList, resolveWritten, shownPath } from "./user-file.ts";

const DEFAULT_BACKEND = "mupdf";

/** What holds for the files that match the same `overrides`. */
export interface Corpus {
  settings: Settings;
  skipped: Skipped[];
  /** For stderr. */
  notices: string[];
}

/** The keys of a flag's layer would mean nothing to the user. */
const placeOf = (layer: Layer, key: string) =>
  layer.place.source.startsWith("--") ? layer.place : within(layer.place, key);

/** Checks that a layer names only detectors and backends that exist. */
export function checkNames(layer: Layer, { detectors, backends }: Catalogue): void {
  const { config } = layer;
  const check = (key: string, kind: string, name: string | undefined, known: Map<string, unknown>): void => {
    if (name !== undefined && !known.has(name))
      throw errorAt(placeOf(layer, key), unknownName(kind, name, known.keys()));
  };
  check("backend", "backend", config.backend, backends);
  for (const id of Object.keys(config.detectors ?? {})) check("detectors", "detector", id, detectors);
  for (const entry of config.allow ?? []) check("allow", "detector", entry.detector, detectors);
}

function termsOf(layers: readonly Layer[], lists: Lists): TermList[] {
  const terms = new Map<string, TermList>();
  for (const layer of layers) {
    for (const entry of listOf(layer.config.terms)) {
      const file = resolveWritten(layer.folder, entry);
      terms.set(file, { name: shownPath(file), lines: readList(file, placeOf(layer, "terms"), lists) });
    }
  }
  return [...terms.values()];
}

/** Either list would let a file pass that holds the very names. */
function doubtsOf({ name, lines }: TermList): string[] {
  if (!lines.some(Boolean)) return [`The term list ${name} is empty.`];
  const columns = /\.csv$/i.test(name) ? /[^,;\s]\s*[,;\t][,;\s]*[^,;\s]/ : /\S *\t\s*\S/;
  const row = lines.findIndex((line) => columns.test(line.replace(/"[^"]*"/g, "cell")));
  if (row < 0) return [];
  return [
    `The term list ${name} has several columns on line ${row + 1}. A whole line is one term: save one column alone.`,
  ];
}

/** Merges layers into settings. Later values win, and `terms` and `allow` add up. */
export async function resolveCorpus(
  catalogue: Catalogue,
  layers: readonly Layer[],
  choices: Choices,
  lists: Lists,
): Promise<Corpus> {
  const configs = layers.map((layer) => layer.config);
  const backend = configs.findLast((config) => config.backend)?.backend ?? DEFAULT_BACKEND;
  const { detectors, skipped, notices } = await chooseDetectors(catalogue, layers, backend, choices, lists);
  const terms = termsOf(layers, lists);
  notices.push(...terms.flatMap(doubtsOf));
  if (terms.length === 0 && choices.detectors?.join().includes("known-terms"))
    notices.push("known-terms has nothing to look for. Give it a list with --terms.");
  const limits = configs.flatMap((config) => Object.entries(config.limits ?? {}));
  const settings: Settings = {
    backend,
    plugins: [...catalogue.plugins.values()],
    detectors,
    stateless: detectors.every(({ id }) => catalogue.detectors.get(id)?.meta.stateless),
    terms,
    allow: configs.flatMap((config) => config.allow ?? []),
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits.filter(([, value]) => value !== undefined)) },
    pages: choices.pages === undefined ? undefined : parsePageRanges(choices.pages),
    password: choices.password,
    reveal: choices.reveal ?? false,
    verbose: choices.verbose ?? false,
  };
  return { settings, skipped, notices };
}
