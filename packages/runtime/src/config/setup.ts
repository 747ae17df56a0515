import path from "node:path";
import { formatsWith } from "@redact-audit/backends";
import { type FailOn, listOf } from "@redact-audit/core/config/config";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileKnowledge } from "@redact-audit/core/model/knowledge";
import { hasTextName, isDocument, isTextFile } from "../files/file-kind.ts";
import { builtIns, type Catalog } from "./catalog.ts";
import { findConfigFile, readConfigFile } from "./config-file.ts";
import { type Corpus, checkNames, resolveCorpus } from "./corpus.ts";
import { type Matcher, matcherOf } from "./globs.ts";
import { type Layer, LayerStack, originOfFile, originOfFlag } from "./layers.ts";
import type { Choices } from "./settings.ts";
import { type Lists, resolveWritten, shownPath } from "./user-file.ts";

const BASE_PRESET = "recommended";

/** The config and flags of a run, read and checked. */
export interface Setup {
  catalog: Catalog;
  layers: readonly Layer[];
  /** What to audit when no input is named, and the folder that it is relative to. */
  include: { names: readonly string[]; folder: string };
  /** The files, folders and globs that hold the originals. */
  originals: readonly string[];
  /** Whether a detector must learn from the whole run before any file is audited. */
  learns: boolean;
  /** Once it is set, the settings of every file have it. */
  knowledge?: readonly FileKnowledge[];
  isExcluded: Matcher;
  /** Whether a file in a folder is of a format that is audited. `readHead` gives its first bytes. */
  isDocument(file: string, readHead?: (file: string) => Buffer): boolean;
  /** Whether it is a text file, and the config has those audited too. Its own lists of terms are not. */
  isAuditedText: Matcher;
  failOn: FailOn;
  /** The absolute path of the baseline. It may not be there yet. */
  baseline?: string;
  /** The files that were read for it, which no output may overwrite. */
  sources: string[];
  /** The settings for the file at an absolute path, or for bytes with only a `name`. Equal settings are one object. */
  corpusOf(file?: string, name?: string): Promise<Corpus>;
}

async function addUserConfig(stack: LayerStack, config: Choices["config"]): Promise<void> {
  if (config === false) return;
  if (typeof config === "object") return stack.addConfig(config, originOfFlag("config"));
  const found = config === undefined ? await findConfigFile() : await readConfigFile(path.resolve(config));
  if (found) await stack.addConfig(found.content, originOfFile(found.path));
}

async function stackLayers(catalog: Catalog, choices: Choices): Promise<Layer[]> {
  const { preset, backend, terms } = choices;
  const stack = new LayerStack(catalog);
  await stack.addNamed(BASE_PRESET, originOfFlag("--preset"));
  await addUserConfig(stack, choices.config);
  let { layers } = stack;
  if (preset !== undefined) {
    // The flag replaces the config's presets. The base preset stays underneath.
    const chosen = new LayerStack(catalog);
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
  return configuredBaseline(layers);
}

/** The absolute path of the baseline that the config names. */
export function configuredBaseline(layers: readonly Layer[]): string | undefined {
  const layer = layers.findLast(({ config, scope }) => config.baseline && scope.length === 0);
  return layer?.config.baseline && resolveWritten(layer.folder, layer.config.baseline);
}

/** Reads the config and loads its plugins. Whatever is wrong is a `UsageError` now, before any work. */
export async function loadSetup(choices: Choices): Promise<Setup> {
  const catalog = builtIns();
  const layers = await stackLayers(catalog, choices);
  for (const layer of layers) checkNames(layer, catalog);

  const lists: Lists = new Map();
  const corpora = new Map<string, Promise<Corpus>>();
  const corpusWhere = (applies: (matcher: Matcher) => boolean): Promise<Corpus> => {
    const matches = layers.map((layer) => layer.scope.every(applies));
    const key = matches.join();
    const chosen = layers.filter((_, index) => matches[index]);
    const corpus = corpora.get(key) ?? resolveCorpus(catalog, chosen, choices, lists);
    corpora.set(key, corpus);
    return corpus;
  };
  for (const { scope } of layers) await corpusWhere((matcher) => scope.includes(matcher));

  const including = layers.findLast((layer) => layer.config.include);
  const excludes = layers.map((layer) => matcherOf(listOf(layer.config.exclude), layer.folder));
  const gated = layers.findLast((layer) => layer.scope.length === 0 && layer.config.gate?.failOn);
  const hasTextFiles = layers.findLast((layer) => layer.config.textFiles !== undefined)?.config.textFiles;
  const textCorpora = new Map<Corpus, Corpus>();
  const formats = formatsWith(undefined, catalog.formats.values());
  const baseline = baselineOf(layers, choices);
  const originals = [
    ...layers.flatMap(({ config, folder }) =>
      listOf(config.originals).map((name) => shownPath(resolveWritten(folder, name))),
    ),
    ...(choices.originals ?? []),
  ];
  if (originals.includes("")) throw new UsageError("--original: the path is empty.");
  const running = (await Promise.all(corpora.values())).flatMap(({ settings }) => settings.detectors);
  const informed = new Map<Corpus, Corpus>();
  const withKnowledge = (corpus: Corpus): Corpus => {
    const { knowledge } = setup;
    if (!knowledge) return corpus;
    const known = informed.get(corpus) ?? { ...corpus, settings: { ...corpus.settings, knowledge } };
    informed.set(corpus, known);
    return known;
  };
  const setup: Setup = {
    catalog,
    layers,
    originals,
    learns: running.some(({ id }) => {
      const detector = catalog.detectors.get(id);
      return detector?.learn && (originals.length > 0 || !detector.meta.needsOriginals);
    }),
    include: { names: listOf(including?.config.include), folder: including?.folder ?? process.cwd() },
    isExcluded: (file) => excludes.some((matches) => matches(file)),
    isDocument: (file, readHead) => isDocument(file, formats, readHead),
    isAuditedText: (file) => hasTextFiles === true && isTextFile(file) && !lists.has(file),
    failOn: choices.failOn ?? gated?.config.gate?.failOn ?? "error",
    baseline,
    sources: [
      ...layers.flatMap((layer) => layer.file ?? []),
      ...lists.keys(),
      ...catalog.plugins.values(),
      ...listOf(baseline),
    ],
    async corpusOf(file, name = "") {
      const corpus = await corpusWhere((matches) => file !== undefined && matches(file));
      if (!hasTextName(file ?? name)) return withKnowledge(corpus);
      const forText = textCorpora.get(corpus) ?? {
        ...corpus,
        settings: { ...corpus.settings, mayBeText: true },
      };
      textCorpora.set(corpus, forText);
      return withKnowledge(forText);
    },
  };
  return setup;
}
