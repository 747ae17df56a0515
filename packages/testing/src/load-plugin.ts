import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "@redact-audit/analysis/plugin";
import { loadPlugin as load } from "@redact-audit/runtime/config/load-plugin";

/** Loads and checks a plugin as the command does, so that a test on plain Node can use a TypeScript plugin. */
export async function loadPlugin(file: string | URL): Promise<Required<Plugin>> {
  const isUrl = file instanceof URL || file.startsWith("file:");
  const plugin = await load(isUrl ? fileURLToPath(file) : path.resolve(file));
  const {
    name,
    apiVersion,
    detectors = [],
    backends = [],
    formats = [],
    reporters = {},
    presets = {},
  } = plugin;
  return { name, apiVersion, detectors, backends, formats, reporters, presets };
}
