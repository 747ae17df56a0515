// What `redact-audit/plugin` exports. The loader gives it to plugins, so they need no install of their own.

import type * as backend from "@redact-audit/core/model/backend";

export * from "@redact-audit/analysis/plugin";
export type {
  ReportContext,
  Reporter,
  ReportWriter,
  StreamingReporter,
} from "@redact-audit/core/api/reporter";
export type { AllowEntry, Config, DetectorEntry, Override, Preset } from "@redact-audit/core/config/config";
export { defineConfig } from "@redact-audit/core/config/config";
export type { Totals } from "@redact-audit/core/model/report";

// A plugin's backend gives its problems as strings, and programs read them as such. Ours give codes too.
export type Backend = backend.Backend<string>;
export type BackendDocument = backend.BackendDocument<string>;
export type BackendPage = backend.BackendPage<string>;
export type Remnant = backend.Remnant<string>;
