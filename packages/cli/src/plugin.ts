// `redact-audit/plugin`
export * from "@redact-audit/runtime/config/plugin-api";
