import type { Problem } from "@redact-audit/core/model/finding";
import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import {
  DAMAGED_CONTENT,
  DAMAGED_IMAGE,
  DAMAGED_OBJECT,
  DAMAGED_STREAM,
  OUT_OF_MEMORY,
  UNKNOWN_WARNING,
} from "../../syntax/reasons.ts";

const STREAM_DAMAGE =
  /zlib (inflate )?error|read error|premature end.* in (flate|lzw|aes|run length)|unknown filter name|partial block/i;

const PROBLEM_PATTERNS: [RegExp, Problem][] = [
  [/alloc.*failed|out of memory/i, OUT_OF_MEMORY],
  [
    /unknown keyword|syntax error (in content stream|after inline image)|ignoring rest of page|too many nested|nesting too deep|ignoring error during interpretation|cannot draw text|recursive type3|stack overflow/i,
    DAMAGED_CONTENT,
  ],
  [
    /cannot load (object|content) stream|cannot parse object|syntax error in object|invalid key in dict|(corrupt|broken) object stream|invalid page object|non-page object/i,
    DAMAGED_OBJECT,
  ],
  [
    /padding truncated image|jpeg error|premature end.* in jpeg|corrupt jpeg data: (bad|premature)|jbig2 decoder fatal|cannot (decode|complete|render) (jbig2 )?image|decode failed|invalid code in 2d faxd|image (width|height|depth) is/i,
    DAMAGED_IMAGE,
  ],
];

/** A reference to a missing object is harmless, unless the file was repaired: then the damage may have removed it. */
const DANGLING =
  /cannot find XObject resource|content stream is not a stream|no XObject subtype|object is not a stream|cannot find object in xref/i;
/** This follows any error in loading an object, and says no more than that error does. */
const NOT_LOADED = /^cannot load object .* into cache/;
const HUGE_IMAGE = /image (is )?too (wide|high|large)/i;

/** A stream whose checksum is wrong has still been fully decoded. */
const BAD_CHECKSUM = /incorrect data check/;

/** Flaws after which mupdf goes on with all of the page's content. */
const HARMLESS = [
  // Another font, color space or function stands in.
  /\bfont\b|freetype|^FT_|cmap|ToUnicode|CIDToGIDMap|cid collection|code ?space range|cannot encode character|type3 glyph (claims|doesn't)|colored type3/i,
  /\bICC\b|color ?space|output intent|color conversion|color key|color incompatible|transfer function|to alpha for image mask|\/Matte|shading with alpha/i,
  /function (input|output)|(exponential|stitching|sample|sub) ?function|non-zero [xy]step/i,
  // The file's structure was repaired, or has a part that paints nothing.
  /xref|repair|version marker|PDF version|object out of range|endobj|endstream|stream begin marker|stream Length|generation number|Trailer Size|pagetree|Page tree load|Document claims/i,
  /structure (tree|type)|StructElem|parent \(P\)|link destination|file specification|invalid date|actualtext|cannot create appearance stream|aes padding|string length for aes/i,
  // An operator was out of place, or only set some state.
  /with no current point|gstate underflow|marked content|popped too many|unclosed|ignoring CTM change|cannot find ExtGState|name is too long|invalid character in hex string/i,
  /bad eod marker|partial final byte|missing clear code|tolerating a single|doesn't start with EOL|extraneous bytes|(jbig2dec|openjpeg) (warning|info|debug)|JPX numcomps/i,
  // These only sum up, or repeat, the messages before them.
  /encountered syntax errors|repeated \d+ times/i,
];
/** mupdf logs an error that it has caught, and then a warning that says what it did about it. */
const CAUGHT = /^\w+ error: /;
const RECOVERED =
  /^(?!encountered).*(?:ignor|fall(?:ing)? back|repair|attempting|assum|cannot load ToUnicode|cannot create appearance)/i;

function isHarmless(message: string, previous = "", next = ""): boolean {
  if (NOT_LOADED.test(message)) return DANGLING.test(previous);
  if (CAUGHT.test(message) && RECOVERED.test(next) && !CAUGHT.test(next)) return true;
  // The caller decides about these from the state of the file.
  return [...HARMLESS, STREAM_DAMAGE, DANGLING, HUGE_IMAGE].some((pattern) => pattern.test(message));
}

export const isStreamDamage = (message: string): boolean =>
  STREAM_DAMAGE.test(message) && !BAD_CHECKSUM.test(message);

/** What a page knows of its file, to judge a warning. */
interface FileState {
  limits: Limits;
  wasRepaired(): boolean;
  /** Whether the damage is to a stream that paints, and not to a font or a color profile. */
  lostStream(): boolean;
}

/** What mupdf's warnings mean for a page. One that is not known to be harmless counts as a loss. */
export function problemsOf(all: readonly string[], file: FileState): Problem[] {
  const problems = all.flatMap((message, index) => {
    const known = PROBLEM_PATTERNS.find(([pattern]) => pattern.test(message))?.[1];
    return known ?? (isHarmless(message, all[index - 1], all[index + 1]) ? [] : UNKNOWN_WARNING);
  });
  if (all.some((message) => HUGE_IMAGE.test(message)))
    problems.push(pastLimit("imageMegapixels", file.limits, "An image"));
  if (all.some((message) => DANGLING.test(message)) && file.wasRepaired()) problems.push(DAMAGED_OBJECT);
  if (all.some(isStreamDamage) && file.lostStream()) problems.push(DAMAGED_STREAM);
  // Damage comes with other warnings, which add nothing to it.
  const known = problems.filter((problem) => problem !== UNKNOWN_WARNING);
  return known.length > 0 ? known : problems;
}
