import type { Detector } from "@redact-audit/core/plugin";
import { annotationOverlay } from "./annotation-overlay.ts";
import { crossHatch } from "./cross-hatch.ts";
import { hiddenText } from "./hidden-text.ts";
import { knownTerms } from "./known-terms/index.ts";
import { ocrUnderBox } from "./ocr-under-box/index.ts";
import { pii } from "./pii/index.ts";
import { residue } from "./residue/residue.ts";
import { solidBox } from "./solid-box.ts";
import { widthLeak } from "./width-leak/width-leak.ts";

/** In running order. Those that read text exactly come before those that read pixels. */
export const detectors: Detector[] = [
  crossHatch,
  solidBox,
  annotationOverlay,
  hiddenText,
  ocrUnderBox,
  pii,
  knownTerms,
  residue,
  widthLeak,
];
