import { existsSync } from "node:fs";
import path from "node:path";
import { type Config, listOf } from "@redact-audit/core/config/config";
import { unknownName } from "@redact-audit/core/config/nearest";
import { errorAt, type Place, within } from "@redact-audit/core/config/usage-error";
import { addPlugin, type Catalog, isFromPlugin } from "./catalog.ts";
import { readConfigFile } from "./config-file.ts";
import { type Matcher, matcherOf } from "./globs.ts";
import { resolveWritten, shownPath } from "./user-file.ts";

/** Where some settings were written, and which files they apply to. */
export interface Origin {
  place: Place;
  /** What its paths are relative to. */
  folder: string;
  /** A file must match all of these. Outside `overrides` there are none. */
  scope: readonly Matcher[];
  /** The config file, if they are in one. */
  file?: string;
  preset?: string;
}

/** One preset, config or override. Later layers win. */
export interface Layer extends Origin {
  config: Config;
}

/** YAML gives null for a key with nothing after it, as when all its entries are commented out. */
function withoutEmptyKeys(content: unknown): unknown {
  if (typeof content !== "object" || content === null || Array.isArray(content)) return content;
  return Object.fromEntries(Object.entries(content).filter(([, value]) => value !== null));
}

/** Flattens configs, with everything that they extend and override, and loads their plugins on the way. */
export class LayerStack {
  readonly layers: Layer[] = [];
  readonly #catalog: Catalog;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** Adds a config that a user wrote. `trail` is the files that led to it. */
  async addConfig(content: unknown, origin: Origin, trail: readonly string[] = []): Promise<void> {
    const [{ configSchema }, { validate }] = await Promise.all([
      import("@redact-audit/core/config/schema"),
      import("@redact-audit/core/config/validate"),
    ]);
    const config = await validate(configSchema, withoutEmptyKeys(content), (keys) =>
      within(origin.place, ...keys),
    );
    await this.#add(config, origin, origin.file ? [...trail, origin.file] : trail);
  }

  /** Adds the preset or config file that the setting at `from` names. */
  async addNamed(name: string, from: Origin, trail: readonly string[] = []): Promise<void> {
    const { scope } = from;
    const preset = this.#catalog.presets.get(name);
    const file = resolveWritten(from.folder, name);
    if (trail.includes(preset ? name : file))
      throw errorAt(from.place, `"${name}" extends itself in a loop.`);
    if (preset) {
      // If two presets extend a third, adding the third again would undo the first one's changes.
      if (this.layers.some((layer) => layer.preset === name && layer.scope === scope)) return;
      const plugin = this.#catalog.plugins.get(name.split("/")[0]);
      const folder = plugin ? path.dirname(plugin) : from.folder;
      const origin = { place: { source: `the preset ${name}`, keys: [] }, folder, scope, preset: name };
      if (isFromPlugin(name)) return this.addConfig(preset, origin, [...trail, name]);
      return this.#add(preset, origin, trail);
    }
    if (!name.includes(".") && !existsSync(file)) {
      throw errorAt(from.place, unknownName("preset", name, this.#catalog.presets.keys()));
    }
    if (!existsSync(file)) throw errorAt(from.place, `there is no file ${shownPath(file)}.`);
    const { content } = await readConfigFile(file);
    return this.addConfig(content, { ...originOfFile(file), scope }, trail);
  }

  async #add(config: Config, origin: Origin, trail: readonly string[]): Promise<void> {
    const { place, folder } = origin;
    for (const entry of listOf(config.plugins)) {
      const { findPlugin } = await import("./load-plugin.ts");
      await addPlugin(this.#catalog, await findPlugin(entry, folder, within(place, "plugins")));
    }
    for (const name of listOf(config.extends)) {
      await this.addNamed(name, { ...origin, place: within(place, "extends") }, trail);
    }
    const narrowed = (files: string | readonly string[]): Matcher[] => [
      ...origin.scope,
      matcherOf(listOf(files), folder),
    ];
    this.layers.push({
      ...origin,
      config: { ...config, allow: config.allow?.filter((entry) => !entry.files) },
    });
    for (const entry of config.allow ?? []) {
      if (entry.files)
        this.layers.push({ ...origin, scope: narrowed(entry.files), config: { allow: [entry] } });
    }
    for (const [index, { files, ...override }] of (config.overrides ?? []).entries()) {
      await this.#add(
        override,
        { ...origin, place: within(place, "overrides", index), scope: narrowed(files) },
        trail,
      );
    }
  }
}

/** The scope of settings that apply to every file. */
const EVERYWHERE: readonly Matcher[] = [];

export const originOfFile = (file: string): Origin => ({
  place: { source: shownPath(file), keys: [] },
  folder: path.dirname(file),
  scope: EVERYWHERE,
  file,
});

export const originOfFlag = (source: string): Origin => ({
  place: { source, keys: [] },
  folder: process.cwd(),
  scope: EVERYWHERE,
});
