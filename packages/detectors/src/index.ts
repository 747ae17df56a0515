export { detectors } from "./detectors.ts";
export { presets } from "./presets.ts";
