// `redact-audit`, the library.
export { UsageError } from "@redact-audit/core/config/usage-error";
export type {
  ExtractedBlock,
  ExtractedLine,
  ExtractedPage,
  ExtractedWord,
  ExtractOptions,
} from "@redact-audit/core/extract/extracted";
export type { SearchMatch } from "@redact-audit/core/extract/match";
export type { Finding, Incomplete, Note, Severity } from "@redact-audit/core/model/finding";
export type { FileResult, Report, Skipped, Summary } from "@redact-audit/core/model/report";
export { UnreadableError } from "@redact-audit/core/model/unreadable";
export type { FixedFile, FixReport } from "./fix/run-fix.ts";
export { type AuditInput, type AuditOptions, audit } from "./library/audit.ts";
export { type FixOptions, fix } from "./library/fix.ts";
export { inspect } from "./library/inspect.ts";
export {
  type OpenDocumentOptions,
  type OpenedDocument,
  openDocument,
  type SearchOptions,
} from "./library/open-document.ts";
export type { CoveredText } from "./reporters/xray.ts";
