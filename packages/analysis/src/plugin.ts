// The plugin API: all that a detector may import, built in or not.

export * as boxes from "@redact-audit/core/api/boxes";
export type { Cause, ConcealedRun, Cover, Verdict } from "@redact-audit/core/api/concealment";
export type {
  CodeMeta,
  Context,
  Detector,
  DetectorMeta,
  Handlers,
  Observation,
  TermList,
} from "@redact-audit/core/api/detector";
export { defineDetector } from "@redact-audit/core/api/detector";
export type { Document, Fate, Loss } from "@redact-audit/core/api/document";
export type { Learned, LearningContext } from "@redact-audit/core/api/learning";
export type { Bar, OcrText, Page, PageRedaction } from "@redact-audit/core/api/page";
export { definePlugin, type Plugin } from "@redact-audit/core/api/plugin";
export type { Glyph, Line, SearchableText, Span, Style, Word } from "@redact-audit/core/api/text";
export type { Box } from "@redact-audit/core/geometry/box";
export { BoxIndex } from "@redact-audit/core/geometry/box-index";
export type { Matrix } from "@redact-audit/core/geometry/matrix";
export { boundsOf } from "@redact-audit/core/geometry/outline";
export type {
  Backend,
  BackendDocument,
  BackendPage,
  Capability,
  OpenOptions,
  Placement,
  Remnant,
} from "@redact-audit/core/model/backend";
export { brightness, type Color, type Color as Colour } from "@redact-audit/core/model/color";
export type {
  Annotation,
  Font,
  GlyphTable,
  ImagePaint,
  PageContent,
  Paint,
  ShapePaint,
  TextPaint,
} from "@redact-audit/core/model/content";
export type { Finding, Incomplete, Note, Problem, Severity } from "@redact-audit/core/model/finding";
export type { Format, FormatDocument } from "@redact-audit/core/model/format";
export type { Hidden, HiddenCause, HiddenInFile } from "@redact-audit/core/model/hidden";
export type { RecoveredText } from "@redact-audit/core/model/knowledge";
export type { Limits } from "@redact-audit/core/model/limits";
export type { FontData, Measure, MeasureOptions } from "@redact-audit/core/model/metrics";
export type { OcrOptions, OcrWord } from "@redact-audit/core/model/ocr";
export { type Pixels, type View, windowOf } from "@redact-audit/core/model/pixels";
export { regionsToRedact } from "@redact-audit/core/model/redact-mark";
export type { FileResult, Report, Skipped, Summary } from "@redact-audit/core/model/report";
export type { Attachment, DocumentText, TextKind, UnreadPart } from "@redact-audit/core/model/stores";
export { UnreadableError } from "@redact-audit/core/model/unreadable";
export { foldText } from "@redact-audit/core/text/fold";
export { z } from "zod";
export { BRIGHTNESS, isCurved, looksLikeRedaction } from "./definitions/appearance.ts";
export { GAP_STEP } from "./definitions/dimensions.ts";
export { findTypedMarkers, isRedactionLabel } from "./definitions/wording.ts";
export { GRADING_CODES } from "./grading/codes.ts";
export { judgeWords } from "./grading/grade.ts";
export { findIdentifiers } from "./identifiers/index.ts";
export type {
  Identifier,
  IdentifierCandidate,
  IdentifierOptions,
  IdentifierRule,
} from "./identifiers/rule.ts";
export { isDecoration } from "./redactions/decoration.ts";
export * as ink from "./scan/ink.ts";
export { createTermMatcher, type TermMatcher } from "./terms/matcher.ts";
export { isCommonWord } from "./terms/words/common-words.ts";
export type { Term, TermForm, TermMatch } from "./terms/words/match.ts";
