/**
 * Which of mupdf's complaints mean that content was lost. Its own words can quote the document, so
 * each kind has a sentence of ours.
 */
const LOSSES: [RegExp, string][] = [
  [/alloc.*failed|out of memory/i, "The engine ran out of memory, past the limit workerMegabytes."],
  [
    /zlib error|read error|premature end of data in (flate|lzw)|in (lzw|a85d|ahxd|brotli)|unknown filter|aes padding|partial block/i,
    "A stream is damaged, and part of it could not be decoded.",
  ],
  [
    /syntax error|too many errors|stack overflow|unknown keyword|ignoring rest of page|nesting too deep/i,
    "Its content has errors, and part of it could not be interpreted.",
  ],
  [
    /cannot (load|parse|read) (object|xobject|page)|corrupt object stream|is not a stream|object.*was not found/i,
    "An object that it needs is damaged.",
  ],
  [/cannot draw text|ignored error during interpretation/i, "Part of its content could not be interpreted."],
  [
    /padding truncated image|jpeg error|jbig2.*(error|fail)|cannot decode|failed to decode|image (is too|dimensions|width|height)/i,
    "An image is damaged, and could not be decoded whole.",
  ],
];

/** Adds to `problems` what `message` means, unless it is a flaw that loses nothing. */
export function noteLoss(problems: string[], message: string): void {
  const loss = LOSSES.find(([pattern]) => pattern.test(message))?.[1];
  if (loss && !problems.includes(loss)) problems.push(loss);
}
