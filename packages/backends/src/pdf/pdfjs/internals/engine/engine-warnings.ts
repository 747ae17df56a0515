import type { Problem } from "@redact-audit/core/model/finding";
import type { Limits } from "@redact-audit/core/model/limits";
import {
  DAMAGED_CONTENT,
  DAMAGED_IMAGE,
  DAMAGED_OBJECT,
  DAMAGED_STREAM,
  UNKNOWN_WARNING,
} from "../../../syntax/reasons.ts";

/** The message of the error with which we stop pdf.js at a limit. The limit is reported already. */
export const STOPPED = "Stopped at a limit";

/** What pdf.js says of an XObject that is missing, which loses nothing, and of one that is damaged. */
export const NO_XOBJECT = /XObject should be a stream/;
/** What it says as it goes on with part of a cross-reference table. */
export const BROKEN_TABLE = /\(while reading XRef\)/;
/** Between these operators, one that a reader does not know must be skipped. */
export const COMPATIBILITY = { begin: "BX", end: "EX" };

/** Flaws after which pdf.js goes on with all of the page's content. */
const RECOVERED = [
  /^Info: /,
  // Another font or color space stands in.
  /^(TT: |Font "|loadFont - (preEvaluate|translate)|translateFont|getFontFileType|readToUnicode|extractDataStructures|charToGlyph|Cannot (substitute|compile Type3)|Type3 font resource|Bidi|FontFamily)/,
  /Type1 font|type 1 charstring|CFFParser|Font file is empty|"glyf" table|Invalid font matrix|Type3 character|Knockout groups/,
  /\b(CFF|cmap|cMap|CFFDict|subrs?Index|charstrings|glyfs|loca|parseFDSelect|fd (select|index)|post table|private use area|parameters for|TrueType Collection)\b/,
  /ICC|ColorSpace|CMYK|BlackPoint|Decode map|Bits per component|blend mode|Falling back to JS/,
  // The file's structure was repaired, or has a part that paints nothing.
  /^(Indexing all|indexObjects|XRef\.parse|readXRef|\(while reading XRef|Ignoring circular|Empty|Invalid PDF (header|catalog)|Unable (to )?read|Bad value|parseDestDictionary|parseNestedOrder|stringToPDFString|UTF-8 decoding|CipherTransformFactory|XFA|Unknown namespace)/,
  /^(Optional content group not found|Unknown optional content|Invalid (operator .* in )?visibility|setOptionalContent|Expected name for beginMarked|getOperatorList - ignoring (beginMarked|ExtGState))/,
  // We choose each annotation's appearance ourselves.
  /[Aa]nnotation|^(Unimplemented widget|Unknown field name|parse(DefaultAppearance|AppearanceStream)|Push buttons|Barcodes|Ignoring invalid lineEnding|_getAppearance|_getPageIndex|Cannot fetch form|#collectField)|file specifications?/,
  // A token or an operator was malformed, and was read as other viewers read it.
  /^(Badly formatted number|Lexer_getName|Name token|getHexString|Invalid (LW|setLineWidth|setDash)|Skipping command|\/DecodeParms|Inline \w+ image stream|PDFImage - using|Ignoring \/Mask|GlobalImageCache)/,
  /^(decodeScan|readDataBlock|JpegImage\.parse)|attempting to re-parse/,
  // Some encoders count one tile part too few, which the JPEG 2000 decoder corrects.
  /^OpenJPEG: Non conformant codestream TPsot==TNsot/,
];

function isHarmless(message: string): boolean {
  return RECOVERED.some((pattern) => pattern.test(message));
}

const HARMLESS = [new RegExp(STOPPED), NO_XOBJECT, /No shading (resource|object) found/];

/**
 * Which of pdf.js's warnings mean that content was lost. Its own messages can quote the document, so
 * we report each kind in our own words.
 */
const PROBLEM_PATTERNS: [RegExp, Problem][] = [
  [/^(Invalid stream|getContentStream - ignoring|Filter ".*" is not supported)/s, DAMAGED_STREAM],
  [/^(Unknown command|Unterminated|ensureStateFont|findDefaultInlineStreamEnd: )/, DAMAGED_CONTENT],
  [/^getOperatorList - ignoring errors/, DAMAGED_CONTENT],
  [
    /^(getOperatorList - ignoring (XObject|Shading)|handleTilingType|parseShading|loadFont - lookup|createGlobals)/,
    DAMAGED_OBJECT,
  ],
  [/^(Unable to decode inline image|.* -- ignoring the rest of the image data)/, DAMAGED_IMAGE],
];

/** What went wrong while a page, or a file as a whole, was read. */
export class WarningLog {
  readonly problems: Problem[] = [];
  readonly limits: Limits;
  #isLenient = false;
  readonly #seen = new Set<RegExp>();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Notes what `message` means, unless it is known to lose nothing. */
  warn(message: string): void {
    if (message === COMPATIBILITY.begin || message === COMPATIBILITY.end) {
      this.#isLenient = message === COMPATIBILITY.begin;
      return;
    }
    const words = message.replace(/^Warning: /, "");
    for (const pattern of [NO_XOBJECT, BROKEN_TABLE]) if (pattern.test(words)) this.#seen.add(pattern);
    if (HARMLESS.some((pattern) => pattern.test(words))) return;
    if (this.#isLenient && words.startsWith("Unknown command")) return;
    const problem = PROBLEM_PATTERNS.find(([pattern]) => pattern.test(words))?.[1];
    if (problem) this.add(problem);
    // Damage comes with other warnings, which add nothing to it.
    else if (this.problems.length === 0 && !isHarmless(words)) this.add(UNKNOWN_WARNING);
  }

  add(problem: Problem): void {
    if (!this.problems.some(({ reason }) => reason === problem.reason)) this.problems.push(problem);
  }

  /** Whether pdf.js has said `NO_XOBJECT`, or `BROKEN_TABLE`. */
  hasSeen(pattern: RegExp): boolean {
    return this.#seen.has(pattern);
  }
}
