// A printed email often includes its source, in which the body and the attachments are base 64.
import type { Box, Context, DocumentText, SearchableText } from "@redact-audit/analysis/plugin";

/** Long lines of base 64, which a reply may quote, and then a shorter last line. */
const BLOCK = /(?:[A-Za-z\d+/]{24,4096}={0,2}[\s>]{0,6}){1,4096}(?:[A-Za-z\d+/]{1,23}={0,2}(?!\S))?/g;
const VALUE = /^(?:[A-Za-z\d+/][\r\n]{0,2}){15,65536}={0,2}\s{0,2}$/;
const HEX = /^(?:[\da-f]{2})+$/i;
/** A long word, a path or a hex digest lacks one of these. */
const MIXED = [/[a-z]/, /[A-Z].*[A-Z].*[A-Z]/s];
/** Four characters stand for three bytes. */
const GROUP = 4;
/** Text has at least this share of printable characters, even after OCR has misread a few. */
const READABLE = 0.85;
/** Fewer characters than this that are not text are a key, a token or a signature. */
const SHORTEST_FILE = 600;
const NOT_SEARCHED =
  "A file is printed on the page in base 64, and what it holds was not searched. Remove those lines, or decode the file and audit it.";

/** Dropping NUL bytes makes UTF-16 readable. */
const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).replaceAll("\0", "");

const decodeHex = (digits: string): string =>
  textOf(Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)));

function decode(digits: string): string {
  const whole = digits.length % GROUP === 1 ? digits.slice(0, -1) : digits;
  return textOf(Uint8Array.from(atob(whole), (byte) => byte.charCodeAt(0)));
}

const readabilityOf = (text: string): number =>
  text.replace(/[^\P{Cc}\s]|\ufffd/gu, "").length / Math.max(1, text.length);

/** A block may start in the middle of a group, or have a line that lost a character. */
function bestReading(block: string): string {
  const lines = block.split(/[^A-Za-z\d+/]+/);
  const shifted = Array.from({ length: GROUP }, (_, skipped) => decode(lines.join("").slice(skipped)));
  return [...shifted, lines.map(decode).join("")].reduce((best, text) =>
    readabilityOf(text) > readabilityOf(best) ? text : best,
  );
}

/** The text that a page prints in base 64. A long block that is not text asks for review. */
export function decodeBase64(
  context: Context,
  page: SearchableText,
): { text: string; bbox: Box; where: string }[] {
  return page.search(BLOCK).flatMap(({ text: block, bbox }) => {
    if (!MIXED.every((pattern) => pattern.test(block))) return [];
    const text = bestReading(block);
    if (readabilityOf(text) >= READABLE)
      return { text, bbox, where: "in base 64 that is printed on the page" };
    if (block.length >= SHORTEST_FILE) context.note(NOT_SEARCHED, "base64-not-searched", { review: true });
    return [];
  });
}

/** The text of a stored value that is all base 64 or hex, as editors keep their own data. */
export function decodeStored(entry: DocumentText): DocumentText[] {
  if (entry.visible || !VALUE.test(entry.text)) return [];
  const digits = entry.text.replace(/[\s=]/g, "");
  const text = HEX.test(digits) ? decodeHex(digits) : decode(digits);
  if (readabilityOf(text) < READABLE) return [];
  return [{ ...entry, text, label: undefined, location: `encoded data in ${entry.location}` }];
}
