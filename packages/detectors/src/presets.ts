import { detectors } from "./detectors.ts";

export const presets = {
  recommended: { detectors: Object.fromEntries(detectors.map(({ meta }) => [meta.id, meta.severity])) },
};
