import path from "node:path";
import { listOf } from "@redact-audit/core/config/config";
import { printableJson } from "@redact-audit/core/text/printable";
import type { Setup } from "./setup.ts";
import { shownPath } from "./user-file.ts";

/** The config that applies to one file, as JSON in the shape of `.redactrc`. */
export async function printConfig(setup: Setup, file: string): Promise<string> {
  const { settings, skipped, labels = [] } = await setup.corpusOf(path.resolve(file));
  const detectors: Record<string, unknown> = {};
  for (const { id, severity, options } of settings.detectors) {
    const lists = setup.catalog.detectors.get(id)?.meta.listOptions ?? [];
    // A list usually contains names that must stay secret.
    const shown = Object.entries(options).map(([key, value]) => [
      key,
      lists.includes(key) && !settings.reveal ? "[masked]" : value,
    ]);
    detectors[id] = shown.length > 0 ? [severity, Object.fromEntries(shown)] : severity;
  }
  for (const { detector } of skipped) detectors[detector] = "off";
  const from = (folder: string) => (glob: string) => shownPath(path.resolve(folder, glob));
  const config = {
    include: setup.include.names.map(from(setup.include.folder)),
    exclude: setup.layers.flatMap((layer) => listOf(layer.config.exclude).map(from(layer.folder))),
    ...(setup.originals.length > 0 && { originals: setup.originals }),
    backend: settings.backend,
    plugins: settings.plugins.map(shownPath),
    detectors,
    terms: settings.terms.map((list) => list.name),
    allow: settings.allow.map((rule) =>
      rule.text && !settings.reveal ? { ...rule, text: "[masked]" } : rule,
    ),
    ...(labels.length > 0 && { labels: labels.map(({ place: _place, ...entry }) => entry) }),
    baseline: setup.baseline && shownPath(setup.baseline),
    gate: { failOn: setup.failOn },
    limits: settings.limits,
  };
  return `${printableJson(config, 2)}\n`;
}
