import type { Backend } from "../model/backend.ts";
import type { Detector } from "./detector.ts";

export interface Plugin {
  /** Lower case, with hyphens. What it brings is known as `name/id`. */
  name: string;
  apiVersion: 1;
  detectors?: readonly Detector[];
  backends?: readonly Backend[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
