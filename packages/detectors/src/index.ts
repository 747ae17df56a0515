export { detectors } from "./detectors.ts";
export { presets } from "./presets.ts";
export { findGaps } from "./width-leak/find-gaps.ts";
export { type Fit, fitCandidates } from "./width-leak/fit.ts";
export type { Gap } from "./width-leak/gap.ts";
