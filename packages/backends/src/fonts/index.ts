import type { ShapingEngine } from "@redact-audit/core/model/metrics";

/** Few audits measure any text, so HarfBuzz and the fonts are loaded only for one that does. */
export const shape: ShapingEngine = async (texts, font, options) =>
  (await import("./measure.ts")).measure(texts, font, options);
