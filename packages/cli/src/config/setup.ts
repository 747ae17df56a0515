import path from "node:path";
import { type FailOn, listOf } from "@redact-audit/core/config/config";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { builtIns, type Catalogue } from "./catalogue.ts";
import { findConfigFile, readConfigFile } from "./config-file.ts";
import { type Corpus, checkNames, resolveCorpus } from "./corpus.ts";
import { type Matcher, matcherOf } from "./globs.ts";
import { type Layer, LayerStack, originOfFile, originOfFlag } from "./layers.ts";
import type { Choices } from "./settings.ts";
import { type Lists, resolveWritten } from "./user-file.ts";

const BASE_PRESET = "recommended";

/** The config and flags of a run, read and checked. */
export interface Setup {
  catalogue: Catalogue;
  layers: readonly Layer[];
  /** What to audit when no input is named, and the folder that it is relative to. */
  include: { names: readonly string[]; folder: string };
  isExcluded: Matcher;
  failOn: FailOn;
  /** The absolute path of the baseline. It may not be there yet. */
  baseline?: string;
  /** The files that were read for it, which no output may overwrite. */
  sources: string[];
  /** What holds for the file at an absolute path, or for bytes with none. Like files share one object. */
  corpusOf(file?: string): Promise<Corpus>;
}

async function addUserConfig(stack: LayerStack, config: Choices["config"]): Promise<void> {
  if (config === false) return;
  if (typeof config === "object") return stack.addConfig(config, originOfFlag("config"));
  const found = config === undefined ? await findConfigFile() : await readConfigFile(path.resolve(config));
  if (found) await stack.addConfig(found.content, originOfFile(found.path));
}

async function stackLayers(catalogue: Catalogue, choices: Choices): Promise<Layer[]> {
  const { preset, backend, terms } = choices;
  const stack = new LayerStack(catalogue);
  await stack.addNamed(BASE_PRESET, originOfFlag("--preset"));
  await addUserConfig(stack, choices.config);
  let { layers } = stack;
  if (preset !== undefined) {
    // The flag takes the place of the config's presets. What it has from the base stays underneath.
    const chosen = new LayerStack(catalogue);
    await chosen.addNamed(preset, originOfFlag("--preset"));
    layers = [
      ...layers.filter((layer) => !layer.preset || layer.preset === BASE_PRESET),
      ...chosen.layers.filter((layer) => layer.preset !== BASE_PRESET || preset === BASE_PRESET),
    ];
  }
  return [
    ...layers,
    { ...originOfFlag("--backend"), config: { backend } },
    { ...originOfFlag("--terms"), config: { terms } },
  ];
}

function baselineOf(layers: readonly Layer[], { baseline }: Choices): string | undefined {
  if (baseline === false) return undefined;
  if (baseline === "") throw new UsageError("The name of the baseline is empty.");
  if (baseline !== undefined) return path.resolve(baseline);
  const layer = layers.findLast(({ config, scope }) => config.baseline && scope.length === 0);
  return layer?.config.baseline && resolveWritten(layer.folder, layer.config.baseline);
}

/** Reads the config and loads its plugins. Whatever is wrong is a `UsageError` now, before any work. */
export async function loadSetup(choices: Choices): Promise<Setup> {
  const catalogue = builtIns();
  const layers = await stackLayers(catalogue, choices);
  for (const layer of layers) checkNames(layer, catalogue);

  const lists: Lists = new Map();
  const corpora = new Map<string, Promise<Corpus>>();
  const corpusWhere = (holds: (matcher: Matcher) => boolean): Promise<Corpus> => {
    const chosen = layers.map((layer) => layer.scope.every(holds));
    const key = chosen.join();
    const corpus =
      corpora.get(key) ??
      resolveCorpus(
        catalogue,
        layers.filter((_, i) => chosen[i]),
        choices,
        lists,
      );
    corpora.set(key, corpus);
    return corpus;
  };
  for (const { scope } of layers) await corpusWhere((matcher) => scope.includes(matcher));

  const including = layers.findLast((layer) => layer.config.include);
  const excludes = layers.map((layer) => matcherOf(listOf(layer.config.exclude), layer.folder));
  const gated = layers.findLast((layer) => layer.scope.length === 0 && layer.config.gate?.failOn);
  const baseline = baselineOf(layers, choices);
  return {
    catalogue,
    layers,
    include: { names: listOf(including?.config.include), folder: including?.folder ?? process.cwd() },
    isExcluded: (file) => excludes.some((matches) => matches(file)),
    failOn: choices.failOn ?? gated?.config.gate?.failOn ?? "error",
    baseline,
    sources: [
      ...layers.flatMap((layer) => layer.file ?? []),
      ...lists.keys(),
      ...catalogue.plugins.values(),
      ...listOf(baseline),
    ],
    corpusOf: (file) => corpusWhere((matches) => file !== undefined && matches(file)),
  };
}
