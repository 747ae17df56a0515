// `redact-audit/plugin`
export type {
  ReportContext,
  Reporter,
  ReportWriter,
  StreamingReporter,
} from "@redact-audit/core/api/reporter";
export type { AllowEntry, Config, DetectorEntry, Override, Preset } from "@redact-audit/core/config/config";
export { defineConfig } from "@redact-audit/core/config/config";
export type { Totals } from "@redact-audit/core/model/report";
export * from "@redact-audit/core/plugin";
