import type { Backend, Detector } from "@redact-audit/analysis/plugin";
import { pdfBackends } from "@redact-audit/backends";
import type { Reporter } from "@redact-audit/core/api/reporter";
import type { Preset } from "@redact-audit/core/config/config";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Format } from "@redact-audit/core/model/format";
import { detectors, presets } from "@redact-audit/detectors";
import { guardedFormat } from "./plugin-guard.ts";

/** Everything that a run can name: the built-ins, then what each plugin adds, as `plugin/name`. */
export interface Catalog {
  /** In running order. */
  detectors: Map<string, Detector>;
  backends: Map<string, Backend>;
  /** The plugins' file formats. */
  formats: Map<string, Format>;
  presets: Map<string, Preset>;
  /** The plugins' report formats. The built-in ones are loaded on demand. */
  reporters: Map<string, Reporter>;
  /** The file of each plugin, by its name. */
  plugins: Map<string, string>;
}

export const isFromPlugin = (id: string): boolean => id.includes("/");

export function builtIns(): Catalog {
  return {
    detectors: new Map(detectors.map((detector) => [detector.meta.id, detector])),
    backends: new Map(pdfBackends.map((backend) => [backend.name, backend])),
    presets: new Map(Object.entries(presets)),
    formats: new Map(),
    reporters: new Map(),
    plugins: new Map(),
  };
}

/** Loads the plugin in `file`, unless the catalog has it already. */
export async function addPlugin(catalog: Catalog, file: string): Promise<void> {
  if ([...catalog.plugins.values()].includes(file)) return;
  const { loadPlugin } = await import("./load-plugin.ts");
  const plugin = await loadPlugin(file);
  const duplicate = catalog.plugins.get(plugin.name);
  if (duplicate) {
    throw new UsageError(`The plugins ${duplicate} and ${file} are both named "${plugin.name}". Rename one.`);
  }
  catalog.plugins.set(plugin.name, file);
  const idOf = (name: string): string => `${plugin.name}/${name}`;
  const add = <T>(known: Map<string, T>, name: string, value: T): void => {
    const id = idOf(name);
    if (known.has(id)) throw new UsageError(`The plugin ${file} repeats the id "${id}". Rename one.`);
    known.set(id, value);
  };
  const { detectors = [], backends = [], formats = [] } = plugin;
  for (const detector of detectors) add(catalog.detectors, detector.meta.id, detector);
  for (const backend of backends) add(catalog.backends, backend.name, backend);
  for (const format of formats) add(catalog.formats, format.name, guardedFormat(idOf(format.name), format));
  for (const [name, value] of Object.entries(plugin.presets ?? {})) add(catalog.presets, name, value);
  for (const [name, value] of Object.entries(plugin.reporters ?? {})) add(catalog.reporters, name, value);
}
