// The plugin API: all that a detector may import, built in or not.
export { z } from "zod";
export * as boxes from "./api/boxes.ts";
export type { Cause, ConcealedRun, Cover, Verdict } from "./api/concealment.ts";
export type { Context, Detector, DetectorMeta, Handlers, Observation, TermList } from "./api/detector.ts";
export { defineDetector } from "./api/detector.ts";
export type { Document, Fate, Loss } from "./api/document.ts";
export * as ink from "./api/ink.ts";
export type { OcrText, Page } from "./api/page.ts";
export { definePlugin, type Plugin } from "./api/plugin.ts";
export type { Glyph, Line, SearchableText, Span, Style, Word } from "./api/text.ts";
export type { Box } from "./geometry/box.ts";
export { BoxIndex } from "./geometry/box-index.ts";
export type { Matrix } from "./geometry/matrix.ts";
export { findIdentifiers } from "./identifiers/index.ts";
export type {
  Identifier,
  IdentifierCandidate,
  IdentifierOptions,
  IdentifierRule,
} from "./identifiers/rule.ts";
export { looksLikeRedaction } from "./judgement/bars.ts";
export { judgeWords } from "./judgement/judge.ts";
export { isRedactionLabel } from "./judgement/wording.ts";
export type { Backend, BackendDocument, BackendPage, Capability, OpenOptions } from "./model/backend.ts";
export { brightness, type Colour } from "./model/colour.ts";
export type {
  Annotation,
  Font,
  GlyphTable,
  ImagePaint,
  PageContent,
  Paint,
  ShapePaint,
  TextPaint,
} from "./model/content.ts";
export type { Finding, Incomplete, Note, Severity } from "./model/finding.ts";
export type { Limits } from "./model/limits.ts";
export type { FontData, Measure, MeasureOptions } from "./model/metrics.ts";
export type { OcrOptions, OcrWord } from "./model/ocr.ts";
export { type Pixels, type View, windowOf } from "./model/pixels.ts";
export { regionsToRedact } from "./model/redact-mark.ts";
export type { FileResult, Report, Skipped, Summary } from "./model/report.ts";
export type { Attachment, DocumentText, Placement, Remnant, TextKind } from "./model/stores.ts";
export { UnreadableError } from "./model/unreadable.ts";
export type { Bar } from "./scan/bars.ts";
export { foldText } from "./text/fold.ts";
