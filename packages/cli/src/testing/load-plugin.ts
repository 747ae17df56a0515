import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "@redact-audit/core/plugin";
import { loadPlugin as load } from "../config/load-plugin.ts";

/** Loads and checks a plugin as the command does, so that a test on plain Node can take TypeScript. */
export async function loadPlugin(file: string | URL): Promise<Required<Plugin>> {
  const isUrl = file instanceof URL || file.startsWith("file:");
  const plugin = await load(isUrl ? fileURLToPath(file) : path.resolve(file));
  const { name, apiVersion, detectors = [], backends = [], reporters = {}, presets = {} } = plugin;
  return { name, apiVersion, detectors, backends, reporters, presets };
}
