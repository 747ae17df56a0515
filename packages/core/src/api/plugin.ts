import type { Preset } from "../config/config.ts";
import type { Backend } from "../model/backend.ts";
import type { Format } from "../model/format.ts";
import type { Detector } from "./detector.ts";
import type { Reporter } from "./reporter.ts";

export interface Plugin {
  /** Lower case, with hyphens. What it brings is known as `name/id`. */
  name: string;
  apiVersion: 1;
  /** Each runs at its own severity, unless a config says otherwise. */
  detectors?: readonly Detector[];
  /** Engines for PDFs. */
  backends?: readonly Backend<string>[];
  /** Other kinds of file. They are tried before the built-in ones. */
  formats?: readonly Format[];
  /** For `--format name/key`. */
  reporters?: Readonly<Record<string, Reporter>>;
  /** For `extends: name/key`. They name the plugin's own detectors in full, as `name/id`. */
  presets?: Readonly<Record<string, Preset>>;
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
