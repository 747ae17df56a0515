const UNITS_IN_EM = 1000;

/** In WinAnsiEncoding, the codes of ASCII and of Latin-1's letters are their code points. */
const isLatin1 = (code: number): boolean => (code >= 0x20 && code < 0x7f) || (code >= 0xc0 && code <= 0xff);

/** Each character's width in ems, from a simple font's `/Encoding`, `/FirstChar` and `/Widths`. */
export function simpleWidths(
  encoding: string,
  first: number,
  entries: readonly number[],
): Map<string, number> {
  const widths = new Map<string, number>();
  if (encoding !== "WinAnsiEncoding") return widths;
  entries.forEach((entry, index) => {
    // Word gives 0 for each letter that the document does not use.
    if (isLatin1(first + index) && entry > 0)
      widths.set(String.fromCharCode(first + index), entry / UNITS_IN_EM);
  });
  return widths;
}
