// `redact-audit/testing`
export { buildPdf, type PdfBuilder } from "@redact-audit/core/testing/build-pdf";
export type { PageBuilder, PlacedText } from "@redact-audit/core/testing/page-builder";
