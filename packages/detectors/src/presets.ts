import { detectors } from "./detectors.ts";
import { DEFAULT_KINDS, KINDS, type Kind } from "./pii/kinds.ts";

const findingAlso = (...kinds: Kind[]) =>
  ({
    extends: "recommended",
    detectors: { pii: ["error", { kinds: [...DEFAULT_KINDS, ...kinds] }] },
  }) as const;

export const presets = {
  recommended: { detectors: Object.fromEntries(detectors.map(({ meta }) => [meta.id, meta.severity])) },
  /** Rule 5.2(a) of the Federal Rules of Civil Procedure. */
  "us-court": findingAlso("itin", "ein", "dob", "account", "routing"),
  "phone-bill": findingAlso("phone", "phone-account", "call-detail"),
  strict: {
    extends: "recommended",
    detectors: { pii: ["error", { kinds: KINDS, ocr: true }] },
    gate: { failOn: "warning" },
  },
} as const;
