import { type Limits, pastLimit } from "@redact-audit/core/model/limits";

// mupdf's own words can quote the document, so each kind of loss has a sentence of ours.
const OUT_OF_MEMORY = "The engine ran out of memory. If the file is sound, raise limits.workerMegabytes.";
const BAD_STREAM = "A stream is damaged, and part of it could not be decoded.";
const BAD_CONTENT = "Its content has errors, and part of it could not be interpreted.";
const BAD_OBJECT = "An object that it needs is damaged or lost.";
const BAD_IMAGE = "An image is damaged, and could not be decoded whole.";

const STREAM_DAMAGE =
  /zlib (inflate )?error|read error|premature end.* in (flate|lzw|aes|run length)|unknown filter name|partial block/i;

const LOSSES: [RegExp, string][] = [
  [/alloc.*failed|out of memory/i, OUT_OF_MEMORY],
  [
    /unknown keyword|syntax error (in content stream|after inline image)|ignoring rest of page|too many nested|nesting too deep|ignoring error during interpretation|cannot draw text|recursive type3|stack overflow/i,
    BAD_CONTENT,
  ],
  [
    /cannot load (object|content) stream|cannot parse object|syntax error in object|invalid key in dict|(corrupt|broken) object stream|invalid page object|non-page object/i,
    BAD_OBJECT,
  ],
  [
    /padding truncated image|jpeg error|premature end.* in jpeg|corrupt jpeg data: (bad|premature)|jbig2 decoder fatal|cannot (decode|complete|render) (jbig2 )?image|decode failed|invalid code in 2d faxd|image (width|height|depth) is/i,
    BAD_IMAGE,
  ],
];

/** In a sound file a reference to nothing loses nothing. In one that had to be repaired, it may be what the damage took. */
const DANGLING =
  /cannot find XObject resource|content stream is not a stream|no XObject subtype|object is not a stream/i;
const HUGE_IMAGE = /image (is )?too (wide|high|large)/i;

/** A stream whose checksum is wrong has been decoded whole all the same. */
const BAD_CHECKSUM = /incorrect data check/;

export const isStreamDamage = (message: string): boolean =>
  STREAM_DAMAGE.test(message) && !BAD_CHECKSUM.test(message);

/** What a page knows of its file, to weigh a complaint. */
export interface Circumstances {
  limits: Limits;
  wasRepaired(): boolean;
  /** Whether the damage is to a stream that paints, and not to a font or a colour profile. */
  lostStream(): boolean;
}

/** What mupdf's complaints mean for a page, leaving out the flaws that lose nothing. */
export function lossesOf(complaints: Iterable<string>, file: Circumstances): string[] {
  const all = [...complaints];
  const losses = all.flatMap((message) => LOSSES.find(([pattern]) => pattern.test(message))?.[1] ?? []);
  if (all.some((message) => HUGE_IMAGE.test(message))) losses.push(imageTooLarge(file.limits));
  if (all.some((message) => DANGLING.test(message)) && file.wasRepaired()) losses.push(BAD_OBJECT);
  if (all.some(isStreamDamage) && file.lostStream()) losses.push(BAD_STREAM);
  return losses;
}

export const imageTooLarge = (limits: Limits): string => pastLimit("imageMegapixels", limits, "An image");
