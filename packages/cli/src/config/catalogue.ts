import { pdfBackends } from "@redact-audit/backends";
import type { Reporter } from "@redact-audit/core/api/reporter";
import type { Preset } from "@redact-audit/core/config/config";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Backend, Detector } from "@redact-audit/core/plugin";
import { detectors, presets } from "@redact-audit/detectors";

/** All that a run can name: the built-ins, then what each plugin brings, as `plugin/name`. */
export interface Catalogue {
  /** In running order. */
  detectors: Map<string, Detector>;
  backends: Map<string, Backend>;
  presets: Map<string, Preset>;
  /** The plugins' formats. The built-in ones are loaded on demand. */
  reporters: Map<string, Reporter>;
  /** The file of each plugin, by its name. */
  plugins: Map<string, string>;
}

export const isFromPlugin = (id: string): boolean => id.includes("/");

export function builtIns(): Catalogue {
  return {
    detectors: new Map(detectors.map((detector) => [detector.meta.id, detector])),
    backends: new Map(pdfBackends.map((backend) => [backend.name, backend])),
    presets: new Map(Object.entries(presets)),
    reporters: new Map(),
    plugins: new Map(),
  };
}

/** Loads the plugin in `file`, unless the catalogue has it already. */
export async function addPlugin(catalogue: Catalogue, file: string): Promise<void> {
  if ([...catalogue.plugins.values()].includes(file)) return;
  const { loadPlugin } = await import("./load-plugin.ts");
  const plugin = await loadPlugin(file);
  const namesake = catalogue.plugins.get(plugin.name);
  if (namesake) {
    throw new UsageError(`The plugins ${namesake} and ${file} are both named "${plugin.name}". Rename one.`);
  }
  catalogue.plugins.set(plugin.name, file);
  const add = <T>(known: Map<string, T>, entries: [string, T][] = []): void => {
    for (const [name, value] of entries) {
      const id = `${plugin.name}/${name}`;
      if (known.has(id)) throw new UsageError(`The plugin ${file} repeats the id "${id}". Rename one.`);
      known.set(id, value);
    }
  };
  add(
    catalogue.detectors,
    plugin.detectors?.map((detector) => [detector.meta.id, detector]),
  );
  add(
    catalogue.backends,
    plugin.backends?.map((backend) => [backend.name, backend]),
  );
  add(catalogue.presets, Object.entries(plugin.presets ?? {}));
  add(catalogue.reporters, Object.entries(plugin.reporters ?? {}));
}
