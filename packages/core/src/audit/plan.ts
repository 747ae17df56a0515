import type { Detector, TermList } from "../api/detector.ts";
import type { BackendDocument } from "../model/backend.ts";
import type { Severity } from "../model/finding.ts";
import type { Limits } from "../model/limits.ts";
import type { ShapingEngine } from "../model/metrics.ts";
import type { OcrEngine } from "../model/ocr.ts";

export interface ActiveDetector {
  /** As reports show it: `solid-box`, `acme/sealed`. */
  id: string;
  detector: Detector;
  /** Replaces `meta.severity`, and caps the detector's lower grades. */
  severity: Severity;
  /** Already validated. */
  options: unknown;
}

/** Holds back the findings that match every field given. */
export interface AllowRule {
  detector?: string;
  /** The whole recovered text, whatever its case, spaces and punctuation. */
  text?: string;
  page?: number;
  fingerprint?: string;
}

/** The engines that the host lends to core. */
export interface Engines {
  ocr: OcrEngine;
  shape: ShapingEngine;
  /** Opens a file held within the one being audited. */
  open(bytes: Uint8Array): Promise<BackendDocument>;
}

/** How to audit a file. */
export interface Plan {
  detectors: readonly ActiveDetector[];
  terms: readonly TermList[];
  allow: readonly AllowRule[];
  reveal: boolean;
  /** Leaves each finding its `text`, and reveals nothing else. The caller must then mask it. */
  keepsText?: boolean;
  verbose: boolean;
  limits: Limits;
  engines: Engines;
  /** Called before each of a detector's handlers, so that a host can name the one that never returns. */
  onDetector?(id: string): void;
}
