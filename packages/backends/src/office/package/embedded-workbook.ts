import type { Hidden } from "@redact-audit/core/model/hidden";

export const EMBEDDED_WORKBOOK: Hidden = {
  cause: "cached",
  description: "An embedded workbook holds data that the document does not show.",
  remedy: "Replace it with a picture or a plain table (Paste Special).",
};
