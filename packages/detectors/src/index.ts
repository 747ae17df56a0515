export { detectors } from "./detectors.ts";
export { patternSchema } from "./pii/patterns.ts";
export { presets } from "./presets.ts";
export { isUnread } from "./search/unread.ts";
export { findGaps } from "./width-leak/find-gaps.ts";
export { type Fit, fitCandidates } from "./width-leak/fit.ts";
export type { Gap } from "./width-leak/gap.ts";
