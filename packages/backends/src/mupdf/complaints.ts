/**
 * Which of mupdf's complaints mean that content was lost. Its own words can quote the document, so
 * each kind has a sentence of ours.
 */
const LOSSES: [RegExp, string][] = [
  [
    /alloc.*failed|out of memory/i,
    "The engine ran out of memory. If the file is sound, raise limits.workerMegabytes.",
  ],
  [
    /zlib (inflate )?error|read error|premature end.* in (flate|lzw|aes|run length)|unknown filter name|aes padding|partial block/i,
    "A stream is damaged, and part of it could not be decoded.",
  ],
  [
    /encountered syntax errors|syntax error (in content stream|after inline image)|ignoring rest of page|too many nested|nesting too deep|ignoring error during interpretation|cannot draw text|recursive type3/i,
    "Its content has errors, and part of it could not be interpreted.",
  ],
  [
    /cannot load (object|content stream)|cannot parse object|(corrupt|broken) object stream|invalid page object/i,
    "An object that it needs is damaged.",
  ],
  [
    /padding truncated image|jpeg error|premature end.* in jpeg|corrupt jpeg data: (bad|premature)|jbig2 decoder fatal|cannot (decode|complete|render) (jbig2 )?image|decode failed|invalid code in 2d faxd|image is too|image too/i,
    "An image is damaged, and could not be decoded whole.",
  ],
];

/** A stream whose checksum is wrong has been decoded whole all the same. */
const HARMLESS = /incorrect data check/;

/** Adds to `problems` what `message` means, unless it is a flaw that loses nothing. */
export function noteLoss(problems: string[], message: string): void {
  const loss = !HARMLESS.test(message) && LOSSES.find(([pattern]) => pattern.test(message))?.[1];
  if (loss && !problems.includes(loss)) problems.push(loss);
}
