// `redact-audit/testing`
export { type ConformanceCase, conformanceCases } from "@redact-audit/core/conformance/index";
export { buildPdf, type PdfBuilder } from "@redact-audit/core/testing/build-pdf";
export type {
  PageBuilder,
  PageOptions,
  PlacedText,
  TextOptions,
} from "@redact-audit/core/testing/page-builder";
export type { CleanCase, DetectorTests, LeakCase, Sample } from "./testing/cases.ts";
export { loadPlugin } from "./testing/load-plugin.ts";
export { testDetector } from "./testing/test-detector.ts";
