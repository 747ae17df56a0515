import type { Detector, Observation, TermList } from "../api/detector.ts";
import type { Document } from "../api/document.ts";
import type { Learned } from "../api/learning.ts";
import type { Page } from "../api/page.ts";
import type { BackendDocument, BackendPage } from "../model/backend.ts";
import type { AllowRule, Severity } from "../model/finding.ts";
import type { Format, OpenFile } from "../model/format.ts";
import type { FileKnowledge } from "../model/knowledge.ts";
import type { Limits } from "../model/limits.ts";
import type { ShapingEngine } from "../model/metrics.ts";
import type { OcrEngine } from "../model/ocr.ts";
import type { DocumentText } from "../model/stores.ts";
import type { RedactionMark } from "./redactions.ts";

export interface ActiveDetector {
  /** As reports show it: `solid-box`, `acme/sealed`. */
  id: string;
  detector: Detector;
  /** Replaces `meta.severity`, and caps the detector's lower grades. */
  severity: Severity;
  /** Already validated. */
  options: unknown;
  learned?: readonly Learned[];
}

/** What core asks of a page once the detectors have run. */
interface PageRedactions {
  isRedacted(): Promise<boolean>;
}

/** The engines that the host gives to core. */
export interface Engines {
  ocr: OcrEngine;
  shape: ShapingEngine;
  /** Opens a file held within the one being audited. */
  open(bytes: Uint8Array): Promise<OpenFile>;
  /** A backend's page as detectors see it. */
  viewPage(number: number, source: BackendPage): Page & PageRedactions;
  viewDocument(source: BackendDocument, redactedPages: readonly number[]): Document;
  /** The redactions that the texts of a file with no pages show. */
  redactionsIn?(texts: readonly DocumentText[]): RedactionMark[];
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
  /** Whether scanned pages and pictures are read. */
  ocr?: boolean;
  limits: Limits;
  /** The file's path, as reports show it. */
  path?: string;
  /** What could not be learned from each file before the audit, by its path. */
  learning?: ReadonlyMap<string, readonly Pick<FileKnowledge, "incomplete" | "notes">[]>;
  /** For `fix`: the name of the copy, and who takes the findings in it, since no edit removes them. */
  copy?: { name: string; report(active: ActiveDetector, observation: Observation): void };
  /** The formats that `engines` opens, for `fix`. The default is the built-in ones. */
  formats?: readonly Format[];
  engines: Engines;
  /** Called before each of a detector's handlers, so that a host can name the one that never returns. */
  onDetector?(id: string): void;
}
