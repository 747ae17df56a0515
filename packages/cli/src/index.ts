// `redact-audit`, the library.

export type {
  ExtractedBlock,
  ExtractedLine,
  ExtractedPage,
  ExtractedPart,
  ExtractedTable,
  ExtractedWord,
  ExtractOptions,
} from "@redact-audit/analysis/extract/extracted";
export type { SearchMatch } from "@redact-audit/analysis/extract/match";
export { UsageError } from "@redact-audit/core/config/usage-error";
export type { Finding, Incomplete, Note, Severity } from "@redact-audit/core/model/finding";
export type { FixedFile, FixReport } from "@redact-audit/core/model/fix-report";
export type { FileResult, Report, Skipped, Summary } from "@redact-audit/core/model/report";
export { UnreadableError } from "@redact-audit/core/model/unreadable";
export type { CoveredText } from "@redact-audit/reporters/xray";
export { type AuditInput, type AuditOptions, audit } from "@redact-audit/runtime/library/audit";
export { type FixOptions, fix } from "@redact-audit/runtime/library/fix";
export { inspect } from "@redact-audit/runtime/library/inspect";
export {
  type OpenDocumentOptions,
  type OpenedDocument,
  openDocument,
  type SearchOptions,
} from "@redact-audit/runtime/library/open-document";
