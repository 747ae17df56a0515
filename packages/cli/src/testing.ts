// `redact-audit/testing`

export type { CleanCase, DetectorTests, LeakCase, Sample } from "@redact-audit/testing/cases";
export { type ConformanceCase, conformanceCases } from "@redact-audit/testing/conformance/index";
export { loadPlugin } from "@redact-audit/testing/load-plugin";
export { buildPdf, type PdfBuilder } from "@redact-audit/testing/pdf-builder/build-pdf";
export type {
  PageBuilder,
  PageOptions,
  PlacedText,
  TextOptions,
} from "@redact-audit/testing/pdf-builder/page-builder";
export { testDetector } from "@redact-audit/testing/test-detector";
