import { findRedactionsIn } from "@redact-audit/analysis/redactions/find-redactions";
import { viewDocument } from "@redact-audit/analysis/views/document-view";
import { PageView } from "@redact-audit/analysis/views/page-view";
import type { Engines } from "@redact-audit/core/audit/plan";
import { shape } from "./fonts/index.ts";
import { ocr } from "./ocr/index.ts";

/** All that core needs for an audit, given a way to open files. */
export const enginesWith = (open: Engines["open"]): Engines => ({
  ocr,
  shape,
  open,
  redactionsIn: findRedactionsIn,
  viewPage: (number, source) => new PageView(number, source, { ocr, shape }),
  viewDocument: (source, redactedPages) => viewDocument(source, { ocr, shape, open }, redactedPages),
});
