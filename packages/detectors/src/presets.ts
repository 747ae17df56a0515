import { detectors } from "./detectors.ts";
import { DEFAULT_KINDS, KINDS, type Kind } from "./pii/kinds.ts";

const findingAlso = (...kinds: Kind[]) =>
  ({
    extends: "recommended",
    detectors: { pii: ["error", { kinds: [...DEFAULT_KINDS, ...kinds] }] },
  }) as const;

const usual = detectors.filter(({ meta }) => !meta.optIn);

/** What identifies a person or their money. Agencies' own phone numbers and mail addresses are on every page. */
const PERSONAL: Kind[] = ["itin", "dob", "account", "passport", "license"];

export const presets = {
  recommended: { detectors: Object.fromEntries(usual.map(({ meta }) => [meta.id, meta.severity])) },
  /** Rule 5.2(a) of the Federal Rules of Civil Procedure. */
  "us-court": findingAlso("itin", "ein", "dob", "account", "routing", "partial-number", "partial-dob"),
  "phone-bill": findingAlso("phone", "phone-account", "call-detail"),
  foia: {
    extends: "recommended",
    detectors: {
      pii: ["error", { kinds: [...DEFAULT_KINDS, ...PERSONAL], ocr: true }],
      "missing-exemption": "warning",
    },
    textFiles: true,
  },
  strict: {
    extends: "recommended",
    detectors: { pii: ["error", { kinds: KINDS, ocr: true }] },
    gate: { failOn: "warning" },
    textFiles: true,
  },
} as const;
