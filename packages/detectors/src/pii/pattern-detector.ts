import type { Detector } from "@redact-audit/analysis/plugin";
import { pii } from "./index.ts";

/** A second `pii`, with its options, that finds only one pattern and gives the findings `code`. */
export function patternDetector({ code, ...pattern }: { name: string; regex: string; code: string }) {
  const base: Detector = pii;
  const detector: Detector = {
    meta: base.meta,
    create: (context) => base.create({ ...context, report: (found) => context.report({ ...found, code }) }),
  };
  const options = base.meta.options?.parse({ kinds: [], patterns: [pattern], ocr: true });
  return { id: base.meta.id, detector, options, severity: base.meta.severity };
}
