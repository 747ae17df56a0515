import type { Detector } from "@redact-audit/analysis/plugin";
import { annotationOverlay } from "./annotation-overlay.ts";
import { barcode } from "./barcode/index.ts";
import { crossHatch } from "./cross-hatch.ts";
import { hiddenData } from "./hidden-data/index.ts";
import { hiddenText } from "./hidden-text/index.ts";
import { knownTerms } from "./known-terms/index.ts";
import { missedRedaction } from "./missed-redaction/index.ts";
import { missingExemption } from "./missing-exemption.ts";
import { ocrUnderBox } from "./ocr-under-box/index.ts";
import { pii } from "./pii/index.ts";
import { residue } from "./residue/index.ts";
import { solidBox } from "./solid-box.ts";
import { weakRedaction } from "./weak-redaction/index.ts";
import { widthLeak } from "./width-leak/index.ts";

/** In the order they run. Detectors that read text exactly come before those that use OCR. */
export const detectors: Detector[] = [
  crossHatch,
  solidBox,
  annotationOverlay,
  hiddenText,
  ocrUnderBox,
  weakRedaction,
  barcode,
  pii,
  knownTerms,
  residue,
  hiddenData,
  missedRedaction,
  widthLeak,
  missingExemption,
];
